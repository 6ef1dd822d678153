use charvfd::Glyph;
use charvfd::IoMode;
use charvfd::emulator::{Font, WriteMode};
use charvfd::model::Samsung20T201;

use super::*;

fn likely(bytes: &[u8]) -> Emulator {
    fed(Samsung20T201::new(), Unknowns::Likely, bytes)
}

fn contrary(bytes: &[u8]) -> Emulator {
    fed(Samsung20T201::new(), Unknowns::Contrary, bytes)
}

/// The positions that flash, counted from 1 as on the wire.
fn flashing(module: &Emulator) -> Vec<u8> {
    (1..=40).filter(|n| cell(module, (n - 1) / 20, (n - 1) % 20).is_flashing()).collect()
}

const EVERY_SETTING: &[u8] = b"\x02\x05\x03\x02\x04\x01\x05\x02\x07\x02\x08\x01\x09\x02\x0b\x02";

#[test]
fn every_setting_takes_effect() {
    let module = likely(EVERY_SETTING);
    let modes = module.modes();
    assert_eq!((cursor(&module), brightness(&module)), ((0, 4), (0, 10)));
    assert_eq!((modes.write_mode, modes.io_mode), (WriteMode::Decrement, IoMode::Handshake));
    assert_eq!((modes.flashing, modes.flash_rate), (true, Some(1)));
    assert_eq!((modes.font, modes.buffered), (Font::Katakana, true));
}

#[test]
fn the_defaults_hold_at_power_on_and_after_a_zero_parameter() {
    let zeros = b"\x02\0\x03\0\x04\0\x05\0\x07\0\x08\0\x09\0\x0b\0";
    let named = b"\x02\x01\x03\x01\x04\xff\x05\x01\x07\x01\x08\x30\x09\x01\x0b\x01";
    for bytes in [vec![], [EVERY_SETTING, zeros].concat(), [EVERY_SETTING, named].concat()] {
        let module = likely(&bytes);
        let modes = module.modes();
        assert_eq!((cursor(&module), brightness(&module)), ((0, 0), (254, 100)));
        assert_eq!((modes.write_mode, modes.io_mode), (WriteMode::Increment, IoMode::OneWay));
        assert_eq!((modes.flashing, modes.flash_rate), (false, Some(0x30)));
        assert_eq!((modes.font, modes.buffered), (Font::Western, false));
        assert_eq!(module.reports(), []);
    }
}

#[test]
fn parameters_out_of_range_change_nothing() {
    for [command, parameter] in [[2, 0x29], [3, 4], [5, 3], [7, 3], [9, 3], [0x0B, 3]] {
        let module = likely(&[EVERY_SETTING, &[command, parameter]].concat());
        assert_eq!(module.reports(), out_of_range(command, parameter));
        assert_eq!((module.modes(), cursor(&module)), (likely(EVERY_SETTING).modes(), (0, 4)));
    }
}

#[test]
fn positions_count_from_one() {
    let positions = [0x01, 0x14, 0x15, 0x28].map(|n| cursor(&likely(&[b'a', 0x02, n])));
    assert_eq!(positions, [(0, 0), (0, 19), (1, 0), (1, 19)]);
}

#[test]
fn the_cursor_steps_as_told_and_wraps_both_ways() {
    assert_eq!(text(&likely(b"\x02\x28ab")), ["b".into(), at(19, "a")]);
    assert_eq!(text(&likely(b"a\x03\x02bcd")), ["cb".into(), at(19, "d")]);
    assert_eq!(text(&likely(b"a\x03\x03bc")), ["ac", ""]);
}

