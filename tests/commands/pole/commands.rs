//! Each command and script. The pages are the LD220's 12, 19 and 22, and the CD5220's 10 and 14.

use std::fmt::Debug;

use charvfd::model::pole::Level::*;
use charvfd::model::pole::WriteMode::*;
use charvfd::model::pole::escpos::BlinkTime;
use charvfd::model::pole::{GlyphCommand, GlyphOrder, cd5220, escpos, logic_controls};
use charvfd::model::{
    Cd5220, Cd5220Glyphs, Effect, Encode, EscPos, EscPosGlyphs, LogicControls, LogicControlsGlyphs,
    Model,
};
use charvfd::{Brightness, Code, CursorStyle, Glyph, Position, Slot};

use super::{LETTER_F, Pole, ZEROS, printed, resync, start_up};
use crate::support::*;

#[test]
fn escpos() {
    use escpos::Command::*;
    let table: &[(_, &[u8])] = &[
        (Print(Code(0x41)), &[0x41]),
        (Tab, &[0x09]),
        (LineFeed, &[0x0A]),
        (Home, &[0x0B]),
        (Clear, &[0x0C, 0x0B]),
        (CarriageReturn, &[0x0D]),
        (ClearRow, &[0x18]),
        (MoveTo(at(0, 0)), &[0x1F, 0x24, 0x01, 0x01]),
        (MoveTo(at(1, 19)), &[0x1F, 0x24, 0x14, 0x02]),
        (Mode(Overwrite), &[0x1F, 0x01]),
        (Mode(Scroll), &[0x1F, 0x02]),
        (Dim(Percent20), &[0x1F, 0x58, 0x01]),
        (Dim(Percent40), &[0x1F, 0x58, 0x02]),
        (Dim(Percent60), &[0x1F, 0x58, 0x03]),
        (Dim(Percent100), &[0x1F, 0x58, 0x04]),
        (Cursor(CursorStyle::Hidden), &[0x1F, 0x43, 0x00]),
        (Cursor(CursorStyle::Underline), &[0x1F, 0x43, 0x01]),
        (Cursor(CursorStyle::BlinkingBlock), &[0x1F, 0x43, 0x01]),
        (Blink(BlinkTime::STEADY), &[0x1F, 0x45, 0x00]),
        (Blink(BlinkTime(10)), &[0x1F, 0x45, 0x0A]),
        (Blink(BlinkTime::DARK), &[0x1F, 0x45, 0xFF]),
        (Reverse(false), &[0x1F, 0x72, 0x00]),
        (Reverse(true), &[0x1F, 0x72, 0x01]),
        (Reset, &[0x1B, 0x40]),
    ];
    assert_bytes(EscPos::new(), table);
    assert_bytes(EscPosGlyphs::new(), table);
    assert_limits(EscPos::new(), Print, MoveTo, Reset);
    assert_levels(EscPos::new(), [Percent20, Percent40, Percent60, Percent100].map(Dim));
}

#[test]
fn cd5220() {
    use cd5220::Command::*;
    let table: &[(_, &[u8])] = &[
        (Print(Code(0x41)), &[0x41]),
        (Tab, &[0x09]),
        (LineFeed, &[0x0A]),
        (Home, &[0x0B]),
        (Clear, &[0x0C, 0x0B]),
        (CarriageReturn, &[0x0D]),
        (ClearRow, &[0x18]),
        (MoveTo(at(0, 0)), &[0x1B, 0x6C, 0x01, 0x01]),
        (MoveTo(at(1, 19)), &[0x1B, 0x6C, 0x14, 0x02]),
        (Mode(Overwrite), &[0x1B, 0x11]),
        (Mode(Scroll), &[0x1B, 0x12]),
        (Dim(Percent20), &[0x1B, 0x2A, 0x01]),
        (Dim(Percent40), &[0x1B, 0x2A, 0x02]),
        (Dim(Percent60), &[0x1B, 0x2A, 0x03]),
        (Dim(Percent100), &[0x1B, 0x2A, 0x04]),
        (Cursor(CursorStyle::Hidden), &[0x1B, 0x5F, 0x00]),
        (Cursor(CursorStyle::Underline), &[0x1B, 0x5F, 0x01]),
        (Reset, &[0x1B, 0x40]),
    ];
    assert_bytes(Cd5220::new(), table);
    assert_bytes(Cd5220Glyphs::new(), table);
    assert_limits(Cd5220::new(), Print, MoveTo, Reset);
    assert_levels(Cd5220::new(), [Percent20, Percent40, Percent60, Percent100].map(Dim));
}

