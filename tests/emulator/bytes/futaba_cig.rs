//! The 8-MD-06INKM and the 16-SD-13GINK.

use charvfd::Glyph;
use charvfd::emulator::Output;
use charvfd::model::futaba_cig::AddressOrder;
use charvfd::model::{Futaba8MD06, Futaba16SD13};

use super::*;

on_family!(futaba_8md06: Futaba8MD06, futaba_16sd13: Futaba16SD13 => [
    it_starts_as_table_3_says,
    text_is_dark_until_both_dimming_and_the_lights_are_set,
    text_runs_past_the_glass_and_wraps_after_24_addresses,
    dimming_stops_at_240,
    the_timing_sets_how_many_digits_are_scanned,
    glyph_columns_have_their_top_dot_in_bit_0,
    a_glyph_after_the_last_slot_wraps_unless_contrary,
    half_a_glyph_is_dropped_unless_contrary,
    stand_by_is_dark_and_keeps_the_screen,
    stand_by_takes_text_unless_contrary,
    what_the_sheet_says_not_to_use_is_reported,
    bytes_outside_the_list_of_commands_are_undefined,
    a_frame_holds_one_command,
]);

trait Sheet: Emulated + Copy + Default {
    const DIGITS: u8;
}

impl Sheet for Futaba8MD06 {
    const DIGITS: u8 = 8;
}

impl Sheet for Futaba16SD13 {
    const DIGITS: u8 = 16;
}

/// A module that was set up as in the sheet's flowchart, and then got `frames`.
fn lit<M: Sheet>(model: M, unknowns: Unknowns, frames: &[&[u8]]) -> Emulator {
    let mut module = Emulator::new(model).with_unknowns(unknowns);
    let set_up: [&[u8]; 3] = [&[0xE0, M::DIGITS - 1], &[0xE4, 0xF0], &[0xE8]];
    set_up.iter().chain(frames).for_each(|frame| module.feed(frame));
    module
}

fn after<M: Sheet>(frames: &[&[u8]]) -> Emulator {
    lit(M::default(), Unknowns::Likely, frames)
}

fn contrary<M: Sheet>(frames: &[&[u8]]) -> Emulator {
    lit(M::default(), Unknowns::Contrary, frames)
}

fn underlined(module: &Emulator) -> Vec<u8> {
    (0..module.columns()).filter(|&column| cell(module, 0, column).is_underlined()).collect()
}

fn it_starts_as_table_3_says<M: Sheet>() {
    let mut cycled = after::<M>(&[b"\x20old", b"\x47abcde", b"\x60\x01", b"\xe0\x02", b"\xed"]);
    cycled.power_cycle();
    for mut module in [Emulator::new(M::default()), cycled] {
        assert_eq!((module.row_count(), module.columns()), (1, M::DIGITS));
        assert_eq!((module.output(), brightness(&module)), (Output::AllOff, (0, 0)));
        assert_eq!((module.modes().digits, underlined(&module)), (16, vec![]));
        assert!((0..M::DIGITS).all(|column| cell(&module, 0, column).code() == Some(0x20)));
        module.feed(b"\x20\x07");
        assert_eq!(cell(&module, 0, 0).glyph(), Some(Glyph::BLANK));
    }
}

fn text_is_dark_until_both_dimming_and_the_lights_are_set<M: Sheet>() {
    let mut module = fed(M::default(), Unknowns::Likely, b"\x21Hi");
    let steps: [(&[u8], _); 5] =
        [(b"\xe8", ""), (b"\xe4\x01", " Hi"), (b"\xea", ""), (b"\xe8", " Hi"), (b"\xe4\0", "")];
    for (frame, shown) in steps {
        module.feed(frame);
        assert_eq!(text(&module), [shown], "after {frame:02X?}");
    }
    assert_eq!(module.reports(), []);
}

