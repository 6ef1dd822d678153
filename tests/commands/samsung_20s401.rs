//! The 20S401DA1 against section 5.2 and tables 12 to 14 of its datasheet.

#[allow(clippy::duplicate_mod, reason = "each module of the family runs these tests")]
#[path = "family/escape.rs"]
mod family;

use charvfd::model::Pad::Open;
use charvfd::model::samsung_20s401::Command::{self, *};
use charvfd::model::samsung_20s401::{Cursor, Font, Jumpers, WriteMode};
use charvfd::model::{Model, Samsung20S401 as Module, samsung_20s401 as module};
use charvfd::{CursorStyle, Position};

use crate::support::{at, stream};

const MODEL: Module = Module::new();
const LAST: Position = at(3, 19);
const SLOT_CODES: &[u8] = b"\x01\x02\x03\x04\x05\x06\x07\x0B\x0F\x10\x1A\x1C\x1D\x1E\x1F";

const COMMANDS: &[(Command, &[u8])] = &[
    (Mode(WriteMode::Stay), &[0x12]),
    (Mode(WriteMode::ScrollLeft), &[0x13]),
    (Command::Cursor(Cursor::BlinkingBlock), &[0x15]),
    (Command::Cursor(Cursor::Hidden), &[0x16]),
    (Command::Font(Font::European), &[0x18]),
    (MoveTo(at(0, 19)), &[0x1B, 0x48, 0x13]),
    (MoveTo(at(1, 0)), &[0x1B, 0x48, 0x14]),
    (MoveTo(at(1, 19)), &[0x1B, 0x48, 0x27]),
    (MoveTo(at(2, 0)), &[0x1B, 0x48, 0x28]),
    (MoveTo(at(2, 19)), &[0x1B, 0x48, 0x3B]),
    (MoveTo(at(3, 0)), &[0x1B, 0x48, 0x3C]),
    (MoveTo(at(3, 19)), &[0x1B, 0x48, 0x4F]),
];

const fn micros(_: &Command) -> u32 {
    750
}

#[test]
fn the_reset_is_followed_by_what_it_leaves_open() {
    assert_eq!(stream(Module::START_UP)[8..], [0x16, 0x18, 0x1B, 0x4C, 0xFF, 0x1B, 0x48, 0x00]);
}

#[test]
fn clearing_moves_to_the_first_cell_because_clr_does_not() {
    assert_eq!(stream(Module::CLEAR), [0x0E, 0x1B, 0x48, 0x00]);
}

#[test]
fn the_block_stands_in_for_the_underlines_that_the_module_lacks() {
    for style in [CursorStyle::Underline, CursorStyle::BlinkingUnderline] {
        assert_eq!(MODEL.set_cursor(style).unwrap().bytes(), [0x15]);
    }
}

#[test]
fn the_factory_leaves_every_pad_open() {
    assert_eq!(Jumpers::from_pads([Open; 6]), Jumpers::FACTORY);
}
