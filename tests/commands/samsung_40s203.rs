//! The 40S203DA3 against section 5.2 and tables 12 to 14 of its datasheet.

#[allow(clippy::duplicate_mod, reason = "each module of the family runs these tests")]
#[path = "family/escape.rs"]
mod family;

use charvfd::model::Pad::{self, Open, Short};
use charvfd::model::samsung_40s203::Command::{self, *};
use charvfd::model::samsung_40s203::{Baud, Font, Jumpers, WriteMode};
use charvfd::model::{Model, Samsung40S203 as Module, samsung_40s203 as module};
use charvfd::{CursorStyle, Glyph, Parity, Position, Slot, UartSettings};

use crate::support::{at, stream};

const MODEL: Module = Module::new();
const LAST: Position = at(1, 39);
const SLOT_CODES: &[u8] = b"\x01\x02\x03\x04\x05\x06\x07\x0B\x0F\x10\x1A\x1C\x1D\x1E\x1F\x00";

const COMMANDS: &[(Command, &[u8])] = &[
    (Mode(WriteMode::Scroll), &[0x12]),
    (Cursor(CursorStyle::Underline), &[0x14]),
    (Cursor(CursorStyle::BlinkingBlock), &[0x15]),
    (Cursor(CursorStyle::Hidden), &[0x16]),
    (Cursor(CursorStyle::BlinkingUnderline), &[0x17]),
    (Command::Font(Font::European), &[0x18]),
    (DefineGlyph(Slot(15), Glyph::FULL), &[0x1B, 0x43, 0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0x07]),
    (MoveTo(at(0, 39)), &[0x1B, 0x48, 0x27]),
    (MoveTo(at(1, 0)), &[0x1B, 0x48, 0x28]),
    (MoveTo(at(1, 2)), &[0x1B, 0x48, 0x2A]),
    (MoveTo(at(1, 39)), &[0x1B, 0x48, 0x4F]),
];

const fn micros(_: &Command) -> u32 {
    750
}

#[test]
fn the_reset_is_followed_by_what_it_leaves_open() {
    assert_eq!(stream(Module::START_UP)[8..], [0x16, 0x18, 0x1B, 0x4C, 0xFF]);
}

#[test]
fn clearing_moves_to_the_first_cell_because_clr_does_not() {
    assert_eq!(stream(Module::CLEAR), [0x0E, 0x0C]);
}

/// Table 14 with each "don't care" spelled out. `true` marks the row with the fewest bridges.
const BAUDS: [([Pad; 3], Baud, u32, bool); 8] = [
    ([Open, Open, Open], Baud::B19200, 19_200, true),
    ([Open, Open, Short], Baud::B9600, 9_600, true),
    ([Open, Short, Open], Baud::B4800, 4_800, true),
    ([Open, Short, Short], Baud::B2400, 2_400, true),
    ([Short, Open, Open], Baud::B1200, 1_200, true),
    ([Short, Open, Short], Baud::B600, 600, true),
    ([Short, Short, Open], Baud::B300, 300, true),
    ([Short, Short, Short], Baud::B300, 300, false),
];
const PARITIES: [([Pad; 2], Parity, bool); 4] = [
    ([Open, Open], Parity::Even, true),
    ([Open, Short], Parity::Odd, true),
    ([Short, Open], Parity::None, true),
    ([Short, Short], Parity::None, false),
];
const FONTS: [(Pad, Font); 2] = [(Open, Font::European), (Short, Font::Katakana)];

#[test]
fn the_jumper_table_reads_both_ways() {
    for ([b2, b1, b0], baud, speed, fewest_for_baud) in BAUDS {
        for ([p1, p0], parity, fewest_for_parity) in PARITIES {
            for (f0, font) in FONTS {
                let pads = [f0, p1, p0, b2, b1, b0];
                let mut jumpers = Jumpers::FACTORY;
                (jumpers.baud, jumpers.parity, jumpers.font) = (baud, parity, font);
                assert_eq!(Jumpers::from_pads(pads), jumpers);
                assert_eq!(jumpers.uart_settings(), UartSettings::new(speed, parity));
                let fewest = fewest_for_baud && fewest_for_parity;
                assert_eq!(jumpers.pads() == pads, fewest, "{pads:?}");
            }
        }
    }
}

#[test]
fn the_factory_leaves_every_pad_open() {
    assert_eq!(Jumpers::FACTORY.pads(), [Open; 6]);
    assert_eq!(Jumpers::FACTORY.uart_settings().to_string(), "19200 8E1");
}
