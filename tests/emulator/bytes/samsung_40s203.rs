use std::time::Duration;

use charvfd::emulator::{Font, WriteMode};
use charvfd::model::Samsung40S203;
use charvfd::{CursorStyle, Glyph};

use super::*;

fn likely(bytes: &[u8]) -> Emulator {
    fed(Samsung40S203::new(), Unknowns::Likely, bytes)
}

fn contrary(bytes: &[u8]) -> Emulator {
    fed(Samsung40S203::new(), Unknowns::Contrary, bytes)
}

fn define(code: u8) -> [u8; 8] {
    [0x1B, 0x43, code, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF]
}

#[test]
fn initialise_restores_the_power_on_state() {
    for module in [likely(b""), likely(b"abc\x12\x16\x19\x1bT\x01\x1bL\x00\x1bI")] {
        assert_eq!(module.rows(), [" ".repeat(40), " ".repeat(40)]);
        assert_eq!((cursor(&module), brightness(&module)), ((0, 0), (3, 100)));
        assert_eq!(module.cursor_style(), CursorStyle::Underline);
        let modes = module.modes();
        assert_eq!((modes.write_mode, modes.font), (WriteMode::Increment, Font::Western));
        assert_eq!(modes.blink_period, Some(Duration::from_millis(600)));
    }
}

#[test]
fn cursor_moves_keep_to_the_edge_rules() {
    for (mode, from, control, to) in [
        (0x11, 0x00, 0x08, (0, 0)),
        (0x11, 0x28, 0x08, (0, 39)),
        (0x12, 0x28, 0x08, (0, 39)),
        (0x11, 0x27, 0x09, (1, 0)),
        (0x11, 0x4F, 0x09, (0, 0)),
        (0x12, 0x4F, 0x09, (1, 0)),
        (0x11, 0x03, 0x0A, (1, 3)),
        (0x12, 0x03, 0x0A, (1, 3)),
        (0x11, 0x2B, 0x0A, (0, 3)),
        (0x12, 0x2B, 0x0A, (1, 3)),
        (0x11, 0x2B, 0x0C, (0, 0)),
        (0x11, 0x2B, 0x0D, (1, 0)),
        (0x11, 0x2B, 0x0E, (1, 3)),
    ] {
        let module = likely(&[mode, 0x1B, 0x48, from, control]);
        assert_eq!(cursor(&module), to, "{control:02X}h at {from:02X}h after {mode:02X}h");
    }
}

#[test]
fn the_last_cell_wraps_in_dc1_and_scrolls_at_once_in_dc2() {
    assert_eq!(text(&likely(b"\x12\x11\x1bH\x4fab")), ["b".into(), at(39, "a")]);
    assert_eq!(text(&likely(b"top\x12\x1bH\x4fa")), [at(39, "a"), "".into()]);
    assert_eq!(text(&likely(b"top\x12\x1bH\x28low\n")), ["low", ""]);
    assert_eq!(text(&likely(b"top\x12\x1bH\x28low\x1bH\x4f\t")), ["low", ""]);
}

#[test]
fn clear_erases_without_moving() {
    assert_eq!(text(&likely(b"abc\nd\x0ee")), ["", "    e"]);
}

#[test]
fn a_position_past_the_end_is_ignored() {
    let module = likely(b"a\x1bH\x50b");
    assert_eq!(text(&module), ["ab", ""]);
    assert_eq!(module.reports(), out_of_range(0x1B, 0x50));
}

#[test]
fn four_cursor_styles() {
    use CursorStyle::*;
    let styles = [0x14, 0x15, 0x16, 0x17].map(|code| likely(&[0x15, code]).cursor_style());
    assert_eq!(styles, [Underline, BlinkingBlock, Hidden, BlinkingUnderline]);
}

#[test]
fn brightness_has_four_bands() {
    let levels =
        [0x3F, 0x40, 0x7F, 0x80, 0xBF, 0xC0].map(|n| brightness(&likely(&[0x1B, 0x4C, n])));
    assert_eq!(levels, [(0, 25), (1, 50), (1, 50), (2, 75), (2, 75), (3, 100)]);
}