#[test]
fn flash_ranges_add_up_and_show_while_flashing_is_on() {
    assert_eq!(flashing(&likely(b"\x06\x02\x03\x06\x14\x15\x07\x02")), [2, 3, 20, 21]);
    assert_eq!(flashing(&likely(b"\x06\x02\x03")), []);
    for module in [likely, contrary].map(|feed| feed(b"\x06\x02\x03\x07\x02\x06\0\0")) {
        assert_eq!((flashing(&module), module.reports()), (vec![], &[][..]));
    }
    assert_eq!(likely(b"\x06\x03\x02").reports(), out_of_range(0x06, 2));
    assert_eq!(likely(b"\x06\x01\x29").reports(), out_of_range(0x06, 0x29));
    assert_eq!(likely(b"\x06\x29\x01").reports(), out_of_range(0x06, 0x29));
}

#[test]
fn clear_erases_both_buffers_homes_and_ends_flashing() {
    let mut module = likely(b"abc\x06\x01\x03\x07\x02\x0b\x02def\x01");
    assert_eq!((text(&module), cursor(&module)), (vec![String::new(); 2], (0, 0)));
    assert!(!module.modes().flashing);
    module.feed(b"\x07\x02");
    assert_eq!(flashing(&module), []);
    module.feed(b"\x0c");
    assert_eq!(text(&module), ["", ""]);
}

#[test]
fn buffered_text_and_flash_marks_wait_to_be_printed() {
    let mut module = likely(b"old\x07\x02\x0b\x02new\x06\x04\x04");
    assert_eq!((text(&module)[0].as_str(), flashing(&module)), ("old", vec![]));
    module.feed(b"\x0c");
    assert_eq!((text(&module)[0].as_str(), flashing(&module)), ("   new", vec![4]));
    assert_eq!(cursor(&module), (0, 0));
    module.feed(b"\x02\x28z");
    assert_eq!((text(&module), cursor(&module)), (vec!["".into(), at(19, "z")], (0, 0)));
}

#[test]
fn fonts_share_the_screen_unless_contrary() {
    let bytes = b"\x7e\x7f\xec\x80\x09\x02\x80\xb1";
    assert_eq!(text(&likely(bytes))[0], "´█°Çαｱ");
    assert_eq!(text(&contrary(bytes))[0], "´█°ααｱ");
}

#[test]
fn the_datasheets_euro_sign_in_either_slot_numbering() {
    let euro = Glyph::new([b"..##.", b".#...", b"###..", b".#...", b"###..", b".#..#", b"..##."]);
    for (slot, code) in [(0x01, 0x18), (0x08, 0x1F), (0x18, 0x18), (0x1F, 0x1F)] {
        for columns in [[0x28, 0x7C, 0xAA, 0x82, 0x40], [0x29, 0x7D, 0xAB, 0x83, 0x41]] {
            let module = likely(&[&[0x0A, slot][..], &columns, &[code]].concat());
            assert_eq!(cell(&module, 0, 0).glyph(), Some(euro));
        }
    }
    assert_eq!(likely(b"\x0a\x09abcde").reports(), out_of_range(0x0A, 0x09));
    assert_eq!(text(&likely(b"\x18"))[0], "\u{FFFD}");
}

#[test]
fn a_zero_column_ends_a_glyph_only_if_contrary() {
    assert_eq!(text(&likely(b"\x0a\x01a\0bcd\x18"))[0], "▣");
    assert_eq!(text(&contrary(b"\x0a\x01a\0bcd\x18"))[0], "bcd\u{FFFD}");
}

#[test]
fn six_zeros_finish_any_command_without_a_report() {
    for command in [&b"\x0a\x01abcde"[..], b"\x06\x01\x02", b"\x02\x05"] {
        for (cut, feed) in (0..command.len()).flat_map(|cut| [likely, contrary].map(|f| (cut, f))) {
            let module = feed(&[&command[..cut], &[0; 6], b"ok"].concat());
            assert_eq!((text(&module)[0].as_str(), module.reports()), ("ok", &[][..]));
        }
    }
}

#[test]
fn the_reserved_codes_are_undefined() {
    assert_eq!(undefined_bytes(Samsung20T201::new()), Vec::from_iter(0x0D..=0x17));
}
