//! The address counter, hidden RAM and shifts.

use super::*;

/// Matrix Orbital 5.
#[test]
fn four_rows_start_at_00_40_14_and_54() {
    for mut module in [lit(MatrixOrbitalAV204::new(), Likely), lit(Hd44780::<20, 4>::new(), Likely)]
    {
        send(&mut module, &[0x93], b"ac");
        send(&mut module, &[0xD3], b"bd");
        assert_eq!(text(&module), [at(19, "a"), at(19, "b"), at(0, "c"), at(0, "d")]);
        assert_eq!(cursor(&module), (3, 1));
    }
}

/// Futaba 13.
#[test]
fn text_past_the_glass_is_hidden_until_a_shift() {
    let mut module = futaba();
    send(&mut module, &[0x93], b"ab");
    assert_eq!((text(&module), cursor(&module)), (vec![at(19, "a"), at(0, "")], (0, 21)));
    send(&mut module, &[0xE7], b"z");
    instruct(&mut module, &[0x18]);
    assert_eq!(text(&module), [at(18, "ab"), at(0, "")]);
    instruct(&mut module, &[0x1C, 0x1C]);
    assert_eq!(text(&module), ["", "z"]);
    instruct(&mut module, &[0x02]);
    assert_eq!((text(&module), cursor(&module)), (vec![at(19, "a"), at(0, "")], (0, 0)));
}

/// Only Futaba 13 says so.
#[test]
fn the_address_runs_on_from_line_to_line() {
    for (mut module, rows) in [
        (lit(FutabaM202MD15::new(), Contrary), ["b", "a"]),
        (lit(Samsung20T202::new(), Likely), ["b", "a"]),
        (lit(Samsung20T202::new(), Contrary), ["a", "b"]),
    ] {
        send(&mut module, &[0xA7], b"-a");
        send(&mut module, &[0xE7], b"-b");
        assert_eq!(text(&module), rows);
    }
    let mut module = futaba();
    instruct(&mut module, &[0x10]);
    assert_eq!(cursor(&module), (1, 39));
    instruct(&mut module, &[0xC0, 0x10]);
    assert_eq!(cursor(&module), (0, 39));
}

/// Samsung 14.
#[test]
fn an_address_between_the_lines_is_reported() {
    for (unknowns, rows) in [(Likely, ["a", "b"]), (Contrary, ["ab", ""])] {
        let mut module = lit(Samsung20T202::new(), unknowns);
        module.feed(b"\xfaa\xf8\xa8\xfab");
        assert_eq!(text(&module), rows);
        assert_eq!(module.reports(), [Report::Forbidden { command: 0xA8 }]);
    }
}

/// Samsung 14; the PT6314's sheet, 5.2.2.
#[test]
fn one_line_has_80_addresses_and_leaves_the_second_row_dark() {
    let mut module = lit(Samsung20T202::new(), Likely);
    send(&mut module, &[0xC0], b"low");
    send(&mut module, &[0x30, 0xA8, 0xCF], b"za");
    assert_eq!(text(&module), ["a", ""]);
    instruct(&mut module, &[0x1C]);
    assert_eq!(text(&module), ["za", ""]);
    assert_eq!(module.reports(), []);
    instruct(&mut module, &[0xD0]);
    assert_eq!(module.reports(), [Report::Forbidden { command: 0xD0 }]);
}

/// Noritake 8.
#[test]
fn entry_mode_moves_the_cursor_or_the_display() {
    for (mode, row, column) in
        [(0x06, "     ab", 7), (0x04, "    ba", 3), (0x07, "   ab", 5), (0x05, "      ba", 5)]
    {
        let mut module = lit(NoritakeCU16025::new(), Likely);
        send(&mut module, &[mode, 0x85], b"ab");
        assert_eq!((text(&module)[0].as_str(), cursor(&module)), (row, (0, column)), "{mode}");
    }
}

/// Futaba 16, against Samsung 13.
#[test]
fn only_futabas_display_shift_moves_the_address() {
    for (mut module, row) in [(futaba(), " a b"), (lit(Samsung20T202::new(), Likely), " ab")] {
        module.feed(b"\xfaa\xf8\x1c\xfab");
        assert_eq!(text(&module)[0], row);
    }
}

/// Futaba 15.
#[test]
fn clear_also_undoes_the_shift_and_the_direction() {
    let mut module = futaba();
    send(&mut module, &[0x94], b"hidden");
    send(&mut module, &[0x04, 0x1C, 0x40, 0x01], b"abc");
    assert_eq!(text(&module), ["abc", ""]);
    instruct(&mut module, &[0x18, 0x18]);
    assert_eq!(text(&module), ["c", ""]);
}

/// Noritake 8.
#[test]
fn a_data_read_moves_the_address_but_never_the_display() {
    let mut module = lit(NoritakeCU16025::new(), Likely);
    module.feed(b"\xfaa\xf8\x07\xfe\xfc\xf8\x06\xfab");
    assert_eq!(text(&module)[0], "a b");
}
