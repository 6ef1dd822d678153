//! The 40S203DA3 against section 5.2 and tables 12 to 14 of its datasheet.

use charvfd::model::Pad::{Open, Short};
use charvfd::model::samsung_40s203::Command::{self, *};
use charvfd::model::samsung_40s203::{Baud, BlinkPeriod, Font, Jumpers, Level, WriteMode};
use charvfd::model::{Encode, Model, Pad, Samsung40S203};
use charvfd::{Code, CursorStyle, Glyph, Nanos, Parity, Slot, UartSettings};

use crate::support::{assert_bytes, assert_takes_cells_to, assert_takes_only, at, pauses, stream};

const MODEL: Samsung40S203 = Samsung40S203::new();

/// Table 12.2.
const S: Glyph = Glyph::new([b".####", b"#....", b"#....", b".###.", b"....#", b"....#", b"####."]);

/// The fifteen of section 5.2, and 13h, which the font charts call DC3.
const CONTROLS: [u8; 16] = *b"\x08\x09\x0A\x0C\x0D\x0E\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1B";

const COMMANDS: &[(Command, &[u8])] = &[
    (Print(Code(0x20)), &[0x20]),
    (Print(Code(0xFF)), &[0xFF]),
    (Backspace, &[0x08]),
    (Tab, &[0x09]),
    (LineFeed, &[0x0A]),
    (Home, &[0x0C]),
    (CarriageReturn, &[0x0D]),
    (Clear, &[0x0E]),
    (Mode(WriteMode::Wrap), &[0x11]),
    (Mode(WriteMode::Scroll), &[0x12]),
    (Cursor(CursorStyle::Underline), &[0x14]),
    (Cursor(CursorStyle::BlinkingBlock), &[0x15]),
    (Cursor(CursorStyle::Hidden), &[0x16]),
    (Cursor(CursorStyle::BlinkingUnderline), &[0x17]),
    (Command::Font(Font::European), &[0x18]),
    (Command::Font(Font::Katakana), &[0x19]),
    (PrintGlyph(Slot(0)), &[0x01]),
    (DefineGlyph(Slot(0), S), &[0x1B, 0x43, 0x01, 0x3E, 0x04, 0x07, 0xE1, 0x03]),
    (ReplaceCharacter(Code(0xA0), S), &[0x1B, 0x43, 0xA0, 0x3E, 0x04, 0x07, 0xE1, 0x03]),
    (DefineGlyph(Slot(15), Glyph::FULL), &[0x1B, 0x43, 0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0x07]),
    (MoveTo(at(0, 0)), &[0x1B, 0x48, 0x00]),
    (MoveTo(at(0, 1)), &[0x1B, 0x48, 0x01]),
    (MoveTo(at(0, 39)), &[0x1B, 0x48, 0x27]),
    (MoveTo(at(1, 0)), &[0x1B, 0x48, 0x28]),
    (MoveTo(at(1, 2)), &[0x1B, 0x48, 0x2A]),
    (MoveTo(at(1, 39)), &[0x1B, 0x48, 0x4F]),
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
    assert_bytes(MODEL, COMMANDS);
}

#[test]
fn every_byte_gets_750_us_and_only_a_reset_pauses() {
    for (command, _) in COMMANDS {
        let frame = command.encode(&MODEL).unwrap();
        let pause = Nanos::from_millis(if *command == Reset { 2 } else { 0 });
        assert_eq!(frame.execution(), Nanos::from_micros(750), "{command:?}");
        assert_eq!(frame.pause(), pause, "{command:?}");
    }
}

#[test]
fn the_slots_are_the_sixteen_free_codes() {
    let codes = b"\x01\x02\x03\x04\x05\x06\x07\x0B\x0F\x10\x1A\x1C\x1D\x1E\x1F\x00";
    for (slot, &code) in (0..).map(Slot).zip(codes) {
        let definition = [0x1B, 0x43, code, 0x3E, 0x04, 0x07, 0xE1, 0x03];
        assert_bytes(MODEL, &[(PrintGlyph(slot), &[code]), (DefineGlyph(slot, S), &definition)]);
    }
}

#[test]
fn no_glyph_is_stored_over_a_control_code() {
    let mut reached: Vec<u8> = (0..=0xFF)
        .flat_map(|value| [DefineGlyph(Slot(value), S), ReplaceCharacter(Code(value), S)])
        .filter_map(|command| command.encode(&MODEL).ok())
        .map(|frame| frame.bytes()[2])
        .collect();
    reached.sort_unstable();
    let all_but_controls: Vec<u8> = (0..=0xFF).filter(|code| !CONTROLS.contains(code)).collect();
    assert_eq!(reached, all_but_controls);
}

#[test]
fn values_out_of_range_are_refused() {
    assert_takes_only(MODEL, |code| Print(Code(code)), "character code", 0x20..=0xFF);
    assert_takes_only(MODEL, |code| ReplaceCharacter(Code(code), S), "character code", 0x20..=0xFF);
    assert_takes_only(MODEL, |slot| PrintGlyph(Slot(slot)), "glyph slot", 0..=15);
    assert_takes_only(MODEL, |slot| DefineGlyph(Slot(slot), S), "glyph slot", 0..=15);
    assert_takes_cells_to(MODEL, MoveTo, at(1, 39));
}

#[test]
fn start_up_pads_before_it_resets() {
    assert_eq!(Samsung40S203::POWER_ON, Nanos::from_millis(500));
    assert_eq!(
        stream(Samsung40S203::START_UP),
        [0, 0, 0, 0, 0, 0, 0x1B, 0x49, 0x16, 0x18, 0x1B, 0x4C, 0xFF]
    );
    assert_eq!(pauses(Samsung40S203::START_UP), [(8, 2_000)]);
    assert_eq!(stream(Samsung40S203::RESYNC), [0; 6]);
}

#[test]
fn clearing_homes_because_clr_does_not() {
    assert_eq!(stream(Samsung40S203::CLEAR), [0x0E, 0x0C]);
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
