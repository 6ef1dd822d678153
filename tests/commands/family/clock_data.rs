//! What the datasheets of the 20T201DA2 and the US162SD03CB agree on.

use charvfd::model::{Encode, Model};
use charvfd::{Code, Glyph, IoMode, Nanos, Slot};

use super::module::Command::{self, *};
use super::module::{Buffering, FlashRate, Flashing, Font, Level, WriteMode};
use super::{LAST, MODEL, Module};
use crate::support::{assert_bytes, assert_takes_cells_to, assert_takes_only, at, pauses, stream};

/// The 20T201DA2's section 5.4.11, which codes it as 28 7C AA 82 40 but also sets bit 0.
const EURO: Glyph =
    Glyph::new([b"..##.", b".#...", b"###..", b".#...", b"###..", b".#..#", b"..##."]);

const COMMANDS: &[(Command, &[u8])] = &[
    (Print(Code(0x20)), &[0x20]),
    (Print(Code(0xFF)), &[0xFF]),
    (NoOperation, &[0x00]),
    (Clear, &[0x01]),
    (MoveTo(at(0, 0)), &[0x02, 0x01]),
    (MoveTo(at(0, 1)), &[0x02, 0x02]),
    (Mode(WriteMode::Increment), &[0x03, 0x01]),
    (Mode(WriteMode::Decrement), &[0x03, 0x02]),
    (Mode(WriteMode::Stay), &[0x03, 0x03]),
    (Dim(Level(1)), &[0x04, 0x01]),
    (Dim(Level(255)), &[0x04, 0xFF]),
    (Command::IoMode(IoMode::OneWay), &[0x05, 0x01]),
    (Command::IoMode(IoMode::Handshake), &[0x05, 0x02]),
    (ClearFlashCells, &[0x06, 0x00, 0x00]),
    (Command::Flashing(Flashing::Off), &[0x07, 0x01]),
    (Command::Flashing(Flashing::On), &[0x07, 0x02]),
    (Command::FlashRate(FlashRate(1)), &[0x08, 0x01]),
    (Command::FlashRate(FlashRate::DEFAULT), &[0x08, 0x30]),
    (Command::FlashRate(FlashRate(255)), &[0x08, 0xFF]),
    (Command::Font(Font::Western), &[0x09, 0x01]),
    (Command::Font(Font::Katakana), &[0x09, 0x02]),
    // No column is 00h, which would mean "the default".
    (DefineGlyph(Slot(0), Glyph::BLANK), &[0x0A, 0x01, 0x01, 0x01, 0x01, 0x01, 0x01]),
    (Command::Buffering(Buffering::Off), &[0x0B, 0x01]),
    (Command::Buffering(Buffering::On), &[0x0B, 0x02]),
    (PrintBuffer, &[0x0C]),
    (PrintGlyph(Slot(0)), &[0x18]),
];

#[test]
fn every_command_has_the_datasheets_bytes() {
    assert_bytes(MODEL, COMMANDS);
}

#[test]
fn only_a_change_of_io_mode_pauses_and_tells_the_transport() {
    for (command, _) in COMMANDS {
        let frame = command.encode(&MODEL).unwrap();
        let expected = match *command {
            Command::IoMode(mode) => (Nanos::from_millis(1), Some(mode)),
            _ => (Nanos::ZERO, None),
        };
        assert_eq!((frame.pause(), frame.io_mode()), expected, "{command:?}");
    }
}

#[test]
fn the_euro_sign_loads_into_each_slot() {
    assert_loads_slots_by(MODEL, b"\x01\x02\x03\x04\x05\x06\x07\x08");
}

pub fn assert_loads_slots_by(model: Module, slot_bytes: &[u8; 8]) {
    let codes = b"\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F";
    for (slot, (&slot_byte, &code)) in (0..).map(Slot).zip(slot_bytes.iter().zip(codes)) {
        let bytes = [0x0A, slot_byte, 0x29, 0x7D, 0xAB, 0x83, 0x41];
        assert_bytes(model, &[(DefineGlyph(slot, EURO), &bytes), (PrintGlyph(slot), &[code])]);
        // A screen loads its glyphs this way.
        assert_eq!(model.define_glyph(slot, EURO).unwrap().bytes(), bytes);
    }
}

#[test]
fn values_out_of_range_are_refused() {
    assert_takes_only(MODEL, |code| Print(Code(code)), "character code", 0x20..=0xFF);
    assert_takes_only(MODEL, |slot| PrintGlyph(Slot(slot)), "glyph slot", 0..=7);
    assert_takes_only(MODEL, |slot| DefineGlyph(Slot(slot), EURO), "glyph slot", 0..=7);
    assert_takes_only(MODEL, |level| Dim(Level(level)), "brightness level", 1..=255);
    assert_takes_only(MODEL, |rate| Command::FlashRate(FlashRate(rate)), "flash rate", 1..=255);
    assert_takes_cells_to(MODEL, MoveTo, LAST);
    assert_takes_cells_to(MODEL, |first| FlashCells { first, last: LAST }, LAST);
    assert_takes_cells_to(MODEL, |last| FlashCells { first: at(0, 0), last }, LAST);
}

#[test]
fn start_up_pads_and_then_sets_every_mode() {
    let opening = [0, 0, 0, 0, 0, 0, 0x05, 0x02];
    let modes = [0x03, 0x01, 0x0B, 0x01, 0x04, 0xFF, 0x08, 0x30, 0x09, 0x01, 0x01];
    assert_eq!(Module::POWER_ON, Nanos::from_millis(500));
    assert_eq!(stream(Module::START_UP), [&opening[..], &modes].concat());
    // The first 00h may be the parameter of a half-sent 05h.
    assert_eq!(pauses(Module::START_UP), [(1, 1_000), (8, 1_000)]);
    assert_eq!(stream(Module::RESYNC), opening);
}

#[test]
fn start_up_selects_mode_2_in_a_frame_that_a_driver_can_leave_out() {
    let mut changes = Module::START_UP.iter().filter(|frame| frame.io_mode().is_some());
    assert_eq!(changes.next().unwrap().bytes(), [0x05, 0x02]);
    assert_eq!(changes.next(), None);
}

#[test]
fn clearing_is_one_byte() {
    assert_eq!(stream(Module::CLEAR), [0x01]);
}