#[test]
fn the_blink_period_counts_thirty_milliseconds() {
    let periods = [1, 0xFF, 0].map(|n| likely(&[0x1B, 0x54, n]).modes().blink_period.unwrap());
    assert_eq!(periods, [30, 7650, 7680].map(Duration::from_millis));
}

#[test]
fn fonts_share_the_screen_unless_contrary() {
    let bytes = b"\x7f\xbe\xe9\x19\xb1\xe9\xff";
    assert_eq!(text(&likely(bytes))[0], "¥█éｱ円♪");
    assert_eq!(text(&contrary(bytes))[0], "¥ｾ円ｱ円♪");
    assert_eq!(text(&likely(b"\x19\x18\xe9\x81"))[0], "é\u{FFFD}");
}

#[test]
fn the_font_jumper_applies_at_every_reset() {
    let mut module = Emulator::new(Samsung40S203::new()).with_font_jumper(Font::Katakana);
    assert_eq!(module.modes().font, Font::Katakana);
    module.feed(b"\x18\x1bI\xb1");
    assert_eq!(text(&module)[0], "ｱ");
}

#[test]
fn the_datasheets_letter_s() {
    let module = likely(&[0x1B, 0x43, 0xA0, 0x3E, 0x04, 0x07, 0xE1, 0x03, 0xA0]);
    let s = Glyph::new([b".####", b"#....", b"#....", b".###.", b"....#", b"....#", b"####."]);
    let shown = cell(&module, 0, 0);
    assert_eq!((shown.code(), shown.glyph(), shown.character()), (Some(0xA0), Some(s), None));
    assert_eq!(text(&module)[0], Cell::USER_GLYPH.to_string());
}

#[test]
fn a_glyph_over_a_character_on_show_replaces_it_unless_contrary() {
    let bytes = [b"a", &define(b'a')[..], b"a"].concat();
    assert_eq!(text(&likely(&bytes))[0], "▣▣");
    assert_eq!(text(&contrary(&bytes))[0], "a▣");
}

#[test]
fn a_seventeenth_glyph_evicts_the_oldest() {
    let mut bytes: Vec<u8> = (b'A'..=b'P').chain(*b"AQ").flat_map(define).collect();
    bytes.extend(b"ABCQ");
    assert_eq!(text(&likely(&bytes))[0], "A▣▣▣");
    assert_eq!(text(&contrary(&bytes))[0], "▣B▣▣");
}

#[test]
fn a_glyph_destroys_the_control_at_its_code() {
    assert_eq!(text(&likely(&[&define(0x0E)[..], b"a\x0e"].concat()))[0], "a▣");
    let mut module = likely(&[&define(0x1B)[..], b"\x1bI"].concat());
    assert_eq!(text(&module)[0], "▣I");
    module.power_cycle();
    module.feed(b"\x1bH\x01a");
    assert_eq!(text(&module)[0], " a");
}

#[test]
fn initialise_keeps_glyphs_and_brightness_only_if_contrary() {
    let bytes = [&define(b'a')[..], b"\x1bL\x00\x1bIa"].concat();
    assert_eq!((text(&likely(&bytes))[0].as_str(), brightness(&likely(&bytes)).1), ("a", 100));
    assert_eq!((text(&contrary(&bytes))[0].as_str(), brightness(&contrary(&bytes)).1), ("▣", 25));
}

#[test]
fn six_zeros_finish_any_command_without_a_report() {
    for command in [&define(0x01)[..], b"\x1bH\x01", b"\x1bL\x01", b"\x1bT\x01"] {
        for cut in 0..command.len() {
            let module = likely(&[&command[..cut], &[0; 6], b"\x1bIok"].concat());
            assert_eq!((text(&module)[0].as_str(), module.reports()), ("ok", &[][..]));
        }
    }
}

#[test]
fn undefined_bytes_are_reported() {
    let expected = [1, 2, 3, 4, 5, 6, 7, 0x0B, 0x0F, 0x10, 0x13, 0x1A, 0x1C, 0x1D, 0x1E, 0x1F];
    assert_eq!(undefined_bytes(Samsung40S203::new()), expected);
    let module = likely(b"\x1bZa");
    assert_eq!(module.reports(), [Report::UndefinedByte { byte: b'Z' }]);
    assert_eq!(text(&module)[0], "a");
}
