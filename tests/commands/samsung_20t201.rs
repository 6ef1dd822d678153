//! The 20T201DA2 against section 5.4 of its datasheet.

use charvfd::model::samsung_20t201::Command::{self, *};
use charvfd::model::samsung_20t201::{
    Buffering, FlashRate, Flashing, Font, Level, SlotBytes, WriteMode,
};
use charvfd::model::{Encode, Model, Samsung20T201};
use charvfd::{Code, Glyph, IoMode, Nanos, Slot};

use crate::support::{
    assert_bytes, assert_refused, assert_takes_cells_to, assert_takes_only, at, pauses, stream,
};

const MODEL: Samsung20T201 = Samsung20T201::new();

/// Section 5.4.11, which codes it as 28 7C AA 82 40 but also says that bit 0 is set.
const EURO: Glyph =
    Glyph::new([b"..##.", b".#...", b"###..", b".#...", b"###..", b".#..#", b"..##."]);

const COMMANDS: &[(Command, &[u8])] = &[
    (Print(Code(0x20)), &[0x20]),
    (Print(Code(0xFF)), &[0xFF]),
    (NoOperation, &[0x00]),
    (Clear, &[0x01]),
    (MoveTo(at(0, 0)), &[0x02, 0x01]),
    (MoveTo(at(0, 1)), &[0x02, 0x02]),
    (MoveTo(at(0, 19)), &[0x02, 0x14]),
    (MoveTo(at(1, 0)), &[0x02, 0x15]),
    (MoveTo(at(1, 19)), &[0x02, 0x28]),
    (Mode(WriteMode::Increment), &[0x03, 0x01]),
    (Mode(WriteMode::Decrement), &[0x03, 0x02]),
    (Mode(WriteMode::Stay), &[0x03, 0x03]),
    (Dim(Level(1)), &[0x04, 0x01]),
    (Dim(Level(255)), &[0x04, 0xFF]),
    (Command::IoMode(IoMode::OneWay), &[0x05, 0x01]),
    (Command::IoMode(IoMode::Handshake), &[0x05, 0x02]),
    (FlashCells { first: at(0, 0), last: at(1, 19) }, &[0x06, 0x01, 0x28]),
    (FlashCells { first: at(0, 19), last: at(1, 0) }, &[0x06, 0x14, 0x15]),
    (FlashCells { first: at(1, 2), last: at(1, 2) }, &[0x06, 0x17, 0x17]),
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
fn the_euro_sign_loads_with_either_slot_byte_and_prints_alike() {
    let from_01 = b"\x01\x02\x03\x04\x05\x06\x07\x08";
    let from_18 = b"\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F";
    for (model, slot_bytes) in [
        (MODEL, from_01),
        (MODEL.with_slot_bytes(SlotBytes::From01), from_01),
        (MODEL.with_slot_bytes(SlotBytes::From18), from_18),
    ] {
        for (slot, (&slot_byte, &code)) in (0..).map(Slot).zip(slot_bytes.iter().zip(from_18)) {
            let bytes = [0x0A, slot_byte, 0x29, 0x7D, 0xAB, 0x83, 0x41];
            assert_bytes(model, &[(DefineGlyph(slot, EURO), &bytes), (PrintGlyph(slot), &[code])]);
            // A screen loads its glyphs this way.
            assert_eq!(model.define_glyph(slot, EURO).unwrap().bytes(), bytes);
        }
    }
}

#[test]
fn values_out_of_range_are_refused() {
    assert_takes_only(MODEL, |code| Print(Code(code)), "character code", 0x20..=0xFF);
    assert_takes_only(MODEL, |slot| PrintGlyph(Slot(slot)), "glyph slot", 0..=7);
    assert_takes_only(MODEL, |slot| DefineGlyph(Slot(slot), EURO), "glyph slot", 0..=7);
    assert_takes_only(MODEL, |level| Dim(Level(level)), "brightness level", 1..=255);
    assert_takes_only(MODEL, |rate| Command::FlashRate(FlashRate(rate)), "flash rate", 1..=255);
    assert_takes_cells_to(MODEL, MoveTo, at(1, 19));
    assert_takes_cells_to(MODEL, |first| FlashCells { first, last: at(1, 19) }, at(1, 19));
    assert_takes_cells_to(MODEL, |last| FlashCells { first: at(0, 0), last }, at(1, 19));
}

#[test]
fn a_flashing_range_that_runs_backwards_is_refused() {
    let backwards = FlashCells { first: at(1, 0), last: at(0, 19) };
    assert_refused(MODEL, backwards, "last flashing cell", 19, 20..=39);
}

#[test]
fn start_up_pads_and_then_sets_every_mode() {
    let opening = [0, 0, 0, 0, 0, 0, 0x05, 0x02];
    let modes = [0x03, 0x01, 0x0B, 0x01, 0x04, 0xFF, 0x08, 0x30, 0x09, 0x01, 0x01];
    assert_eq!(Samsung20T201::POWER_ON, Nanos::from_millis(500));
    assert_eq!(stream(Samsung20T201::START_UP), [&opening[..], &modes].concat());
    // The first 00h may be the parameter of a half-sent 05h.
    assert_eq!(pauses(Samsung20T201::START_UP), [(1, 1_000), (8, 1_000)]);
    assert_eq!(stream(Samsung20T201::RESYNC), opening);
}

#[test]
fn start_up_selects_mode_2_in_a_frame_that_a_driver_can_leave_out() {
    let mut changes = Samsung20T201::START_UP.iter().filter(|frame| frame.io_mode().is_some());
    assert_eq!(changes.next().unwrap().bytes(), [0x05, 0x02]);
    assert_eq!(changes.next(), None);
}

#[test]
fn clearing_is_one_byte() {
    assert_eq!(stream(Samsung20T201::CLEAR), [0x01]);
}
