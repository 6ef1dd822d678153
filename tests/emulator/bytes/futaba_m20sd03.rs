use charvfd::CursorStyle;
use charvfd::emulator::WriteMode;
use charvfd::model::FutabaM20SD03;

use super::*;

fn likely(bytes: &[u8]) -> Emulator {
    fed(FutabaM20SD03::new(), Unknowns::Likely, bytes)
}

fn contrary(bytes: &[u8]) -> Emulator {
    fed(FutabaM20SD03::new(), Unknowns::Contrary, bytes)
}

#[test]
fn reset_restores_the_power_on_state() {
    for module in [likely(b""), likely(b"\x13\x04\x20\x10\x13a\x1f")] {
        assert_eq!(module.rows(), [" ".repeat(20)]);
        assert_eq!((cursor(&module), brightness(&module)), ((0, 0), (3, 100)));
        assert_eq!(module.cursor_style(), CursorStyle::Hidden);
        assert_eq!(module.modes().write_mode, WriteMode::AutoCarriageReturn);
    }
}

#[test]
fn dimming_takes_exactly_four_values() {
    let levels = [0x20, 0x40, 0x60, 0xFF].map(|n| brightness(&likely(&[0x04, 0x40, 0x04, n])));
    assert_eq!(levels, [(0, 20), (1, 40), (2, 60), (3, 100)]);
    let module = likely(&[0x04, 0x80]);
    assert_eq!((brightness(&module), module.reports()), ((3, 100), &out_of_range(0x04, 0x80)[..]));
}

#[test]
fn the_cursor_stops_at_both_ends() {
    assert_eq!(text(&likely(b"\x08ab\x08c\td")), ["ac d"]);
    assert_eq!(cursor(&likely(b"\x10\x13\t")), (0, 19));
    let module = likely(b"a\x10\x14");
    assert_eq!((cursor(&module), module.reports()), ((0, 1), &out_of_range(0x10, 0x14)[..]));
}

#[test]
fn line_feed_and_carriage_return_both_erase() {
    assert_eq!(text(&likely(b"abc\nd")), ["   d"]);
    assert_eq!(text(&likely(b"abc\rd")), ["d"]);
}

#[test]
fn dc1_erases_when_sent_unless_contrary() {
    assert_eq!(text(&likely(b"abc\x11d")), ["d"]);
    assert_eq!(text(&contrary(b"abc\x11d")), ["abcd"]);
}

#[test]
fn in_dc1_the_character_after_the_last_starts_a_new_line() {
    let full = likely(b"\x10\x12ab");
    assert_eq!((text(&full), cursor(&full)), (vec![at(18, "ab")], (0, 19)));
    assert_eq!(text(&likely(b"\x10\x12abcd")), ["cd"]);
    assert_eq!(text(&likely(b"\x10\x12ab\x10\x13c")), [at(18, "ac")]);
    assert_eq!(text(&likely(b"\x10\x12ab\x08c")), [at(18, "cb")]);
}

#[test]
fn dc2_overwrites_the_last_cell() {
    assert_eq!(text(&likely(b"\x12\x10\x12abcd")), [at(18, "ad")]);
}

#[test]
fn dc3_pushes_the_line_left() {
    assert_eq!(text(&likely(b"\x13\x10\x12ab")), [at(18, "ab")]);
    assert_eq!(text(&likely(b"\x13\x10\x12abcd")), [at(16, "abcd")]);
    assert_eq!(text(&contrary(b"\x13\x10\x12ab")), [at(17, "a b")]);
}

#[test]
fn the_rom_has_european_greek_and_cyrillic() {
    assert_eq!(text(&likely(b"\\~\x80\xbe\xed\xef\xfa")), ["\\~ÇΩЯ°→"]);
}

#[test]
fn other_controls_are_undefined() {
    let defined = [0x04, 0x08, 0x09, 0x0A, 0x0D, 0x10, 0x11, 0x12, 0x13, 0x1F];
    let expected: Vec<u8> = (0..0x20).filter(|byte| !defined.contains(byte)).collect();
    assert_eq!(undefined_bytes(FutabaM20SD03::new()), expected);
}
