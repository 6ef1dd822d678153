use super::*;

fn noritake(unknowns: Unknowns, bytes: &[u8]) -> Emulator {
    fed(NoritakeCU40026::new(), unknowns, bytes)
}

#[track_caller]
fn assert_shows(bytes: &[u8], rows: [&str; 2], position: (u8, u8)) {
    for unknowns in [Likely, Contrary] {
        let module = noritake(unknowns, bytes);
        assert_eq!(text(&module), rows, "{unknowns:?}");
        assert_eq!((cursor(&module), module.reports()), (position, &[][..]), "{unknowns:?}");
    }
}

#[test]
fn cancel_erases_the_cursors_row_without_moving() {
    assert_shows(b"top\x1bH\x28low\x1bH\x4ez\x0f", ["top", ""], (1, 39));
    assert_shows(b"\x1bH\x27zlow\x0ctop\x0f", ["", "low"], (0, 3));
}

#[test]
fn dc3_scrolls_one_row_once_the_cursor_has_overflowed() {
    assert_shows(b"\x13x\x1bH\x26ab", [&format!("x{}", at(37, "ab")), ""], (0, 39));
    assert_shows(b"\x13\x1bH\x28low\x0cx\x1bH\x26abc", [&at(37, "abc"), "low"], (0, 39));
    assert_shows(b"\x13top\x1bH\x4eab\t\t", ["top", &at(36, "ab")], (1, 39));
    assert_shows(b"\x13\x1bH\x26a\t", [&at(38, "a"), ""], (0, 39));
    assert_shows(b"\x13\x1bH\x26a\t\t", [&at(37, "a"), ""], (0, 39));
}

#[test]
fn only_a_move_ends_the_overflow() {
    assert_shows(b"\x13\x1bH\x26ab\x1bH\x27c", [&at(38, "ac"), ""], (0, 39));
    assert_shows(b"\x13\x1bH\x26ab\rc", [&format!("c{}", at(37, "ab")), ""], (0, 1));
    assert_shows(b"\x13\x1bH\x26ab\x1bL\x00\x16\nc", [&at(37, "abc"), ""], (0, 39));
}

#[test]
fn in_dc3_neither_backspace_nor_line_feed_leaves_the_row() {
    assert_shows(b"\x13\x1bH\x29\x08\x08a", ["", "a"], (1, 1));
    assert_shows(b"\x13a\nb", ["ab", ""], (0, 2));
}

#[test]
fn the_way_back_from_an_overflow_has_two_readings() {
    for (control, columns) in [(0x08, [39, 38]), (0x11, [39, 0]), (0x12, [39, 0])] {
        let bytes = [0x13, 0x1B, 0x48, 0x27, b'a', control];
        let found = [Likely, Contrary].map(|unknowns| noritake(unknowns, &bytes).cursor().column);
        assert_eq!(found, columns, "{control:02X}h");
    }
}

#[test]
fn the_euro_sign_replaces_a_blank_even_on_show_until_ct0() {
    assert_shows(b"\xad1\x1a\xad", ["€1€", ""], (0, 3));
    assert_shows(b"\x1a\xad\x19\xad", ["€ｭ", ""], (0, 2));
    assert_shows(b"\x1a\xad1\x18", [" 1", ""], (0, 2));
    assert_shows(b"\x1a\x1bI\xad1", [" 1", ""], (0, 2));
}

#[test]
fn eur_selects_ct0_only_if_contrary() {
    assert_eq!(text(&noritake(Likely, b"\x19\x1a\xad"))[0], "ｭ");
    assert_eq!(text(&noritake(Contrary, b"\x19\x1a\xad"))[0], "€");
}

#[test]
fn flickerless_mode_lasts_until_initialise() {
    let modes = [&b""[..], b"\x1bS", b"\x1bS\x1bS\x0e\x11", b"\x1bS\x1bI"]
        .map(|bytes| noritake(Likely, bytes).modes().flickerless);
    assert_eq!(modes, [false, true, true, false]);
}

#[test]
fn bit_3_of_a_glyphs_last_byte_is_its_underline() {
    let underlines = |unknowns, bytes: &[u8]| {
        let module = noritake(unknowns, &[b"\x1bC\x01\0\0\0\0\x08", bytes].concat());
        [0, 1, 2].map(|column| cell(&module, 0, column).is_underlined())
    };
    assert_eq!(underlines(Likely, b"\x1bC\x02\0\0\0\0\xf7\x01\x02a"), [true, false, false]);
    assert_eq!(underlines(Likely, b"\x01\x01\x01\ra"), [false, true, true]);
    assert_eq!(underlines(Likely, b"\x13a\x01\x1bH\x27bc"), [true, false, false]);

    let redefined = b"\x01\x1bC\x01\0\0\0\0\0\x01";
    assert_eq!(underlines(Likely, redefined), [false; 3]);
    assert_eq!(underlines(Contrary, redefined), [true, false, false]);
    let evicted: Vec<u8> = [0x01].into_iter().chain((b'A'..=b'P').flat_map(define)).collect();
    assert_eq!(underlines(Likely, &evicted), [false; 3]);

    let samsung = fed(Samsung20S401::new(), Likely, &[&define(0x01)[..], b"\x01"].concat());
    assert!(!cell(&samsung, 0, 0).is_underlined());
}
