//! `vfd decode`: a capture as a list of commands, and the screen that they leave.

mod bytes;
mod recognise;
mod stream;
mod tally;
mod waveform;

use std::path::Path;

use anyhow::Result;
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
            return Err(Misuse(format!("{} is a VCD file: leave out --hex", source.name())).into());
        }
        return waveform::run(model, arguments, source, width);
    }
    let for_waveforms = [
        ("channels", !arguments.channels.is_empty()),
        ("baud", arguments.baud.is_some()),
        ("parity", arguments.parity.is_some()),
    ];
    let is_given =
        |(option, is_set): &&(&str, bool)| *is_set && !arguments.is_from_variable(option);
    if let Some((option, _)) = for_waveforms.iter().find(is_given) {
        source.check()?;
        let name = source.name();
        return Err(
            Misuse(format!("--{option} goes only with a VCD file, and {name} is none")).into()
        );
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