fn text_runs_past_the_glass_and_wraps_after_24_addresses<M: Sheet>() {
    let module = after::<M>(&[b"\x20abcdefghijklmnopqrstuvwxY"]);
    assert_eq!(text(&module), [&"Ybcdefghijklmnop"[..M::DIGITS.into()]]);
    assert_eq!((cursor(&module), module.reports()), ((0, 1), &[][..]));
    assert_eq!(text(&after::<M>(&[b"\x37ab"])), ["b"]);
}

fn dimming_stops_at_240<M: Sheet>() {
    let levels = [0, 1, 120, 240, 255].map(|data| brightness(&after::<M>(&[&[0xE4, data]])));
    assert_eq!(levels, [(0, 0), (1, 1), (120, 50), (240, 100), (240, 100)]);
    assert_eq!(brightness(&after::<M>(&[b"\xe7\x18"])), (24, 10));
}

fn the_timing_sets_how_many_digits_are_scanned<M: Sheet>() {
    for frame in [b"\xe0\x02", b"\xe3\x72"] {
        let module = after::<M>(&[b"\x20abcde", frame]);
        assert_eq!((module.modes().digits, module.scanned_columns()), (3, 0..3));
        assert_eq!((text(&module), module.reports()), (vec!["abc".into()], &[][..]));
    }
    assert_eq!(after::<M>(&[b"\xe0\x0f"]).scanned_columns(), 0..M::DIGITS);
}

fn glyph_columns_have_their_top_dot_in_bit_0<M: Sheet>() {
    // D0, D11 and D34 of section 2.2. Bit 7, and bits 3 and 4 of the command, mean nothing.
    let dots = Glyph::new([b"#....", b".....", b".#...", b".....", b".....", b".....", b"....#"]);
    for frame in [b"\x42\x01\x04\0\0\x40", b"\x5a\x81\x84\x80\x80\xc0"] {
        let module = after::<M>(&[&[&frame[..], &[0x7F; 5]].concat(), b"\x20\x02\x03"]);
        let glyphs = [0, 1].map(|column| cell(&module, 0, column).glyph());
        assert_eq!(glyphs, [Some(dots), Some(Glyph::FULL)]);
    }
}

fn a_glyph_after_the_last_slot_wraps_unless_contrary<M: Sheet>() {
    let frames: [&[u8]; 2] = [b"\x47\0\0\0\0\0\x7f\x7f\x7f\x7f\x7f", b"\x20\0"];
    assert_eq!(cell(&after::<M>(&frames), 0, 0).glyph(), Some(Glyph::FULL));
    assert_eq!(cell(&contrary::<M>(&frames), 0, 0).glyph(), Some(Glyph::BLANK));
}

fn half_a_glyph_is_dropped_unless_contrary<M: Sheet>() {
    let frames: [&[u8]; 3] = [b"\x40\x7f\x7f\x7f\x7f\x7f", b"\x40\0\0", b"\x20\0"];
    assert_eq!(cell(&after::<M>(&frames), 0, 0).glyph(), Some(Glyph::FULL));
    assert_eq!(cell(&contrary::<M>(&frames), 0, 0).glyph(), Some(Glyph::new([b"..###"; 7])));
}

fn stand_by_is_dark_and_keeps_the_screen<M: Sheet>() {
    for [sleep, wake] in [[0xED, 0xEC], [0xEF, 0xEE]] {
        let mut module = after::<M>(&[b"\x20Hi", &[sleep], b"\xe8"]);
        assert_eq!((module.output(), text(&module)), (Output::Standby, vec![String::new()]));
        module.feed(&[wake]);
        assert_eq!((module.output(), text(&module)), (Output::Normal, vec!["Hi".into()]));
    }
    assert_eq!(after::<M>(&[b"\xea", b"\xed", b"\xec"]).output(), Output::AllOff);
}

fn stand_by_takes_text_unless_contrary<M: Sheet>() {
    let frames: [&[u8]; 4] = [b"\x20old", b"\xed", b"\x20new", b"\xec"];
    assert_eq!(text(&after::<M>(&frames)), ["new"]);
    assert_eq!(text(&contrary::<M>(&frames)), ["old"]);
}