#[test]
fn logic_controls() {
    use logic_controls::Command::*;
    let table: &[(_, &[u8])] = &[
        (Print(Code(0x41)), &[0x41]),
        (Tab, &[0x09]),
        (LineFeed, &[0x0A]),
        (CarriageReturn, &[0x0D]),
        (MoveTo(at(0, 0)), &[0x10, 0x00]),
        (MoveTo(at(0, 19)), &[0x10, 0x13]),
        (MoveTo(at(1, 0)), &[0x10, 0x14]),
        (MoveTo(at(1, 19)), &[0x10, 0x27]),
        (Mode(Overwrite), &[0x11]),
        (Mode(Scroll), &[0x12]),
        (Dim(Percent20), &[0x04, 0x20]),
        (Dim(Percent40), &[0x04, 0x40]),
        (Dim(Percent60), &[0x04, 0x60]),
        (Dim(Percent100), &[0x04, 0xFF]),
        (Cursor(CursorStyle::Underline), &[0x13]),
        (Cursor(CursorStyle::Hidden), &[0x14]),
        (Reset, &[0x1F]),
    ];
    assert_bytes(LogicControls::new(), table);
    assert_bytes(LogicControlsGlyphs::new(), table);
    assert_limits(LogicControls::new(), Print, MoveTo, Reset);
    assert_levels(LogicControls::new(), [Percent20, Percent40, Percent60, Percent100].map(Dim));
}

#[track_caller]
fn assert_limits<M: Pole, C: Encode<M> + Debug>(
    model: M,
    print: fn(Code) -> C,
    move_to: fn(Position) -> C,
    reset: C,
) {
    assert_takes_only(model, |code| print(Code(code)), "character code", 0x20..=0xFF);
    assert_takes_cells_to(model, move_to, at(1, 19));
    assert_eq!(reset.encode(&model).unwrap().pause().to_micros(), 200_000);
    assert_eq!(M::BUS.factory.to_string(), "9600 8N1");
}

/// Each of `levels` is a quarter of the scale, and is restored as itself.
#[track_caller]
fn assert_levels<M: Pole>(model: M, levels: [impl Encode<M>; 4]) {
    for (level, ends) in levels.iter().zip([[0, 63], [64, 127], [128, 191], [192, 255]]) {
        let Effect::Brightness(tracked) = level.effect() else { panic!("no brightness") };
        for brightness in ends.map(Brightness::new).into_iter().chain([tracked]) {
            assert_eq!(model.set_brightness(brightness), level.encode(&model).ok());
        }
    }
}

#[test]
fn a_glyph_goes_by_columns_in_either_order() {
    let define = GlyphCommand::Define(Slot(4), LETTER_F);
    let bottom_first: &[_] = &[(define, &b"\x1B\x26\x01{{\x05\x7F\x48\x48\x48\x40"[..])];
    let top_first: &[_] = &[(define, &b"\x1B\x26\x01{{\x05\x7F\x09\x09\x09\x01"[..])];
    assert_bytes(EscPosGlyphs::new(), bottom_first);
    assert_bytes(Cd5220Glyphs::new(), bottom_first);
    assert_bytes(EscPosGlyphs::new().with_glyph_order(GlyphOrder::TopFirst), top_first);
    assert_bytes(Cd5220Glyphs::new().with_glyph_order(GlyphOrder::TopFirst), top_first);
}

#[test]
fn a_glyph_of_logic_controls_goes_by_rows_as_in_the_makers_example() {
    let eight = Glyph::new([b".###.", b"#...#", b"#...#", b".###.", b"#...#", b"#...#", b".###."]);
    let bytes: &[u8] = &[0x03, 0x5C, 0x2E, 0x46, 0x17, 0xA3, 0x03];
    assert_bytes(LogicControlsGlyphs::new(), &[(GlyphCommand::Define(Slot(0), eight), bytes)]);
}

