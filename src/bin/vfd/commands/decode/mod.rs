//! `vfd decode`: a capture as a list of commands, and the screen that they leave.

mod bytes;
mod recognise;
mod stream;
mod tally;
mod waveform;

use std::path::Path;

use anyhow::{Result, bail};
use charvfd::emulator::Decoded;
use charvfd::{AnyModel, BusKind};

use self::recognise::Content;
use crate::arguments::{Arguments, Misuse};
use crate::input::Source;
use crate::output;

const INCOMPLETE: &str = "INCOMPLETE: the input ends in this command";
/// The start byte of an HD44780 type's data.
const WRITE_DATA: u8 = 0xFA;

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

fn entry_line(model: AnyModel, place: &str, entry: &Decoded) -> String {
    let meaning = if entry.is_undefined() { "UNDEFINED" } else { entry.description() };
    let has_pairs = |bus| matches!(bus, &(BusKind::FourBit | BusKind::Hd44780Serial));
    match entry.bytes() {
        pairs @ [WRITE_DATA, ..] if model.buses().iter().any(has_pairs) => {
            line(place, &with_one_start_byte(pairs), meaning)
        }
        bytes => line(place, bytes, meaning),
    }
}

/// Shortens a run of text, whose other start bytes and status reads would triple its length.
fn with_one_start_byte(pairs: &[u8]) -> Vec<u8> {
    let (mut short, mut bytes) = (vec![WRITE_DATA], pairs.iter());
    while bytes.any(|&start| start == WRITE_DATA) {
        short.extend(bytes.next());
    }
    short
}

/// One line of the listing. Its hex column fits 8 bytes; text and long commands overrun it.
fn line(place: &str, bytes: &[u8], meaning: &str) -> String {
    format!("{place}  {:23}  {meaning}\n", output::hex(bytes))
}