fn what_the_sheet_says_not_to_use_is_reported<M: Sheet>() {
    for frame in [&b"\xe9"[..], b"\xeb", b"\x80\xff\xff", b"\x9f\0\0", b"\xe0\x87"] {
        assert_eq!(after::<M>(&[frame]).reports(), [Report::Forbidden { command: frame[0] }]);
    }
    let all_on = after::<M>(&[b"\xe9"]);
    assert_eq!(all_on.to_string(), "█".repeat(M::DIGITS.into()));
    assert_eq!(all_on.reports()[0].to_string(), "command E9h: the datasheet forbids this use");
}

fn bytes_outside_the_list_of_commands_are_undefined<M: Sheet>() {
    let ranges = [0x00..=0x1F, 0x38..=0x3F, 0x78..=0x7F, 0xA0..=0xDF, 0xF0..=0xFF];
    assert_eq!(undefined_bytes(M::default()), Vec::from_iter(ranges.into_iter().flatten()));
}

fn a_frame_holds_one_command<M: Sheet>() {
    // The list of commands gives the lights and stand-by a second byte of any value.
    let module = after::<M>(&[b"\xe8\xea", b"\xec\xed", b"\xe4", b"\x20a"]);
    assert_eq!((text(&module), module.reports()), (vec!["a".into()], &[][..]));
    for frame in [b"\xe8\0\xea", b"\xe4\xf0\xea"] {
        let module = after::<M>(&[frame]);
        assert_eq!(module.reports(), [Report::UndefinedByte { byte: 0xEA }]);
        assert_eq!(module.output(), Output::Normal);
    }
}

#[test]
fn ad1_is_the_16sds_underline_and_nothing_on_the_8md() {
    let frames: [&[u8]; 4] = [b"\x61\x01\x0e\xff\x01", b"\x77\x01\x01", b"\x64\0", b"\x20abcd"];
    let (long, short) = (after::<Futaba16SD13>(&frames), after::<Futaba8MD06>(&frames));
    assert_eq!((underlined(&long), long.reports()), (vec![0, 1, 3], &[][..]));
    assert_eq!((underlined(&short), short.reports()), (vec![], &[][..]));
}

#[test]
fn the_16sd_in_its_sheets_order_has_address_0_at_the_right() {
    let model = Futaba16SD13::new().with_address_order(AddressOrder::RightToLeft);
    let mut module = lit(model, Unknowns::Likely, &[b"\x2fz", b"\x20abc", b"\x61\x01"]);
    assert_eq!(text(&module), ["z            cba"]);
    assert_eq!((underlined(&module), cursor(&module)), (vec![14], (0, 12)));
    module.feed(b"\xe0\x01");
    assert_eq!((text(&module), module.scanned_columns()), (vec![at(14, "ba")], 14..16));
}

#[test]
fn each_glass_has_its_own_rom() {
    let rows: [(&[u8], _, _); 4] = [
        (b"\x08\x0b\x11\x15\x1b\x1f\\~", "▲▶▎█▁◆\\~", "БЖУШЮг\\~"),
        (b"\x7f\x80\x8c\x9c\x9f\xa0\xad\xaf", "█Çî£ƒá¡»", " дŒœ█ -¯"),
        (b"\xb0\xbf\xc0\xcb\xd0\xdf\xe0\xef", "αΣ§↑ÀИЙ°", "°¿ÀËÐßàï"),
        (b"\x0e\xc1\xf0\xf9\xfe\xff\x10\x97", "\u{FFFD}\u{FFFD}≤←   ù", "ЙÁðùþÿПя"),
    ];
    for (codes, short, long) in rows {
        let frame = [b"\x20", codes].concat();
        assert_eq!(text(&after::<Futaba8MD06>(&[&frame])), [short]);
        assert_eq!(text(&after::<Futaba16SD13>(&[&frame])), [long]);
    }
}
