//! The command line's grammar.

mod environment;
mod hyphens;
mod model;
mod scopes;
mod settings;
mod values;

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use charvfd::{AnyModel, Brightness, BusKind, IoMode, Line, Nanos, UartSettings};
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use encoding_rs::Encoding;

pub use self::hyphens::unguarded;
use self::scopes::CommandLine;
use self::settings::Settings;
use self::values::{AlignName, ParityName};

/// A command line that parses, but asks for something that cannot be done.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Misuse(pub String);

const DESTINATION: &str = "Destination (default: the emulator, drawn on standard output)";
const WIRING: &str = "Wiring";
const LONG_RUNS: &str = "Long runs";

const ADVICE: &str = "\
`vfd COMMAND --help` lists a command's own options. VFD_MODEL, VFD_PORT, VFD_GPIO, VFD_PINS,
VFD_SPI and their like stand for the options of the same name.

Try: vfd --model 20t201da2 demo";

// Every option is global, so that it may stand before or after the command. `scopes` says which
// commands take it.
/// Shows text on a character vacuum fluorescent display, or on its emulator
#[derive(Parser)]
#[command(name = "vfd", version, after_help = ADVICE)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,

    /// The module
    #[arg(long, global = true, ignore_case = true, value_parser = values::model())]
    pub model: Option<AnyModel>,
    /// From 0, the module's dimmest level, to 100 [default: 100]
    #[arg(long, global = true, value_name = "PERCENT", value_parser = values::brightness)]
    pub brightness: Option<Brightness>,
    /// The text's encoding, such as utf-8, utf-16le or windows-1251 [default: detected]
    #[arg(long, global = true, value_name = "NAME", value_parser = values::encoding)]
    pub encoding: Option<&'static Encoding>,
    /// Change only this row, counting from 1
    #[arg(long, global = true, value_name = "N")]
    pub row: Option<u8>,
    /// Where a short row stands [default: left]
    #[arg(long, global = true, ignore_case = true)]
    pub align: Option<AlignName>,
    /// Draw the digits two rows high
    #[arg(long, global = true)]
    pub big: bool,
    /// Scroll long rows until a signal stops it
    #[arg(long, global = true)]
    pub scroll: bool,
    /// First wait for power, reset the module and clear it
    #[arg(long, global = true)]
    pub start_up: bool,
    /// Take each group of as many lines as the module has rows as one screen
    #[arg(long, global = true)]
    pub screens: bool,
    /// Cut a long line off, in place of wrapping it
    #[arg(long, global = true)]
    pub clip: bool,
    /// The file is hex text
    #[arg(long, global = true)]
    pub hex: bool,
    /// Which of a VCD file's channels is on which line, as in CLK=D0,DATA=D1
    #[arg(long, global = true, value_name = "LINE=CHANNEL,...")]
    #[arg(value_delimiter = ',', value_parser = values::channel)]
    pub channels: Vec<(Line, String)>,
    /// Make this symbolic link to the pty
    #[arg(long, global = true, value_name = "PATH")]
    pub link: Option<PathBuf>,

    /// Send to a module on this serial port
    #[arg(long, global = true, value_name = "PATH", help_heading = DESTINATION)]
    pub port: Option<String>,
    /// Send to a module on the pins of this GPIO chip, such as /dev/gpiochip0
    #[arg(long, global = true, value_name = "CHIP", help_heading = DESTINATION)]
    pub gpio: Option<PathBuf>,
    /// Send to a 3-wire or serial module on this device, such as /dev/spidev0.0. --gpio can add /RST
    #[arg(long, global = true, value_name = "DEVICE", help_heading = DESTINATION)]
    pub spi: Option<PathBuf>,
    /// Send to an HD44780 type behind a PCF8574 backpack on this device, such as /dev/i2c-1
    #[arg(long, global = true, value_name = "DEVICE", help_heading = DESTINATION)]
    pub i2c: Option<PathBuf>,
    /// Print the bytes in hex: a line for start-up, then a line for each update
    #[arg(long, global = true, help_heading = DESTINATION)]
    pub dump: bool,
    /// Write the waveforms on the emulated module's pins as a VCD file
    #[arg(long, global = true, value_name = "FILE", help_heading = DESTINATION)]
    pub trace: Option<PathBuf>,
    /// Save the emulator's last picture as a PNG file
    #[arg(long, global = true, value_name = "FILE", help_heading = DESTINATION)]
    pub image: Option<PathBuf>,

    /// Which line of the GPIO chip each signal is on, as in CLK=17,DATA=27; or of a backpack that is not wired RS=0,RW=1,E=2,D4=4,D5=5,D6=6,D7=7
    #[arg(long, global = true, value_name = "NAME=LINE,...", help_heading = WIRING)]
    pub pins: Vec<String>,
    /// The backpack's address in hex, as `i2cdetect` lists it [default: 0x27]
    #[arg(long, global = true, value_name = "HEX", help_heading = WIRING)]
    #[arg(value_parser = values::i2c_address)]
    pub i2c_address: Option<u8>,
    /// The bus of an HD44780 type [default: that of --pins; for --trace, the first in `vfd models`]
    #[arg(long, global = true, ignore_case = true, help_heading = WIRING)]
    #[arg(value_parser = values::bus())]
    pub bus: Option<BusKind>,
    /// The speed of the serial line [default: the module's factory setting]
    #[arg(long, global = true, help_heading = WIRING)]
    pub baud: Option<u32>,
    /// The parity of the serial line [default: the module's factory setting]
    #[arg(long, global = true, ignore_case = true, help_heading = WIRING)]
    pub parity: Option<ParityName>,
    /// Read BUSY on the serial adapter's CTS input
    #[arg(long, global = true, help_heading = WIRING)]
    pub cts_as_busy: bool,
    /// The clock-and-data bus's I/O mode. In mode 2 the module answers each byte on DATA [default: 1]
    #[arg(long, global = true, value_name = "1|2", help_heading = WIRING)]
    #[arg(value_parser = values::io_mode)]
    pub io_mode: Option<IoMode>,
    /// Add this to every pulse and gap, for long wires or a slow module
    #[arg(long, global = true, value_name = "MICROSECONDS", help_heading = WIRING)]
    #[arg(value_parser = values::margin)]
    pub margin: Option<Nanos>,

    #[command(flatten)]
    settings: Settings,

    /// Send everything again this often, to heal the module, and rarely reset it; 0 is never [default: 10]
    #[arg(long, global = true, value_name = "SECONDS", help_heading = LONG_RUNS)]
    #[arg(value_parser = values::seconds)]
    pub refresh: Option<Duration>,
    /// Wait for an adapter that is missing or unplugged, and then repaint
    #[arg(long, global = true, help_heading = LONG_RUNS)]
    pub reconnect: bool,
    /// Go dark once the picture has not changed for this long; 0 is never
    #[arg(long, global = true, value_name = "SECONDS", help_heading = LONG_RUNS)]
    #[arg(value_parser = values::seconds)]
    pub dark_after: Option<Duration>,
    /// Go dark when the command ends
    #[arg(long, global = true, help_heading = LONG_RUNS)]
    pub dark_at_exit: bool,

    /// The options that came from environment variables.
    #[arg(skip)]
    from_variables: Vec<&'static str>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Show text, one argument a row
    Show {
        /// A row of text. Put `--` before rows that look like options
        #[arg(required = true, value_name = "ROW")]
        rows: Vec<OsString>,
    },
    /// Blank the display
    Clear,
    /// Show standard input, as a small terminal does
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

