//! `vfd decode`: a capture as a list of commands, and the screen that they leave.

mod bytes;
mod recognise;
mod stream;
mod tally;
mod waveform;

use std::path::Path;

use anyhow::Result;
use charvfd::emulator::Decoded;

use self::recognise::Content;
use crate::arguments::{Arguments, Misuse};
use crate::input::Source;
use crate::module::Module;
use crate::output;

const INCOMPLETE: &str = "INCOMPLETE: the input ends in this command";

pub fn run<M: Module>(arguments: &Arguments, file: &Path) -> Result<()> {
    let mut source = Source::open(file);
    if let Some(Content::Vcd(width)) = source.peek(recognise::content) {
        if arguments.hex {
            return Err(Misuse(format!("{} is a VCD file: leave out --hex", source.name())).into());
        }
        return waveform::run::<M>(arguments, source, width);
    }
    let for_waveforms = [
        ("--channels", !arguments.channels.is_empty()),
        ("--baud", arguments.baud.is_some()),
        ("--parity", arguments.parity.is_some()),
    ];
    if let Some((option, _)) = for_waveforms.iter().find(|(_, is_given)| *is_given) {
        source.check()?;
        let name = source.name();
        return Err(
            Misuse(format!("{option} goes only with a VCD file, and {name} is none")).into()
        );
    }
    bytes::run::<M>(arguments, source)
}

fn meaning(entry: &Decoded) -> &str {
    if entry.is_undefined() { "UNDEFINED" } else { entry.description() }
}

/// The longest command has eight bytes. Runs of text stick out.
fn line(place: &str, bytes: &[u8], meaning: &str) -> String {
    format!("{place}  {:23}  {meaning}\n", output::hex(bytes))
}
