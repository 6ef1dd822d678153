use super::*;

fn readings(bytes: &[u8]) -> [Emulator; 2] {
    [Likely, Contrary].map(|unknowns| fed(Samsung20S401::new(), unknowns, bytes))
}

fn screens(bytes: &[u8]) -> [Vec<String>; 2] {
    readings(bytes).map(|module| text(&module))
}

#[test]
fn four_rows_start_at_the_addresses_of_table_13() {
    let bytes = b"\x1bH\x3cfour\x1bH\x28three\x1bH\x14two\x1bH\x00one";
    assert_eq!(screens(bytes), [["one", "two", "three", "four"]; 2]);
}

#[test]
fn the_line_is_the_whole_display_or_else_the_row() {
    for (mode, from, byte, likely, contrary) in [
        (0x11, 0x00, 0x08, (0, 0), (0, 0)),
        (0x11, 0x29, 0x08, (2, 0), (2, 0)),
        (0x11, 0x28, 0x08, (1, 19), (2, 0)),
        (0x11, 0x27, 0x09, (2, 0), (1, 0)),
        (0x11, 0x27, b'a', (2, 0), (1, 0)),
        (0x11, 0x4F, 0x09, (0, 0), (3, 0)),
        (0x11, 0x4F, b'a', (0, 0), (3, 0)),
        (0x12, 0x27, b'a', (2, 0), (1, 19)),
        (0x12, 0x4F, 0x09, (3, 19), (3, 19)),
        (0x13, 0x27, 0x09, (2, 0), (1, 19)),
        (0x13, 0x4F, b'a', (3, 19), (3, 19)),
        (0x11, 0x2B, 0x0A, (2, 3), (3, 3)),
        (0x11, 0x3F, 0x0A, (3, 3), (0, 3)),
        (0x11, 0x2B, 0x0C, (0, 0), (0, 0)),
        (0x11, 0x2B, 0x0D, (2, 0), (0, 0)),
    ] {
        let found = readings(&[mode, 0x1B, 0x48, from, byte]).map(|module| cursor(&module));
        assert_eq!(found, [likely, contrary], "{byte:02X}h at {from:02X}h after {mode:02X}h");
    }
}

#[test]
fn line_feed_erases_unless_contrary() {
    assert_eq!(screens(b"a\nb"), [[" b", "", "", ""], ["a", " b", "", ""]]);
}

#[test]
fn dc2_overwrites_the_last_cell() {
    assert_eq!(screens(b"top\x12\x1bH\x4eabc"), [["top", "", "", &at(18, "ac")]; 2]);
}

#[test]
fn dc3_shifts_the_line_left() {
    let [likely, contrary] = screens(b"top\x13\x1bH\x3cxy\x1bH\x4eabc");
    assert_eq!(likely, ["p", "", &at(18, "xy"), &at(16, "a bc")]);
    assert_eq!(contrary, ["top", "", "", &format!("y{}", at(16, "abc"))]);

    let [likely, contrary] = screens(b"top\x13\x1bH\x4ea\t");
    assert_eq!(likely, ["op", "", "", &at(17, "a")]);
    assert_eq!(contrary, ["top", "", "", &at(17, "a")]);

    assert_eq!(screens(b"\x13\x1bH\x4eab\x1bH\x4fc")[1][3], at(18, "ac"));
}

#[test]
fn leaving_dc3_at_the_lines_end_moves_to_its_start() {
    for mode in [0x11, 0x12] {
        let cursors = |before, address| {
            readings(&[before, 0x1B, 0x48, address, mode]).map(|module| cursor(&module))
        };
        assert_eq!(cursors(0x13, 0x4F), [(0, 0), (3, 0)]);
        assert_eq!(cursors(0x13, 0x4E), [(3, 18); 2]);
        assert_eq!(cursors(0x12, 0x4F), [(3, 19); 2]);
    }
}
