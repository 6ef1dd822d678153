//! Glyph RAM and the ROMs.

use charvfd::Glyph;
use charvfd::model::hd44780::Rom;

use super::*;

/// The "F" of Futaba 14, without its eighth row.
const F: [u8; 7] = [0x1F, 0x10, 0x10, 0x10, 0x1E, 0x10, 0x10];

#[test]
fn a_glyph_has_two_codes_and_shows_as_it_is_written() {
    for unknowns in [Likely, Contrary] {
        let mut module = lit(FutabaM202MD15::new(), unknowns);
        send(&mut module, &[], b"\x07\x0f\x06");
        send(&mut module, &[0x78], &F.map(|row| row | 0xE0));
        let shown = [0, 1, 2].map(|column| cell(&module, 0, column).glyph());
        assert_eq!(shown, [Some(Glyph::from_rows(F)), Some(Glyph::from_rows(F)), None]);
        assert_eq!(text(&module)[0], "▣▣\u{FFFD}");
    }
}

/// Futaba 13 and 16.
#[test]
fn data_stays_in_glyph_ram_and_wraps_until_an_address_or_a_shift() {
    let mut module = futaba();
    send(&mut module, &[0x7F], &[&[0][..], &F].concat());
    assert_eq!((text(&module)[0].as_str(), module.cell(module.cursor())), ("", None));
    send(&mut module, &[0x14], &[0]);
    assert_eq!(cell(&module, 0, 8).glyph(), Some(Glyph::from_rows(F)));
}

/// Samsung 8, Futaba 14, Noritake 12, Matrix Orbital 8.
#[test]
fn the_eighth_row_differs_between_makers() {
    for (mut module, expected) in [
        (lit(Samsung20T202::new(), Likely), [false, false, true]),
        (lit(NoritakeCU16025::new(), Likely), [false, false, true]),
        (futaba(), [false, true, true]),
        (lit(MatrixOrbitalAV204::new(), Likely), [false; 3]),
    ] {
        send(&mut module, &[], &[0]);
        let underlined = [0xE0, 0x0F, 0x10].map(|dots| {
            send(&mut module, &[0x47], &[dots]);
            cell(&module, 0, 0).is_underlined()
        });
        assert_eq!(underlined, expected);
    }
}

#[test]
fn an_unwritten_eighth_row_may_be_lit() {
    for unknowns in [Likely, Contrary] {
        let mut module = lit(Samsung20T202::new(), unknowns);
        send(&mut module, &[0x40], &F);
        send(&mut module, &[0x80], &[0]);
        assert_eq!(cell(&module, 0, 0).is_underlined(), unknowns == Contrary);
    }
}

/// PT6314 37 and 38, Noritake 17.
#[test]
fn each_rom_has_its_own_chart_and_keeps_it_through_a_power_cycle() {
    for (rom, shown) in [
        (Rom::Japanese, "A¥→℃\\~ｱäΩ█"),
        (Rom::European, "A\\~→ЩЫ±áôÿ"),
        (Rom::International, "A\\→ ЖИÏäÛ█"),
    ] {
        let mut module = Emulator::new(NoritakeCU16025::new().with_rom(rom));
        module.power_cycle();
        send(&mut module, &[0x38, 0x0C], b"A\x5c\x7e\x1a\x8c\x8e\xb1\xe1\xf4\xff");
        assert_eq!(text(&module)[0], shown);
    }
}
