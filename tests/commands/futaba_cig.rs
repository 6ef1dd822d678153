//! The 8-MD-06INKM and the 16-SD-13GINK against sections 2.1 to 2.8 of their datasheets.

use charvfd::model::futaba_cig::Command::{self, AllDigits, DefineGlyph, Dim, Text};
use charvfd::model::futaba_cig::Underline::{Off, On};
use charvfd::model::futaba_cig::{AddressOrder, Level, Output, Power, Underlines};
use charvfd::model::{Effect, Encode, Futaba8MD06, Futaba16SD13, Model};
use charvfd::{Brightness, Frame, Glyph, Slot};

use crate::support::{assert_bytes, assert_refused, assert_takes_cells_to, assert_takes_only, at};

const EIGHT: Futaba8MD06 = Futaba8MD06::new();
const SIXTEEN: Futaba16SD13 = Futaba16SD13::new();
const REVERSED: Futaba16SD13 = SIXTEEN.with_address_order(AddressOrder::RightToLeft);

/// The outputs D0, D6, D12, D18, D24 and D30.
const SLANT: Glyph =
    Glyph::new([b"#....", b".#...", b"..#..", b"...#.", b"....#", b".....", b"#...."]);

const NO_UNDERLINES: &[u8] = b"\x60\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
const NO_GLYPHS: [&[u8]; 3] = [
    b"\x40\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
    b"\x43\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
    b"\x46\0\0\0\0\0\0\0\0\0\0",
];

fn frames(script: &[Frame]) -> Vec<&[u8]> {
    script.iter().map(Frame::bytes).collect()
}

/// Runs the statements with each tube as `$model`.
macro_rules! on_both {
    (|$model:ident| $body:block) => {{
        let $model = EIGHT;
        $body
        let $model = SIXTEEN;
        $body
    }};
}

#[test]
fn text_follows_its_address() {
    on_both!(|model| {
        assert_bytes(
            model,
            &[
                (Text(at(0, 0), b""), &[0x20]),
                (Text(at(0, 5), &[0x00, 0x0A, 0xFF]), &[0x25, 0x00, 0x0A, 0xFF]),
                (Text(at(0, 0), b"01234567"), b"\x2001234567"),
            ],
        );
    });
    assert_bytes(SIXTEEN, &[(Text(at(0, 15), b"z"), &[0x2F, 0x7A])]);
}

#[test]
fn in_the_datasheets_order_the_rightmost_cell_has_address_0() {
    assert_bytes(
        REVERSED,
        &[
            (Text(at(0, 0), b""), &[0x2F]),
            (Text(at(0, 0), b"a"), b"\x2Fa"),
            (Text(at(0, 15), b"z"), b"\x20z"),
            (Text(at(0, 2), b"abc"), b"\x2Bcba"),
            (Text(at(0, 0), b"0123456789ABCDEF"), b"\x20FEDCBA9876543210"),
        ],
    );
}

#[test]
fn an_underline_is_the_output_ad1() {
    let command = Underlines::new(at(0, 1), &[On, On, Off]);
    assert_bytes(SIXTEEN, &[(command, &[0x61, 0x01, 0x01, 0x00])]);
    assert_bytes(REVERSED, &[(command, &[0x6C, 0x00, 0x01, 0x01])]);
}

#[test]
fn a_glyph_goes_by_columns_into_every_slot() {
    for (slot, &opening) in (0..).map(Slot).zip(b"\x40\x41\x42\x43\x44\x45\x46\x47") {
        let bytes = [opening, 0x41, 0x02, 0x04, 0x08, 0x10];
        on_both!(|model| { assert_bytes(model, &[(DefineGlyph(slot, SLANT), &bytes)]) });
        assert_bytes(REVERSED, &[(DefineGlyph(slot, SLANT), &bytes)]);
    }
}

#[test]
fn every_setting_has_the_datasheets_bytes() {
    on_both!(|model| {
        assert_bytes(
            model,
            &[
                (Dim(Level(0)), &[0xE4, 0x00]),
                (Dim(Level(240)), &[0xE4, 0xF0]),
                (Command::Output(Output::Normal), &[0xE8]),
                (Command::Output(Output::AllOff), &[0xEA]),
                (Command::Power(Power::On), &[0xEC]),
                (Command::Power(Power::Standby), &[0xED]),
            ],
        );
    });
    assert_bytes(EIGHT, &[(AllDigits, &[0xE0, 0x07])]);
    assert_bytes(SIXTEEN, &[(AllDigits, &[0xE0, 0x0F])]);
}

#[test]
fn values_out_of_range_are_refused() {
    on_both!(|model| {
        assert_takes_only(model, |slot| DefineGlyph(Slot(slot), SLANT), "glyph slot", 0..=7);
        assert_takes_only(model, |level| Dim(Level(level)), "brightness level", 0..=240);
    });
    assert_takes_cells_to(EIGHT, |first| Text(first, b"a"), at(0, 7));
    for model in [SIXTEEN, REVERSED] {
        assert_takes_cells_to(model, |first| Text(first, b"a"), at(0, 15));
        assert_takes_cells_to(model, |first| Underlines::new(first, &[On]), at(0, 15));
    }
}

#[test]
fn a_run_past_the_last_cell_is_refused() {
    let (codes, bars) = ([b'a'; 256], [On; 256]);
    let text = |cells: u8| Text(at(0, 3), &codes[..cells.into()]);
    let underlines = |cells: u8| Underlines::new(at(0, 3), &bars[..cells.into()]);
    assert_takes_only(EIGHT, text, "number of cells", 0..=5);
    for model in [SIXTEEN, REVERSED] {
        assert_takes_only(model, text, "number of cells", 0..=13);
        assert_takes_only(model, underlines, "number of cells", 0..=13);
    }
    // As a byte, this length would be 0.
    assert_refused(EIGHT, Text(at(0, 0), &codes), "number of cells", 256, 0..=8);
}

#[test]
fn brightness_reaches_every_lit_level_and_no_other() {
    let level = |step| EIGHT.set_brightness(Brightness::new(step)).unwrap().bytes()[1];
    let mut levels: Vec<u8> = (0..=255).map(level).collect();
    levels.dedup();
    assert_eq!(levels, Vec::from_iter(1..=240));
}

#[test]
fn a_typed_level_is_remembered_as_a_brightness_that_selects_it() {
    for level in 1..=240 {
        let effect = Encode::<Futaba8MD06>::effect(&Dim(Level(level)));
        let Effect::Brightness(brightness) = effect else { panic!("{level}: {effect:?}") };
        assert_eq!(EIGHT.set_brightness(brightness).unwrap().bytes(), [0xE4, level]);
    }
}

#[test]
fn start_up_wakes_the_tube_and_then_follows_the_flowchart() {
    let script = |digits: &'static [u8], clear: &[&'static [u8]]| {
        [&[&[0xEC], digits, &[0xE4, 0xF0]], &NO_GLYPHS[..], clear, &[&[0xE8]]].concat()
    };
    let clear: [&[u8]; 1] = [b"\x20        "];
    assert_eq!(frames(Futaba8MD06::CLEAR), clear);
    assert_eq!(frames(Futaba8MD06::START_UP), script(&[0xE0, 0x07], &clear));
    let clear = [NO_UNDERLINES, b"\x20                "];
    assert_eq!(frames(Futaba16SD13::CLEAR), clear);
    assert_eq!(frames(Futaba16SD13::START_UP), script(&[0xE0, 0x0F], &clear));
}