impl Arguments {
    /// Reads the command line and the environment. It ends the program for `--help`, and for a
    /// command line that does not parse.
    pub fn read() -> Result<Self, Misuse> {
        let mut words = hyphens::protect_rows(&Self::command(), env::args_os());
        let mut line = parse(&words).unwrap_or_else(|error| error.exit());
        line.check()?;
        environment::add(&mut line, &mut words, parse)?;
        let checked = line.check().and_then(|()| line.check_conditions());
        checked.map_err(|misuse| line.arguments.name_variables(misuse))?;
        Ok(line.arguments)
    }

    /// Appends to `misuse` the environment variables that set any option it mentions.
    pub fn name_variables(&self, Misuse(mut message): Misuse) -> Misuse {
        let is_named = |option: &&&str| {
            let mut words = message.split(|it: char| !it.is_ascii_alphanumeric() && it != '-');
            words.any(|word| word.strip_prefix("--") == Some(option))
        };
        let names: Vec<_> = self
            .from_variables
            .iter()
            .filter(is_named)
            .map(|it| environment::variable(it))
            .collect();
        if !names.is_empty() {
            message += &format!(" (the environment sets {})", names.join(", "));
        }
        Misuse(message)
    }

    fn decodes(&self) -> bool {
        matches!(self.command, Command::Decode { .. })
    }

    fn is_from_variable(&self, option: &str) -> bool {
        self.from_variables.contains(&option)
    }

    /// The first of `--baud` and `--parity` that is on the command line itself.
    pub fn typed_uart_option(&self) -> Option<&'static str> {
        let given = [self.baud.and(Some("baud")), self.parity.and(Some("parity"))];
        given.into_iter().flatten().find(|option| !self.is_from_variable(option))
    }

    /// The `factory` settings, as `--baud` and `--parity` change them.
    pub fn uart_settings(&self, factory: UartSettings) -> UartSettings {
        let parity = self.parity.map_or(factory.parity, Into::into);
        UartSettings::new(self.baud.unwrap_or(factory.baud), parity)
    }

    /// Whether the bytes go to a module, and not to a file or the emulator.
    pub fn has_real_destination(&self) -> bool {
        self.port.is_some() || self.gpio.is_some() || self.spi.is_some() || self.i2c.is_some()
    }

    /// Whether the command goes on until its input ends, or it is stopped.
    pub fn runs_long(&self) -> bool {
        self.scroll || matches!(self.command, Command::Pipe | Command::Bridge)
    }
}

fn parse(words: &[OsString]) -> Result<CommandLine, clap::Error> {
    let matches = scopes::hide_foreign_options(Arguments::command()).try_get_matches_from(words)?;
    Ok(CommandLine { arguments: Arguments::from_arg_matches(&matches)?, matches })
}
