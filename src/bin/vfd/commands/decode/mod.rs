//! `vfd decode`: a capture as a list of commands, and the screen that they leave.

mod bytes;
mod recognise;
mod stream;
mod tally;
mod waveform;

use std::path::Path;

use anyhow::{Result, bail};
use charvfd::AnyModel;
use charvfd::emulator::Decoded;

use self::recognise::Content;
use crate::arguments::{Arguments, Misuse};
use crate::input::Source;
use crate::output;

const INCOMPLETE: &str = "INCOMPLETE: the input ends in this command";

pub fn run(model: AnyModel, arguments: &Arguments, file: &Path) -> Result<()> {
    let mut source = Source::open(file);
    if let Some(Content::Vcd(width)) = source.peek(recognise::content) {
        if arguments.hex {
            bail!(Misuse(format!("{} is a VCD file: leave out --hex", source.name())));
        }
        return waveform::run(model, arguments, source, width);
    }
    let channels = arguments.channels.first().and(Some("channels"));
    if let Some(option) = channels.or(arguments.typed_uart_option()) {
        source.check()?;
        let name = source.name();
        bail!(Misuse(format!("--{option} goes only with a VCD file, and {name} is none")));
    }
    bytes::run(model, arguments, source)
}

fn meaning(entry: &Decoded) -> &str {
    if entry.is_undefined() { "UNDEFINED" } else { entry.description() }
}

/// One line of the listing. Its hex column fits the longest command, 8 bytes; text overruns it.
fn line(place: &str, bytes: &[u8], meaning: &str) -> String {
    format!("{place}  {:23}  {meaning}\n", output::hex(bytes))
}
