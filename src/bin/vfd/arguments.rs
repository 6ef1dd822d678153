//! The command line's grammar, and which options go with which command.

use std::ffi::OsString;
use std::path::PathBuf;

use charvfd::{Brightness, Line, Parity};
use clap::{Parser, Subcommand, ValueEnum};
use encoding_rs::Encoding;

use crate::module::ModelName;

/// A command line that parses, but asks for something that cannot be done.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Misuse(pub String);

const DESTINATION: &str = "Destination (default: the emulator, drawn on standard output)";

/// Shows text on a character vacuum fluorescent display, or on its emulator
#[derive(Parser)]
#[command(name = "vfd", version, after_help = "Try: vfd --model 20t201da2 demo")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,

    /// The module
    #[arg(long, global = true, ignore_case = true)]
    pub model: Option<ModelName>,
    /// From 0, the module's dimmest level, to 100 [default: 100]
    #[arg(long, global = true, value_name = "PERCENT", value_parser = brightness)]
    pub brightness: Option<Brightness>,
    /// The text's encoding, such as utf-8, utf-16le or windows-1252 [default: detected]
    #[arg(long, global = true, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// With pipe: each group of as many lines as the module has rows is one screen
    #[arg(long, global = true)]
    pub screens: bool,
    /// With pipe: cut a long line off, in place of wrapping it
    #[arg(long, global = true)]
    pub clip: bool,
    /// With decode: the file is hex text
    #[arg(long, global = true)]
    pub hex: bool,
    /// With decode: which of a VCD file's channels is on which line, as in CLK=D0,DATA=D1
    #[arg(long, global = true, value_name = "LINE=CHANNEL,...")]
    #[arg(value_delimiter = ',', value_parser = channel)]
    pub channels: Vec<(Line, String)>,
    /// With emulate: also make this symbolic link to the pty
    #[arg(long, global = true, value_name = "PATH")]
    pub link: Option<PathBuf>,

    /// Send to a module on this serial port
    #[arg(long, global = true, value_name = "PATH", help_heading = DESTINATION)]
    pub port: Option<String>,
    /// The speed of the port, or of RXD in a VCD file [default: the module's factory setting]
    #[arg(long, global = true, help_heading = DESTINATION)]
    pub baud: Option<u32>,
    /// The parity of the port, or of RXD in a VCD file [default: the module's factory setting]
    #[arg(long, global = true, ignore_case = true, help_heading = DESTINATION)]
    pub parity: Option<ParityName>,
    /// Print the bytes in hex: a line for start-up, then a line for each update
    #[arg(long, global = true, help_heading = DESTINATION)]
    pub dump: bool,
    /// Write the waveforms on the emulated module's pins as a VCD file
    #[arg(long, global = true, value_name = "FILE", help_heading = DESTINATION)]
    pub trace: Option<PathBuf>,
    /// Save the emulator's last picture as a PNG file
    #[arg(long, global = true, value_name = "FILE", help_heading = DESTINATION)]
    pub image: Option<PathBuf>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Show text, one argument a row
    Show {
        /// A row of text. Put `--` before rows that start with a hyphen
        #[arg(required = true, value_name = "ROW", allow_negative_numbers = true)]
        rows: Vec<OsString>,
    },
    /// Show standard input, scrolling as on a console
    Pipe,
    /// Open a pty that speaks the Matrix Orbital command set, for LCDd and lcd4linux
    Bridge,
    /// Test a module step by step, and try what its datasheet leaves open
    Check,
    /// List the commands in captured bytes or a VCD file, and show the screen that they leave
    Decode {
        /// The capture, or `-` for standard input
        file: PathBuf,
    },
    /// Open a pty that behaves as the module, for other programs to drive
    Emulate,
    /// Show what the module can do
    Demo,
    /// List the modules
    Models,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ParityName {
    None,
    Even,
    Odd,
}

