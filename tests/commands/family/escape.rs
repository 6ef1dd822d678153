//! What the datasheets of the 40S203DA3, the 20S401DA1 and the CU40026-TW200A agree on.

use charvfd::model::{Encode, Model};
use charvfd::{Code, Glyph, Nanos, Slot};

use super::module::Command::{self, *};
use super::module::{BlinkPeriod, Font, Level, WriteMode};
use super::{COMMANDS, LAST, MODEL, Module, SLOT_CODES, micros};
use crate::support::{assert_bytes, assert_takes_cells_to, assert_takes_only, at, pauses, stream};

/// Table 12.2 of both Samsung datasheets.
const S: Glyph = Glyph::new([b".####", b"#....", b"#....", b".###.", b"....#", b"....#", b"####."]);

/// Those that all three character charts name.
const CONTROLS: [u8; 16] = *b"\x08\x09\x0A\x0C\x0D\x0E\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1B";

const SHARED: &[(Command, &[u8])] = &[
    (Print(Code(0x20)), &[0x20]),
    (Print(Code(0xFF)), &[0xFF]),
    (Backspace, &[0x08]),
    (Tab, &[0x09]),
    (LineFeed, &[0x0A]),
    (Home, &[0x0C]),
    (CarriageReturn, &[0x0D]),
    (Clear, &[0x0E]),
    (Mode(WriteMode::Wrap), &[0x11]),
    (Command::Font(Font::Katakana), &[0x19]),
    (PrintGlyph(Slot(0)), &[0x01]),
    (DefineGlyph(Slot(0), S), &[0x1B, 0x43, 0x01, 0x3E, 0x04, 0x07, 0xE1, 0x03]),
    (ReplaceCharacter(Code(0xA0), S), &[0x1B, 0x43, 0xA0, 0x3E, 0x04, 0x07, 0xE1, 0x03]),
    (MoveTo(at(0, 0)), &[0x1B, 0x48, 0x00]),
    (MoveTo(at(0, 1)), &[0x1B, 0x48, 0x01]),
    // The datasheet gives each level a range. These are their upper ends.
    (Dim(Level::Percent25), &[0x1B, 0x4C, 0x3F]),
    (Dim(Level::Percent50), &[0x1B, 0x4C, 0x7F]),
    (Dim(Level::Percent75), &[0x1B, 0x4C, 0xBF]),
    (Dim(Level::Percent100), &[0x1B, 0x4C, 0xFF]),
    (Blink(BlinkPeriod(0)), &[0x1B, 0x54, 0x00]),
    (Blink(BlinkPeriod(20)), &[0x1B, 0x54, 0x14]),
    (Blink(BlinkPeriod(255)), &[0x1B, 0x54, 0xFF]),
    (Reset, &[0x1B, 0x49]),
];

#[test]
fn every_command_has_the_datasheets_bytes() {
    assert_bytes(MODEL, SHARED);
    assert_bytes(MODEL, COMMANDS);
}

#[test]
fn every_byte_gets_its_time_and_only_a_reset_pauses() {
    for (command, _) in SHARED.iter().chain(COMMANDS) {
        let frame = command.encode(&MODEL).unwrap();
        let pause = Nanos::from_millis(if *command == Reset { 2 } else { 0 });
        assert_eq!(frame.execution(), Nanos::from_micros(micros(command)), "{command:?}");
        assert_eq!(frame.pause(), pause, "{command:?}");
    }
}

#[test]
fn each_slot_has_its_code() {
    for (slot, &code) in (0..).map(Slot).zip(SLOT_CODES) {
        let definition = [0x1B, 0x43, code, 0x3E, 0x04, 0x07, 0xE1, 0x03];
        assert_bytes(MODEL, &[(PrintGlyph(slot), &[code]), (DefineGlyph(slot, S), &definition)]);
        assert!(!CONTROLS.contains(&code));
    }
}

#[test]
fn values_out_of_range_are_refused() {
    let slots = 0..=SLOT_CODES.len() as u8 - 1;
    assert_takes_only(MODEL, |code| Print(Code(code)), "character code", 0x20..=0xFF);
    assert_takes_only(MODEL, |code| ReplaceCharacter(Code(code), S), "character code", 0x20..=0xFF);
    assert_takes_only(MODEL, |slot| PrintGlyph(Slot(slot)), "glyph slot", slots.clone());
    assert_takes_only(MODEL, |slot| DefineGlyph(Slot(slot), S), "glyph slot", slots);
    assert_takes_cells_to(MODEL, MoveTo, LAST);
}

#[test]
fn start_up_pads_before_it_resets() {
    assert_eq!(Module::POWER_ON, Nanos::from_millis(500));
    assert_eq!(stream(Module::START_UP)[..8], [0, 0, 0, 0, 0, 0, 0x1B, 0x49]);
    assert_eq!(pauses(Module::START_UP).last(), Some(&(8, 2_000)));
    assert_eq!(stream(Module::RESYNC), [0; 6]);
}
