//! The 20T201DA2 and the US162SD03CB.

use charvfd::Glyph;
use charvfd::IoMode;
use charvfd::emulator::{Font, WriteMode};
use charvfd::model::{FutabaUS162, Samsung20T201};

use super::*;

on_family!(samsung_20t201: Samsung20T201, futaba_us162: FutabaUS162 => [
    every_setting_takes_effect,
    the_defaults_hold_at_power_on_and_after_a_zero_parameter,
    parameters_out_of_range_change_nothing,
    positions_count_from_one,
    the_cursor_steps_as_told_and_wraps_both_ways,
    flash_ranges_add_up_and_show_while_flashing_is_on,
    clear_erases_both_buffers_homes_and_ends_flashing,
    buffered_text_and_flash_marks_wait_to_be_printed,
    fonts_share_the_screen_unless_contrary,
    a_zero_column_ends_a_glyph_only_if_contrary,
    six_zeros_finish_any_command_without_a_report,
    the_reserved_codes_are_undefined,
]);

trait Sheet: Emulated + Copy + Default {
    /// The positions of the top row's last cell and of the bottom row's, as they are sent.
    const ROW_ENDS: [u8; 2];
    const LAST_COLUMN: u8 = Self::ROW_ENDS[0] - 1;
}

impl Sheet for Samsung20T201 {
    const ROW_ENDS: [u8; 2] = [0x14, 0x28];
}

impl Sheet for FutabaUS162 {
    const ROW_ENDS: [u8; 2] = [0x10, 0x20];
}

fn likely<M: Sheet>(bytes: &[u8]) -> Emulator {
    fed(M::default(), Unknowns::Likely, bytes)
}

fn contrary<M: Sheet>(bytes: &[u8]) -> Emulator {
    fed(M::default(), Unknowns::Contrary, bytes)
}

/// The positions that flash, counted from 1 as on the wire.
fn flashing(module: &Emulator) -> Vec<u8> {
    let width = module.columns();
    let is_flashing = |n: &u8| cell(module, (n - 1) / width, (n - 1) % width).is_flashing();
    (1..=2 * width).filter(is_flashing).collect()
}

const EVERY_SETTING: &[u8] = b"\x02\x05\x03\x02\x04\x01\x05\x02\x07\x02\x08\x01\x09\x02\x0b\x02";

fn every_setting_takes_effect<M: Sheet>() {
    let module = likely::<M>(EVERY_SETTING);
    let modes = module.modes();
    assert_eq!((cursor(&module), brightness(&module)), ((0, 4), (0, 10)));
    assert_eq!((modes.write_mode, modes.io_mode), (WriteMode::Decrement, IoMode::Handshake));
    assert_eq!((modes.flashing, modes.flash_rate), (true, Some(1)));
    assert_eq!((modes.font, modes.buffered), (Font::Katakana, true));
}

fn the_defaults_hold_at_power_on_and_after_a_zero_parameter<M: Sheet>() {
    let zeros = b"\x02\0\x03\0\x04\0\x05\0\x07\0\x08\0\x09\0\x0b\0";
    let named = b"\x02\x01\x03\x01\x04\xff\x05\x01\x07\x01\x08\x30\x09\x01\x0b\x01";
    for bytes in [vec![], [EVERY_SETTING, zeros].concat(), [EVERY_SETTING, named].concat()] {
        let module = likely::<M>(&bytes);
        let modes = module.modes();
        assert_eq!((cursor(&module), brightness(&module)), ((0, 0), (254, 100)));
        assert_eq!((modes.write_mode, modes.io_mode), (WriteMode::Increment, IoMode::OneWay));
        assert_eq!((modes.flashing, modes.flash_rate), (false, Some(0x30)));
        assert_eq!((modes.font, modes.buffered), (Font::Western, false));
        assert_eq!(module.reports(), []);
    }
}

