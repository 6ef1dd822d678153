use charvfd::emulator::Output;
use charvfd::model::Samsung16L102;
use charvfd::{Glyph, Punctuation};

use super::*;

/// A module that was started up blank, and then given `frames`.
fn after(frames: &[&[u8]]) -> Emulator {
    let mut module = Emulator::new(Samsung16L102::new());
    module.feed(&[&[0x30][..], &[0; 16]].concat());
    module.feed(&[&[0x10][..], &[b' '; 16]].concat());
    module.feed(&[0x70]);
    frames.iter().for_each(|frame| module.feed(frame));
    module
}

#[test]
fn it_starts_dark_and_dim_with_undefined_ram() {
    let mut module = Emulator::new(Samsung16L102::new());
    assert_eq!((module.output(), brightness(&module)), (Output::AllOff, (0, 50)));
    assert_eq!(module.to_string(), " ".repeat(16));
    module.feed(&[0x70]);
    assert_eq!(module.rows(), ["\u{FFFD}".repeat(16)]);
    assert_eq!((cell(&module, 0, 0).code(), cell(&module, 0, 0).punctuation()), (None, None));
}

#[test]
fn one_zero_clears_the_marks_of_one_digit_only() {
    let module = fed(Samsung16L102::new(), Unknowns::Likely, &[0x30, 0x00]);
    let marks = [0, 1].map(|column| cell(&module, 0, column).punctuation());
    assert_eq!(marks, [Some(Punctuation::empty()), None]);
}

#[test]
fn text_runs_to_the_end_of_its_frame_and_wraps() {
    assert_eq!(text(&after(&[b"\x1eabcP", b"\x12\x08\x1a\x7f\xf8"])), ["cP≤Ω▒°        ab"]);
}

#[test]
fn marks_advance_wrap_and_ignore_the_high_bits() {
    let module = after(&[b"\x10123", b"\x3f\x00\xff\x01\x02"]);
    let marks = [0, 1, 2].map(|column| cell(&module, 0, column).punctuation().unwrap());
    assert_eq!(marks, [Punctuation::COMMA, Punctuation::DOT, Punctuation::TAIL]);
    assert_eq!((module.to_string().trim_end(), text(&module)[0].as_str()), ("1,2.3,", "123"));
}

#[test]
fn the_datasheets_pound_sign() {
    let pound = Glyph::new([b"..##.", b".#..#", b".#...", b"####.", b".#...", b".#...", b"#####"]);
    let module = after(&[b"\x23\x48\x7e\x49\x49\x42", b"\x10\x03\x04"]);
    assert_eq!(cell(&module, 0, 0).glyph(), Some(pound));
    assert_eq!(text(&module), ["▣\u{FFFD}"]);
}

#[test]
fn glyph_slots_advance_and_a_cut_off_glyph_is_dropped() {
    let module = after(&[b"\x2f\0\0\0\0\0\xff\xff\xff\xff\xff\x01\x02", b"\x10\x07\x00\x01"]);
    let glyphs = [0, 1, 2].map(|column| cell(&module, 0, column).glyph());
    assert_eq!(glyphs, [Some(Glyph::BLANK), Some(Glyph::FULL), None]);
    assert!(!module.modes().mid_command);
}

#[test]
fn eight_brightness_levels() {
    for (level, percent) in (0..).zip([50, 56, 62, 69, 75, 81, 87, 94]) {
        assert_eq!(brightness(&after(&[&[0x53], &[0x50 + level]])), (level, percent));
        assert_eq!(brightness(&after(&[&[0x58 + level]])), (level, percent));
    }
}

#[test]
fn digits_beyond_the_length_are_dark() {
    let digits = [0x60, 0x61, 0x67, 0x69].map(|n| after(&[&[0x62], &[n]]).modes().digits);
    assert_eq!(digits, [16, 9, 15, 9]);
    assert_eq!(text(&after(&[b"\x100123456789", &[0x61]])), ["012345678"]);
}

#[test]
fn all_on_and_all_off_leave_the_ram_alone() {
    assert_eq!(text(&after(&[b"\x10a", &[0x71]])), [""]);
    assert_eq!(text(&after(&[b"\x10a", &[0x72]])), ["█".repeat(16)]);
    assert_eq!(after(&[&[0x73]]).output(), Output::AllOn);
    assert_eq!(text(&after(&[b"\x10a", &[0x73], &[0x70]])), ["a"]);
}

#[test]
fn a_command_needs_a_frame_of_its_own() {
    let module = after(&[&[0x57, 0x71]]);
    assert_eq!(module.output(), Output::Normal);
    assert_eq!(module.reports(), [Report::UndefinedByte { byte: 0x71 }]);
}

#[test]
fn the_controllers_port_command_changes_nothing_on_the_tube() {
    for byte in 0x40..=0x4F {
        let module = after(&[b"\x10a", &[byte]]);
        assert_eq!((text(&module)[0].as_str(), module.reports()), ("a", &[][..]));
    }
    assert_eq!(after(&[&[0x40, 0x57]]).reports(), [Report::UndefinedByte { byte: 0x57 }]);
}

#[test]
fn other_first_bytes_are_undefined() {
    let expected: Vec<u8> = (0x00..=0x0F).chain(0x80..=0xFF).collect();
    assert_eq!(undefined_bytes(Samsung16L102::new()), expected);
}
