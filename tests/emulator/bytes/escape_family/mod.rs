//! What the sheets of the 40S203DA3, the CU40026-TW200A and the 20S401DA1 have in common.

mod noritake_cu40026;
mod published;
mod samsung_20s401;
mod two_rows;

use std::time::Duration;

use charvfd::emulator::{Font, WriteMode};
use charvfd::model::{NoritakeCU40026, Samsung20S401, Samsung40S203};
use charvfd::{CursorStyle, Glyph};

use super::Unknowns::{Contrary, Likely};
use super::*;

fn family(unknowns: Unknowns, bytes: &[u8]) -> [Emulator; 3] {
    [
        fed(Samsung40S203::new(), unknowns, bytes),
        fed(NoritakeCU40026::new(), unknowns, bytes),
        fed(Samsung20S401::new(), unknowns, bytes),
    ]
}

fn top_rows(unknowns: Unknowns, bytes: &[u8]) -> [String; 3] {
    family(unknowns, bytes).map(|module| text(&module).swap_remove(0))
}

fn define(code: u8) -> [u8; 8] {
    [0x1B, 0x43, code, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF]
}

#[test]
fn initialise_restores_the_power_on_state() {
    use CursorStyle::{Hidden, Underline};
    for bytes in [&b""[..], b"abc\x12\x15\x19\x1bT\x01\x1bL\x00\x1bI"] {
        let modules = family(Likely, bytes);
        let own = modules.each_ref().map(|it| (it.columns(), it.row_count(), it.cursor_style()));
        assert_eq!(own, [(40, 2, Underline), (40, 2, Underline), (20, 4, Hidden)]);
        for module in modules {
            assert_eq!(module.rows().concat(), " ".repeat(80));
            assert_eq!((cursor(&module), brightness(&module)), ((0, 0), (3, 100)));
            let modes = module.modes();
            assert_eq!((modes.write_mode, modes.font), (WriteMode::Increment, Font::Western));
            assert_eq!(modes.blink_period, Some(Duration::from_millis(600)));
        }
    }
}

#[test]
fn clear_erases_without_moving() {
    for module in family(Likely, b"\x1bH\x4ez\x0cabc\x0ed") {
        assert_eq!(text(&module).concat(), "   d");
    }
}

#[test]
fn a_position_past_the_end_is_ignored() {
    for module in family(Likely, b"a\x1bH\x50b") {
        assert_eq!(text(&module).concat(), "ab");
        assert_eq!(module.reports(), out_of_range(0x1B, 0x50));
    }
}

#[test]
fn four_cursor_styles_of_which_the_20s401_has_two() {
    use CursorStyle::*;
    for (code, styles) in [
        (0x14, [Underline, Underline, Hidden]),
        (0x15, [BlinkingBlock; 3]),
        (0x16, [Hidden; 3]),
        (0x17, [BlinkingUnderline, BlinkingUnderline, Hidden]),
    ] {
        assert_eq!(family(Likely, &[0x15, code]).map(|module| module.cursor_style()), styles);
    }
}

#[test]
fn brightness_has_four_bands() {
    let bands = [(0x00, 0x3F, 25), (0x40, 0x7F, 50), (0x80, 0xBF, 75), (0xC0, 0xFF, 100)];
    for (level, (first, last, percent)) in (0..).zip(bands) {
        for data in [first, last] {
            let shown = family(Likely, &[0x1B, 0x4C, data]).map(|module| brightness(&module));
            assert_eq!(shown, [(level, percent); 3]);
        }
    }
}

#[test]
fn the_blink_period_counts_thirty_milliseconds() {
    for (data, millis) in [(0x01, 30), (0xFF, 7650), (0x00, 7680)] {
        let periods = family(Likely, &[0x1B, 0x54, data]).map(|it| it.modes().blink_period);
        assert_eq!(periods, [Some(Duration::from_millis(millis)); 3]);
    }
}

#[test]
fn fonts_share_the_screen_which_only_the_noritakes_sheet_promises() {
    let bytes = b"\x7f\xbe\xe9\x19\xb1\xe9\xff";
    assert_eq!(top_rows(Likely, bytes), ["¥█éｱ円♪"; 3]);
    assert_eq!(top_rows(Contrary, bytes), ["¥ｾ円ｱ円♪", "¥█éｱ円♪", "¥ｾ円ｱ円♪"]);
    assert_eq!(top_rows(Likely, b"\x19\x18\xe9\x81"), ["é\u{FFFD}"; 3]);
}

