//! `vfd decode`.

use std::fs;

use crate::input::utf16;
use crate::support::{IEE, L16, M20, MD8, S40, Scratch, T20, models};

const HEX: &[&str] = &["decode", "--hex", "-"];

#[test]
fn a_capture_becomes_a_list_and_the_screen() {
    let file = Scratch::new("capture.bin");
    fs::write(file.path(), b"\x10\x02Hi\x14\x04").unwrap();
    let listing = "\
000000  10 02                    DP: move to row 0, column 2
000002  48 69                    text \"Hi\"
000004  14                       UNDEFINED
000005  04                       INCOMPLETE: the input ends in this command

";
    assert_eq!(
        M20.output(&["decode", file.path()], ""),
        listing.to_owned() + &M20.screen(&["  Hi"])
    );
}

#[test]
fn each_module_flags_its_own_undefined_bytes_and_half_commands() {
    for (model, bytes) in
        [(S40, b"\x13\x1B"), (M20, b"\x03\x10"), (IEE, b"\x80\x1B"), (T20, b"\x0D\x02")]
    {
        let listing = model.output(&["decode", "-"], bytes);
        let lines: Vec<_> = listing.lines().collect();
        assert!(lines[0].ends_with("UNDEFINED") && lines[1].contains("INCOMPLETE"), "{listing}");
    }
    let listing = L16.output(HEX, "80 | 20 48 7E");
    assert!(listing.contains("UNDEFINED") && listing.contains("cut off"), "{listing}");
    assert!(MD8.output(HEX, "E9").contains("FORBIDDEN"));
}

#[test]
fn what_dump_prints_decodes_to_the_same_screen() {
    for model in models() {
        let input = "first\n1,2.5 €\nGrüße\n";
        let listing = model.output(HEX, model.output(&["--dump", "pipe"], input));
        assert_eq!(listing.split_once("\n\n").unwrap().1, model.output(&["pipe"], input));
    }
}

#[test]
fn bars_and_line_ends_close_a_frame() {
    let start_up = crate::dump::start_up(L16);
    let listing = L16.output(HEX, format!("{start_up}\n10 41 | 12 42\r\n14 43"));
    assert!(listing.ends_with(&L16.screen(&["A B C"])), "{listing}");
    L16.run(HEX, "10 ".repeat(5000)).assert_fails(1, "line 1: a /SEL frame of over 4096 bytes");
}

#[test]
fn common_hex_forms_give_the_same_listing() {
    let expected = S40.output(&["decode", "-"], b"\x1BH\x05Ok");
    for form in [
        "1B 48 05 4F 6B\n",
        "1b48054f6b",
        "1b4\x1B[1m8\n054f6b",
        "{ 0x1B, 0x48, 0x5, /// move\n 0X4f, 0x6b };",
        "\"\\x1b\\x48\\x05\\x4f\\x6b\"",
        "# a comment\r\n1Bh\t48h $05 4F:6B",
        "1B-48-05-4F-6B",
    ] {
        assert_eq!(S40.output(HEX, form), expected, "{form}");
    }
    assert_eq!(S40.output(HEX, utf16("\u{FEFF}1B 48 05 4F 6B\r\n", u16::to_le_bytes)), expected);
    assert!(S40.output(HEX, "41".repeat(80)).ends_with(&S40.screen(&[&*"A".repeat(40); 2])));
}

#[test]
fn what_is_not_hex_is_refused_with_its_line() {
    for (input, words) in [
        ("1B\n49 hello\n", "line 2: \"hello\" is not hex"),
        ("1B 4\n", "line 1: \"4\" is not hex"),
        ("0x", "line 1: \"0x\" is not hex"),
        ("00000000: 1b49  .I\n", "offset column"),
        ("000000 1b 49\n000002\n", "offset column"),
    ] {
        S40.run(HEX, input).assert_fails(1, words);
    }
}