impl From<ParityName> for Parity {
    fn from(name: ParityName) -> Self {
        match name {
            ParityName::None => Self::None,
            ParityName::Even => Self::Even,
            ParityName::Odd => Self::Odd,
        }
    }
}

fn brightness(text: &str) -> Result<Brightness, &'static str> {
    let percent = text.strip_suffix('%').unwrap_or(text).parse().ok();
    percent
        .and_then(|percent| Brightness::from_percent(percent).ok())
        .ok_or("give a whole number from 0 to 100")
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("give a name such as utf-8, utf-16le, utf-16be, windows-1252 or shift_jis")
}

fn channel(mapping: &str) -> Result<(Line, String), String> {
    use Line::{Busy, Clk, Data, Reset, Rst, Rxd, Sclk, Sdata, Sel, Wr};

    let (name, channel) = (mapping.split_once('='))
        .map(|(name, channel)| (name.trim().trim_start_matches('/'), channel.trim()))
        .filter(|(_, channel)| !channel.is_empty())
        .ok_or("give the module's line and then the capture's channel, as in CLK=D0")?;
    let others = [Wr, Sel, Busy, Rxd, Clk, Data, Reset, Sclk, Sdata, Rst];
    let mut lines = Line::DATA_BUS.into_iter().chain(others);
    let line = lines.find(|line| line.to_string().eq_ignore_ascii_case(name)).ok_or_else(|| {
        let others = others.map(|line| line.to_string()).join(", ");
        format!("{name:?} is no line of a module: those are D0 to D7, {others}")
    })?;
    Ok((line, channel.into()))
}

impl Arguments {
    /// Refuses options that do not apply. Clap's own rules miss a pair that has the subcommand
    /// between them.
    pub fn check(&self) -> Result<(), Misuse> {
        use Command::{Bridge, Check, Decode, Demo, Emulate, Models, Pipe, Show};

        let command = &self.command;
        let shows = (matches!(command, Show { .. } | Pipe | Bridge | Demo), "show, pipe and demo");
        let sends = (shows.0 || matches!(command, Check), "show, pipe, check and demo");
        let draws = (!matches!(command, Models), "commands that draw a screen");
        let reads = (matches!(command, Show { .. } | Pipe) || self.hex, "show, pipe and --hex");
        let decodes = (matches!(command, Decode { .. }), "decode");
        let on_port = (self.port.is_some() || decodes.0, "--port and decode");
        let rules = [
            ("--port", self.port.is_some(), sends),
            ("--dump", self.dump, sends),
            ("--trace", self.trace.is_some(), sends),
            ("--image", self.image.is_some(), draws),
            ("--baud", self.baud.is_some(), on_port),
            ("--parity", self.parity.is_some(), on_port),
            ("--brightness", self.brightness.is_some(), shows),
            ("--encoding", self.encoding.is_some(), reads),
            ("--screens", self.screens, (matches!(command, Pipe), "pipe")),
            ("--clip", self.clip, (matches!(command, Pipe), "pipe")),
            ("--hex", self.hex, decodes),
            ("--channels", !self.channels.is_empty(), decodes),
            ("--link", self.link.is_some(), (matches!(command, Emulate | Bridge), "emulate")),
        ];
        for (option, is_given, (applies, scope)) in rules {
            if is_given && !applies {
                return Err(Misuse(format!("{option} goes only with {scope}")));
            }
        }
        self.check_one_destination()
    }

    fn check_one_destination(&self) -> Result<(), Misuse> {
        let mut given = [
            self.port.as_ref().map(|_| "--port"),
            self.dump.then_some("--dump"),
            self.trace.as_ref().map(|_| "--trace"),
            self.image.as_ref().map(|_| "--image"),
        ]
        .into_iter()
        .flatten();
        match (given.next(), given.next()) {
            (Some(first), Some(second)) => {
                Err(Misuse(format!("{first} and {second} do not go together: choose one")))
            }
            _ => Ok(()),
        }
    }
}
