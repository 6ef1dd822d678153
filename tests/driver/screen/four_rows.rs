//! The planner, the console and the widgets on the 20S401DA1.

use charvfd::model::Samsung20S401;

type Display = super::Display<Samsung20S401>;

#[test]
fn the_position_is_set_afresh_in_each_row() {
    let rows = ["a", "b", "c", "d"].map(|letter| letter.repeat(20));
    let [a, b, c, d] = rows.each_ref().map(String::as_str);
    let mut display = Display::new();
    let expected = format!("{a}\x1B\x48\x14{b}\x1B\x48\x28{c}\x1B\x48\x3C{d}");
    assert_eq!(display.show(&[a, b, c, d]), expected.as_bytes());
    assert_eq!(display.rows(), rows);
    assert_eq!(display.show(&["", "", "", ""]), b"\x0E");
}

#[test]
fn no_short_move_is_used() {
    let mut display = Display::showing(&["12:00:00"]);
    assert_eq!(display.show(&["12:00:01"]), b"\x1B\x48\x071");
    assert_eq!(display.show(&["12:00:01", "        x"]), b"\x1B\x48\x1Cx");
    assert_eq!(display.show(&["12:00:01", "        x y"]), b" y");
}

#[test]
fn the_console_fills_all_four_rows_before_it_scrolls() {
    let (mut display, full) = (Display::new(), "r".repeat(20));
    write!(display.screen.console(), "one\n{full}three\nfour\n").unwrap();
    assert_eq!(display.rows(), ["one", &full, "three", "four"]);
    display.screen.console().print("five\nsix");
    assert_eq!(display.rows(), ["three", "four", "five", "six"]);
}

#[test]
fn a_sparkline_has_28_steps() {
    let mut display = Display::new();
    let values = [0_u8, 1, 6, 7, 8, 13, 14, 16, 21, 24, 25, 26, 28];
    display.screen.region(0..4, 0..13).unwrap().sparkline(&values, 28);
    display.flush();
    for (column, value) in (0..).zip(values) {
        let lines = (0..4).flat_map(|row| display.dots(row, column).rows());
        let expected = (0..28).map(|line| if line < 28 - value { 0 } else { 0b11111 });
        assert_eq!(Vec::from_iter(lines), Vec::from_iter(expected), "{value}");
    }
}

#[test]
fn big_digits_stand_in_the_middle_of_their_region() {
    let eight = "█▣█";
    for (rows, expected) in [
        (0..4, ["", eight, eight, ""]),
        (0..3, [eight, eight, "", "old"]),
        (1..4, ["old", eight, eight, ""]),
        (2..4, ["old", "old", eight, eight]),
    ] {
        let mut display = Display::showing(&["old"; 4]);
        display.screen.region(rows, 0..20).unwrap().big_digits("8");
        assert_eq!(display.rows(), expected);
    }
}
