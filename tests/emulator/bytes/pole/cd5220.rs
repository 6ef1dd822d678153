//! The CD5220's own set: its manual, 10 and 11.

use super::*;

fn cd5220(bytes: &[u8]) -> Emulator {
    fed(Cd5220::new(), Likely, bytes)
}

#[test]
fn it_moves_dims_and_shows_a_cursor() {
    for (letter, place) in
        (b"BCDHKLR".iter()).zip([(1, 4), (0, 5), (0, 3), (0, 0), (1, 19), (0, 0), (0, 19)])
    {
        assert_eq!(cursor(&cd5220(&[0x1B, b'l', 5, 1, 0x1B, b'[', *letter])), place);
    }
    let module = cd5220(b"\x1bl\x14\x02\x1b[A\x1b*\x03\x1b_\x01\x1b\x12");
    assert_eq!((cursor(&module), module.brightness().level()), ((0, 19), 2));
    assert_eq!(module.cursor_style(), CursorStyle::Underline);
    assert_eq!(module.modes().write_mode, WriteMode::VerticalScroll);
}

#[test]
fn string_mode_shuts_out_all_but_strings_until_clr_or_can() {
    for (end, rows) in [(b"\x0c", ["b", ""]), (b"\x18", ["b", "low"])] {
        let mut module = cd5220(format!("\x1bQA{FULL_ROW}\r\x1bQBlow\r").as_bytes());
        module.feed(b"a\x1bl\x0c\x01\x1b@");
        assert_eq!(text(&module), [FULL_ROW, "low"]);
        assert_eq!(module.reports(), b"a\x1b\x1b".map(|command| Report::Forbidden { command }));
        module.feed(end);
        module.feed(b"b");
        assert_eq!(text(&module), rows);
    }
}

#[test]
fn a_string_longer_than_the_row_is_refused() {
    let module = cd5220(format!("\x1bQA{FULL_ROW}uv").as_bytes());
    assert_eq!(module.reports(), out_of_range(0x1B, b'u'));
    assert_eq!(text(&module), ["v", ""]);
}

#[test]
fn the_next_command_erases_a_marquee() {
    let mut module = cd5220(format!("\nlow\x1bQD{FULL_ROW}more\r").as_bytes());
    assert_eq!(text(&module), [FULL_ROW, "low"]);
    module.feed(b"a");
    assert_eq!(text(&module), ["a", "low"]);
}

#[test]
fn horizontal_scrolling_keeps_to_the_window() {
    let module = cd5220(b"[   ]\x1b\x13\x1bW\x01\x02\x04\x01\x1bl\x02\x01abcde");
    assert_eq!(text(&module), ["[cde]", ""]);
}

/// Its charts, on 17 and 19, leave the boxes of page 866 blank.
#[test]
fn letters_select_the_national_set_and_the_page() {
    let module =
        cd5220(b"\x1bfU#\x1bfA#\x1bcR\x86\xc5\xef\x1bcP\xd5\x1bcW\x80\x1bcJ\xb1\x1bcA\x86");
    assert_eq!((text(&module)[0].as_str(), module.reports()), ("£#Ж я€€ｱå", &[][..]));
}

#[test]
fn saved_glyphs_outlast_a_reset() {
    let module = cd5220(b"\x1b&\x01AA\x05\x7f\x7f\x7f\x7f\x7f\x1bs\x01\x1b@\x1b%\x01A\x1bd\x01A");
    assert_eq!([0, 1].map(|column| cell(&module, 0, column).glyph()), [None, Some(Glyph::FULL)]);
}
