//! The CU40026-TW200A against sections 7 to 10 of its datasheet.

#[allow(clippy::duplicate_mod, reason = "each module of the family runs these tests")]
#[path = "family/escape.rs"]
mod family;

use charvfd::model::Pad::{Open, Short};
use charvfd::model::noritake_cu40026::Command::{self, *};
use charvfd::model::noritake_cu40026::{Baud, Font, Jumpers, WriteMode};
use charvfd::model::{Model, NoritakeCU40026 as Module, noritake_cu40026 as module};
use charvfd::{Code, CursorStyle, Glyph, Parity, Position, Slot, UartSettings};

use crate::support::{assert_takes_only, at, pauses, stream};

/// The example of section 7.2.11.
const BANG: Glyph =
    Glyph::new([b"..#..", b"..#..", b"..#..", b"..#..", b".....", b".....", b"..#.."]);

const MODEL: Module = Module::new();
const LAST: Position = at(1, 39);
const SLOT_CODES: &[u8] = b"\x01\x02\x03\x04\x05\x06\x07\x0B\x10\x1C\x1D\x1E\x1F\xA0";

const COMMANDS: &[(Command, &[u8])] = &[
    (ClearRow, &[0x0F]),
    (Mode(WriteMode::Scroll), &[0x12]),
    (Mode(WriteMode::ScrollLeft), &[0x13]),
    (Cursor(CursorStyle::Underline), &[0x14]),
    (Cursor(CursorStyle::BlinkingBlock), &[0x15]),
    (Cursor(CursorStyle::Hidden), &[0x16]),
    (Cursor(CursorStyle::BlinkingUnderline), &[0x17]),
    (Command::Font(Font::European), &[0x18, 0x1A]),
    (Euro, &[0x1A]),
    (ReplaceCharacter(Code(0xA0), BANG), &[0x1B, 0x43, 0xA0, 0x84, 0x10, 0x02, 0x00, 0x01]),
    (DefineUnderlinedGlyph(Slot(0), BANG), &[0x1B, 0x43, 0x01, 0x84, 0x10, 0x02, 0x00, 0x09]),
    (Flickerless, &[0x1B, 0x53]),
    (MoveTo(at(0, 39)), &[0x1B, 0x48, 0x27]),
    (MoveTo(at(1, 0)), &[0x1B, 0x48, 0x28]),
    (MoveTo(at(1, 2)), &[0x1B, 0x48, 0x2A]),
    (MoveTo(at(1, 39)), &[0x1B, 0x48, 0x4F]),
];

/// Section 9, in the slowest mode. The pause after a reset covers its 1400 us.
const fn micros(command: &Command) -> u32 {
    match command {
        Print(_) | PrintGlyph(_) | Tab | LineFeed => 1_000,
        Clear => 900,
        ClearRow => 300,
        _ => 200,
    }
}

#[test]
fn the_reset_is_followed_by_what_it_leaves_open() {
    assert_eq!(stream(Module::START_UP)[8..], [0x16, 0x18, 0x1A]);
}

#[test]
fn clearing_moves_to_the_first_cell_because_clr_does_not() {
    assert_eq!(stream(Module::CLEAR), [0x0E, 0x0C]);
}

#[test]
fn start_up_allows_fifteen_times_as_long_until_the_reset_is_done() {
    let times: Vec<_> = Module::START_UP.iter().map(|it| it.execution().to_micros()).collect();
    assert_eq!(times, [15_000, 15_000, 15_000, 15_000, 15_000, 15_000, 3_000, 21_000, 200]);
    // Section 8.2: the time until BUSY rises.
    assert_eq!(pauses(Module::START_UP)[..7], [1, 2, 3, 4, 5, 6, 7].map(|sent| (sent, 800)));
}

#[test]
fn an_underlined_glyph_needs_a_slot_too() {
    assert_takes_only(MODEL, |slot| DefineUnderlinedGlyph(Slot(slot), BANG), "glyph slot", 0..=13);
}

#[test]
fn the_euro_sign_is_at_adh_of_the_european_font() {
    let codes: Vec<_> = Module::FONTS.iter().map(|font| font.code('€')).collect();
    assert_eq!(codes, [Some(Code(0xAD)), None]);
}

#[test]
fn the_jumper_table_reads_both_ways() {
    for (pads, baud, speed, parity, font) in [
        ([Short, Open, Open, Open, Open, Open], Baud::B19200, 19_200, Parity::Even, Font::European),
        ([Open, Open, Open, Open, Open, Short], Baud::B9600, 9_600, Parity::Even, Font::Katakana),
        ([Short, Open, Short, Open, Short, Open], Baud::B4800, 4_800, Parity::Odd, Font::European),
        ([Open, Short, Open, Open, Short, Short], Baud::B2400, 2_400, Parity::None, Font::Katakana),
        ([Open, Open, Open, Short, Open, Open], Baud::B1200, 1_200, Parity::Even, Font::Katakana),
        ([Open, Open, Open, Short, Open, Short], Baud::B600, 600, Parity::Even, Font::Katakana),
    ] {
        let jumpers = Jumpers::from_pads(pads);
        assert_eq!((jumpers.baud, jumpers.parity, jumpers.font), (baud, parity, font));
        assert_eq!(jumpers.uart_settings(), UartSettings::new(speed, parity));
        assert_eq!(jumpers.pads(), pads);
    }
    for j0 in [Open, Short] {
        assert_eq!(Jumpers::from_pads([Open, Open, Open, Short, Short, j0]).baud, Baud::B600);
    }
}

#[test]
fn the_factory_bridges_only_ja() {
    assert_eq!(Jumpers::FACTORY.pads(), [Short, Open, Open, Open, Open, Open]);
}
