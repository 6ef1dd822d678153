//! The bytes of small updates, worked out from the datasheets.

use charvfd::model::{
    FutabaM20SD03, Iee03601, NoritakeCU40026, Samsung16L102, Samsung20T201, Samsung40S203,
};

use super::Display;

fn right(text: &str, width: usize) -> String {
    format!("{text:>width$}")
}

#[test]
fn the_40s203_uses_each_short_move() {
    let mut display = Display::<Samsung40S203>::new();
    assert_eq!(display.show(&["12:00:00"]), b"12:00:00");
    assert_eq!(display.show(&["12:00:01"]), b"\x081");
    assert_eq!(display.show(&["12:00:01", "        x"]), b"\x0Ax");
    assert_eq!(display.show(&["12:00:01", "y       x"]), b"\x0Dy");
    assert_eq!(display.show(&["02:00:01", "y z     x"]), b"\x09z\x0C0");
    assert_eq!(display.show(&[&format!("02:00:01{}", right("far", 22))]), b"\x1B\x48\x1Bfar");
    assert_eq!(display.show(&["", ""]), b"\x0E");
}

#[test]
fn the_40s203_scrolls_and_leaves_that_mode_for_the_last_cell() {
    let mut display = Display::<Samsung40S203>::showing(&["first line", "second line"]);
    assert_eq!(display.show(&["second line", "third"]), b"\x12\x0A\x0Dthird");
    assert_eq!(display.show(&["third", "fourth"]), b"\x0A\x0Dfourth");
    let last = format!("fourth{}", right("!", 34));
    assert_eq!(display.show(&["third", &last]), b"\x11\x1B\x48\x4F!");
    assert_eq!(display.rows(), ["third", &last]);
}

#[test]
fn the_cu40026_scrolls_and_has_the_euro_sign_in_its_font() {
    let mut display = Display::<NoritakeCU40026>::showing(&["first line", "second line"]);
    assert_eq!(display.show(&["second line", "5€"]), b"\x12\x0A\x0D5\xAD");
    assert_eq!(display.rows(), ["second line", "5€"]);
}

#[test]
fn the_iee_sets_the_position_afresh_at_a_rows_edge() {
    let mut display = Display::<Iee03601>::new();
    assert_eq!(display.show(&[&right("a", 40), "b"]), b"\x0Ab\x1B\x27a");
    assert_eq!(display.show(&[&right("a", 40), "c"]), b"\x1B\x28c");
    // A character takes 270 us, and a tab 275.
    assert_eq!(display.show(&[&right("a", 40), "c d"]), b" d");
    assert_eq!(display.show(&["c d", "new"]), b"\x0Anew");
}

#[test]
fn the_futaba_erases_with_cr_and_lf_only_on_purpose() {
    let mut display = Display::<FutabaM20SD03>::showing(&["a long first line"]);
    assert_eq!(display.show(&["hi"]), b"\x0Dhi");
    assert_eq!(display.show(&["  x"]), b"\x0Ax");
    assert_eq!(display.show(&["y x"]), b"\x10\x00y");
}

#[test]
fn the_futaba_moves_a_marquee_with_one_byte_a_step() {
    let (mut display, text) =
        (Display::<FutabaM20SD03>::new(), "The quick brown fox jumps over the dog");
    let sent: Vec<_> = (0..6).map(|step| display.show(&[&text[step..step + 20]])).collect();
    assert_eq!(sent[1], [b"\x13", &text.as_bytes()[1..21]].concat());
    assert_eq!(sent[2..], [b"u", b"m", b"p", b"s"]);
    assert_eq!(display.rows(), [&text[5..25]]);
    assert_eq!(display.show(&["uick brown fox jumpS"]), b"\x12S");
}

#[test]
fn the_20t201_rewrites_one_cell_but_jumps_over_three() {
    let mut display = Display::<Samsung20T201>::showing(&["aaaaaaaaaaaaaaaaaaaa", "a"]);
    assert_eq!(display.show(&["aaaaaaaaaaaaaaaaaaaa", "ab b   b"]), b"b b\x02\x1Cb");
    assert_eq!(display.show(&["x", ""]), b"\x01x");
}

#[test]
fn the_16l102_joins_changes_that_are_one_cell_apart() {
    let mut display = Display::<Samsung16L102>::showing(&["0000000000000000"]);
    display.show(&["1010010.000000000"]);
    assert_eq!(display.rig.bench.received(), [&b"\x10101"[..], b"\x151", b"\x36\x01"]);
}