fn parameters_out_of_range_change_nothing<M: Sheet>() {
    let beyond = M::ROW_ENDS[1] + 1;
    for [command, parameter] in [[2, beyond], [3, 4], [5, 3], [7, 3], [9, 3], [0x0B, 3]] {
        let module = likely::<M>(&[EVERY_SETTING, &[command, parameter]].concat());
        assert_eq!(module.reports(), out_of_range(command, parameter));
        assert_eq!((module.modes(), cursor(&module)), (likely::<M>(EVERY_SETTING).modes(), (0, 4)));
    }
}

fn positions_count_from_one<M: Sheet>() {
    let [top, bottom] = M::ROW_ENDS;
    let positions = [0x01, top, top + 1, bottom].map(|n| cursor(&likely::<M>(&[b'a', 0x02, n])));
    assert_eq!(positions, [(0, 0), (0, M::LAST_COLUMN), (1, 0), (1, M::LAST_COLUMN)]);
}

fn the_cursor_steps_as_told_and_wraps_both_ways<M: Sheet>() {
    let (end, last) = (M::ROW_ENDS[1], M::LAST_COLUMN.into());
    assert_eq!(text(&likely::<M>(&[0x02, end, b'a', b'b'])), ["b".into(), at(last, "a")]);
    assert_eq!(text(&likely::<M>(b"a\x03\x02bcd")), ["cb".into(), at(last, "d")]);
    assert_eq!(text(&likely::<M>(b"a\x03\x03bc")), ["ac", ""]);
}

fn flash_ranges_add_up_and_show_while_flashing_is_on<M: Sheet>() {
    assert_eq!(flashing(&likely::<M>(b"\x06\x02\x03\x06\x14\x15\x07\x02")), [2, 3, 20, 21]);
    assert_eq!(flashing(&likely::<M>(b"\x06\x02\x03")), []);
    for module in [likely::<M>, contrary::<M>].map(|feed| feed(b"\x06\x02\x03\x07\x02\x06\0\0")) {
        assert_eq!((flashing(&module), module.reports()), (vec![], &[][..]));
    }
    assert_eq!(likely::<M>(b"\x06\x03\x02").reports(), out_of_range(0x06, 2));
    let (end, beyond) = (M::ROW_ENDS[1], M::ROW_ENDS[1] + 1);
    assert_eq!(flashing(&likely::<M>(&[0x06, end, end, 0x07, 0x02])), [end]);
    assert_eq!(likely::<M>(&[0x06, 0x01, beyond]).reports(), out_of_range(0x06, beyond));
    assert_eq!(likely::<M>(&[0x06, beyond, 0x01]).reports(), out_of_range(0x06, beyond));
}

fn clear_erases_both_buffers_homes_and_ends_flashing<M: Sheet>() {
    let mut module = likely::<M>(b"abc\x06\x01\x03\x07\x02\x0b\x02def\x01");
    assert_eq!((text(&module), cursor(&module)), (vec![String::new(); 2], (0, 0)));
    assert!(!module.modes().flashing);
    module.feed(b"\x07\x02");
    assert_eq!(flashing(&module), []);
    module.feed(b"\x0c");
    assert_eq!(text(&module), ["", ""]);
}

fn buffered_text_and_flash_marks_wait_to_be_printed<M: Sheet>() {
    let mut module = likely::<M>(b"old\x07\x02\x0b\x02new\x06\x04\x04");
    assert_eq!((text(&module)[0].as_str(), flashing(&module)), ("old", vec![]));
    module.feed(b"\x0c");
    assert_eq!((text(&module)[0].as_str(), flashing(&module)), ("   new", vec![4]));
    assert_eq!(cursor(&module), (0, 0));
    module.feed(&[0x02, M::ROW_ENDS[1], b'z']);
    let last = at(M::LAST_COLUMN.into(), "z");
    assert_eq!((text(&module), cursor(&module)), (vec!["".into(), last], (0, 0)));
}

