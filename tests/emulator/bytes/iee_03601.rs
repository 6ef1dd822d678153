use charvfd::CursorStyle;
use charvfd::model::Iee03601;

use super::*;

fn likely(bytes: &[u8]) -> Emulator {
    fed(Iee03601::new(), Unknowns::Likely, bytes)
}

#[test]
fn the_cursor_is_hidden_until_asked_for() {
    let styles = [&b""[..], b"\x0f", b"\x0f\x0e"].map(|bytes| likely(bytes).cursor_style());
    assert_eq!(styles, [CursorStyle::Hidden, CursorStyle::BlinkingBlock, CursorStyle::Hidden]);
}

#[test]
fn moves_within_the_screen() {
    assert_eq!(text(&likely(b"ab\x08c\td\x7f")), ["ac d█", ""]);
    assert_eq!(text(&likely(b"\x1b\x2aa\rb\x16c")), ["c", "b a"]);
}

#[test]
fn clear_also_homes() {
    assert_eq!(text(&likely(b"abc\x1b\x2ad\x15e")), ["e", ""]);
}

#[test]
fn line_feed_starts_the_bottom_row_and_scrolls_from_it() {
    assert_eq!(text(&likely(b"one\ntwo")), ["one", "two"]);
    assert_eq!(text(&likely(b"one\ntwo\nx")), ["two", "x"]);
}

#[test]
fn a_position_past_the_end_is_ignored() {
    let module = likely(b"a\x1b\x50");
    assert_eq!((cursor(&module), module.reports()), ((0, 1), &out_of_range(0x1B, 0x50)[..]));
}

#[test]
fn at_a_rows_edge_the_cursor_runs_on_unless_contrary() {
    for (from, byte, runs_on_to) in [
        (39, b'a', (1, 0)),
        (79, b'a', (0, 0)),
        (39, 0x09, (1, 0)),
        (79, 0x09, (0, 0)),
        (40, 0x08, (0, 39)),
        (0, 0x08, (1, 39)),
    ] {
        let bytes = [0x1B, from, byte];
        assert_eq!(cursor(&likely(&bytes)), runs_on_to);
        let contrary = fed(Iee03601::new(), Unknowns::Contrary, &bytes);
        assert_eq!(cursor(&contrary), (from / 40, from % 40));
    }
}

#[test]
fn other_controls_and_the_upper_half_are_undefined() {
    let defined = [0x08, 0x09, 0x0A, 0x0D, 0x0E, 0x0F, 0x15, 0x16, 0x1B];
    let expected: Vec<u8> = (0..0x20).filter(|n| !defined.contains(n)).chain(0x80..=0xFF).collect();
    assert_eq!(undefined_bytes(Iee03601::new()), expected);
}