#[test]
fn the_font_jumper_applies_at_every_reset() {
    for module in family(Likely, b"") {
        let mut module = module.with_font_jumper(Font::Katakana);
        assert_eq!(module.modes().font, Font::Katakana);
        module.feed(b"\x18\x1bI\xb1");
        assert_eq!(text(&module)[0], "ｱ");
    }
}

#[test]
fn the_datasheets_glyphs() {
    let s = Glyph::new([b".####", b"#....", b"#....", b".###.", b"....#", b"....#", b"####."]);
    let mark = Glyph::new([b"..#..", b"..#..", b"..#..", b"..#..", b".....", b".....", b"..#.."]);
    for (bytes, glyph) in [
        ([0x1B, 0x43, 0xA0, 0x3E, 0x04, 0x07, 0xE1, 0x03, 0xA0], s),
        ([0x1B, 0x43, 0xA0, 0x84, 0x10, 0x02, 0x00, 0x01, 0xA0], mark),
    ] {
        for module in family(Likely, &bytes) {
            let shown = cell(&module, 0, 0);
            assert_eq!((shown.code(), shown.glyph()), (Some(0xA0), Some(glyph)));
            assert_eq!(shown.character(), None);
            assert_eq!(text(&module)[0], Cell::USER_GLYPH.to_string());
        }
    }
}

#[test]
fn a_glyph_over_a_character_on_show_replaces_it_unless_contrary() {
    let bytes = [b"a", &define(b'a')[..], b"a"].concat();
    assert_eq!(top_rows(Likely, &bytes), ["▣▣"; 3]);
    assert_eq!(top_rows(Contrary, &bytes), ["a▣"; 3]);
}

#[test]
fn a_seventeenth_glyph_evicts_the_oldest() {
    let mut bytes: Vec<u8> = (b'A'..=b'P').chain(*b"AQ").flat_map(define).collect();
    bytes.extend(b"ABCQ");
    assert_eq!(top_rows(Likely, &bytes), ["A▣▣▣"; 3]);
    assert_eq!(top_rows(Contrary, &bytes), ["▣B▣▣"; 3]);
}

#[test]
fn a_glyph_destroys_the_control_at_its_code() {
    for code in 0..0x20 {
        let bytes = [&define(code)[..], &[b'a', code, b'I']].concat();
        assert_eq!(top_rows(Likely, &bytes), ["a▣I"; 3], "{code:02X}h");
    }
    for mut module in family(Likely, &define(0x1B)) {
        module.power_cycle();
        module.feed(b"\x1bH\x01a");
        assert_eq!(text(&module)[0], " a");
    }
}

#[test]
fn initialise_keeps_glyphs_and_brightness_only_on_a_contrary_samsung() {
    let bytes = [&define(b'a')[..], b"\x1bL\x00\x1bIa"].concat();
    let percents = |unknowns| family(unknowns, &bytes).map(|module| brightness(&module).1);
    assert_eq!(top_rows(Likely, &bytes), ["a"; 3]);
    assert_eq!(top_rows(Contrary, &bytes), ["▣", "a", "▣"]);
    assert_eq!((percents(Likely), percents(Contrary)), ([100; 3], [25, 100, 25]));
}

#[test]
fn six_zeros_finish_any_command_without_a_report() {
    for command in [&define(0x01)[..], b"\x1bH\x01", b"\x1bL\x01", b"\x1bT\x01"] {
        for cut in 0..command.len() {
            for module in family(Likely, &[&command[..cut], &[0; 6], b"\x1bIok"].concat()) {
                assert_eq!((text(&module)[0].as_str(), module.reports()), ("ok", &[][..]));
            }
        }
    }
}

#[test]
fn undefined_bytes_are_reported() {
    let expected = |own: &[u8]| {
        let mut bytes = [&[1, 2, 3, 4, 5, 6, 7, 0x0B, 0x10, 0x1C, 0x1D, 0x1E, 0x1F], own].concat();
        bytes.sort();
        bytes
    };
    assert_eq!(undefined_bytes(Samsung40S203::new()), expected(&[0x0F, 0x13, 0x1A]));
    assert_eq!(undefined_bytes(NoritakeCU40026::new()), expected(&[]));
    assert_eq!(undefined_bytes(Samsung20S401::new()), expected(&[0x0F, 0x1A]));
    for module in family(Likely, b"\x1bZa") {
        assert_eq!(module.reports(), [Report::UndefinedByte { byte: b'Z' }]);
        assert_eq!(text(&module)[0], "a");
    }
    assert_eq!(family(Likely, b"\x1bS").map(|module| module.reports().len()), [1, 0, 1]);
}