#[test]
fn the_eight_slots_are_rare_ascii_codes_that_text_does_not_use() {
    let model = EscPosGlyphs::new();
    for (slot, code) in (0..).zip(*b"\\^_`{|}~") {
        assert_bytes(model, &[(GlyphCommand::Print(Slot(slot)), &[code])]);
        assert!(EscPosGlyphs::FONTS.iter().all(|font| font.code(code.into()).is_none()));
        assert!(EscPos::FONTS.iter().all(|font| font.code(code.into()) == Some(Code(code))));
    }
    assert_takes_only(model, |slot| GlyphCommand::Print(Slot(slot)), "glyph slot", 0..=7);
    let define = |slot| GlyphCommand::Define(Slot(slot), LETTER_F);
    assert_takes_only(model, define, "glyph slot", 0..=7);
}

#[test]
fn start_up_sets_all_that_switches_and_stored_settings_may_choose() {
    let escpos = b"\x1B\x40\x1F\x01\x1F\x43\x00\x1F\x58\x04\x1B\x25";
    assert_eq!(start_up(EscPos::new()), [ZEROS, escpos, b"\x00\x1B\x52\x00\x1B\x74\x00"].concat());
    assert_eq!(
        start_up(EscPosGlyphs::new()),
        [ZEROS, escpos, b"\x01\x1B\x52\x00\x1B\x74\x00"].concat()
    );
    let cd5220 = b"\x0D\x0C\x1B\x40\x1B\x11\x1B\x5F\x00\x1B\x2A\x04\x1B\x25";
    assert_eq!(start_up(Cd5220::new()), [ZEROS, cd5220, b"\x00\x1B\x66\x41\x1B\x63\x41"].concat());
    assert_eq!(
        start_up(Cd5220Glyphs::new()),
        [ZEROS, cd5220, b"\x01\x1B\x66\x41\x1B\x63\x41"].concat()
    );
    let logic_controls = [ZEROS, b"\x0D\x1F\x11\x14\x04\xFF\x10\x00"].concat();
    assert_eq!(start_up(LogicControls::new()), logic_controls);
    assert_eq!(start_up(LogicControlsGlyphs::new()), logic_controls);
}

#[test]
fn only_the_reset_is_waited_for() {
    assert_eq!(pauses(EscPos::START_UP), [(11, 200_000)]);
    assert_eq!(pauses(Cd5220::START_UP), [(13, 200_000)]);
    assert_eq!(pauses(LogicControls::START_UP), [(11, 200_000)]);
}

#[test]
fn resynchronising_erases_nothing() {
    assert_eq!(resync(EscPos::new()), ZEROS);
    assert_eq!(resync(Cd5220::new()), [ZEROS, b"\x0D"].concat());
    assert_eq!(resync(LogicControls::new()), [ZEROS, b"\x0D"].concat());
}

#[test]
fn the_modes_undo_blinking_reverse_and_the_choice_of_glyphs() {
    assert_eq!(stream(EscPos::MODES), b"\x1F\x45\x00\x1F\x72\x00\x1B\x25\x00");
    assert_eq!(stream(EscPosGlyphs::MODES), b"\x1F\x45\x00\x1F\x72\x00\x1B\x25\x01");
    assert_eq!(stream(Cd5220::MODES), b"\x1B\x25\x00");
    assert_eq!(stream(Cd5220Glyphs::MODES), b"\x1B\x25\x01");
    assert_eq!(stream(LogicControls::MODES), b"");
}

#[test]
fn logic_controls_is_cleared_with_spaces_and_not_with_a_reset() {
    let row: &[u8] = &[0x20; 20];
    assert_eq!(
        stream(LogicControls::CLEAR),
        [b"\x10\x00", row, b"\x10\x14", row, b"\x10\x00"].concat()
    );
    assert_eq!([stream(EscPos::CLEAR), stream(Cd5220::CLEAR)], [[0x0C, 0x0B]; 2]);
}

#[test]
fn the_position_is_set_after_column_20() {
    let text = "ABCDEFGHIJKLMNOPQRSTa";
    assert!(printed(EscPos::new(), text).ends_with(b"ST\x1F\x24\x01\x02a"));
    assert!(printed(Cd5220::new(), text).ends_with(b"ST\x1B\x6C\x01\x02a"));
    assert!(printed(LogicControls::new(), text).ends_with(b"ST\x10\x14a"));
}