fn fonts_share_the_screen_unless_contrary<M: Sheet>() {
    let bytes = b"\x7e\x7f\xec\x80\x09\x02\x80\xb1";
    assert_eq!(text(&likely::<M>(bytes))[0], "´█°Çαｱ");
    assert_eq!(text(&contrary::<M>(bytes))[0], "´█°ααｱ");
}

fn a_zero_column_ends_a_glyph_only_if_contrary<M: Sheet>() {
    assert_eq!(text(&likely::<M>(b"\x0a\x01a\0bcd\x18"))[0], "▣");
    assert_eq!(text(&contrary::<M>(b"\x0a\x01a\0bcd\x18"))[0], "bcd\u{FFFD}");
}

fn six_zeros_finish_any_command_without_a_report<M: Sheet>() {
    for command in [&b"\x0a\x01acegi"[..], b"\x06\x01\x02", b"\x02\x05"] {
        for (cut, feed) in
            (0..command.len()).flat_map(|cut| [likely::<M>, contrary::<M>].map(|f| (cut, f)))
        {
            let module = feed(&[&command[..cut], &[0; 6], b"ok"].concat());
            assert_eq!((text(&module)[0].as_str(), module.reports()), ("ok", &[][..]));
        }
    }
}

fn the_reserved_codes_are_undefined<M: Sheet>() {
    assert_eq!(undefined_bytes(M::default()), Vec::from_iter(0x0D..=0x17));
}

#[test]
fn the_datasheets_euro_sign_in_either_slot_numbering() {
    let euro = Glyph::new([b"..##.", b".#...", b"###..", b".#...", b"###..", b".#..#", b"..##."]);
    for (slot, code) in [(0x01, 0x18), (0x08, 0x1F), (0x18, 0x18), (0x1F, 0x1F)] {
        for columns in [[0x28, 0x7C, 0xAA, 0x82, 0x40], [0x29, 0x7D, 0xAB, 0x83, 0x41]] {
            let module = likely::<Samsung20T201>(&[&[0x0A, slot][..], &columns, &[code]].concat());
            assert_eq!(cell(&module, 0, 0).glyph(), Some(euro));
        }
    }
    assert_eq!(likely::<Samsung20T201>(b"\x0a\x09abcde").reports(), out_of_range(0x0A, 0x09));
    assert_eq!(text(&likely::<Samsung20T201>(b"\x18"))[0], "\u{FFFD}");
}

#[test]
fn the_us162_takes_only_slots_1_to_8_and_columns_with_bit_0_set() {
    // Figure 8 has dot 1-1 at bit 1 of the first column, 3-4 at bit 4, and 5-7 at bit 7.
    let dots = Glyph::new([b"#....", b".....", b".....", b"..#..", b".....", b".....", b"....#"]);
    for (slot, code) in [(0x01, 0x18), (0x08, 0x1F)] {
        let module = likely::<FutabaUS162>(&[0x0A, slot, 0x03, 0x01, 0x11, 0x01, 0x81, code]);
        assert_eq!((cell(&module, 0, 0).glyph(), module.reports()), (Some(dots), &[][..]));
    }
    for slot in [0x09, 0x18] {
        let module = likely::<FutabaUS162>(&[0x0A, slot, 1, 1, 1, 1, 1]);
        assert_eq!(module.reports(), out_of_range(0x0A, slot));
    }
    let module = likely::<FutabaUS162>(b"\x0a\x01\x03\x01\x10\x01\x81\x18");
    assert_eq!(module.reports(), [Report::Forbidden { command: 0x0A }]);
    assert_eq!(cell(&module, 0, 0).glyph(), Some(dots));
}

#[test]
fn the_fonts_differ_at_their_ends() {
    let bytes = b"\xf2\xf3\xf4\xf6\x09\x02\xf2\xf3\xf7\xf8|";
    assert_eq!(text(&likely::<Samsung20T201>(bytes))[0], "ﾀ･ﾆｺﾀ･çñ|");
    assert_eq!(text(&likely::<FutabaUS162>(bytes))[0], "ﾀ･  ﾀﾟ  |");
}
