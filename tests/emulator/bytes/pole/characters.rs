//! National sets, code pages and glyphs.

use charvfd::model::pole::{CodePage, GlyphOrder};

use super::*;

/// A glyph at `A` whose left column has only bit 0.
const DEFINE: &[u8] = b"\x1b&\x01AA\x05\x01\0\0\0\0";

/// LD220 23.
#[test]
fn a_national_set_replaces_signs() {
    let module = escpos(b"\x1bR\x02[a]\x1bR\x05$@\x1bR\x08\\\x1bR\x00[a]");
    assert_eq!(text(&module)[0], "ÄaÜ¤É¥[a]");
}

/// Epson 53 to 65.
#[test]
fn pages_have_epsons_numbers() {
    for (number, code, character) in [
        (0, 0x9D, '¥'),
        (1, 0xF8, '円'),
        (2, 0xB5, 'Á'),
        (3, 0x84, 'ã'),
        (4, 0x86, '¶'),
        (5, 0xAF, '¤'),
        (16, 0x80, '€'),
        (17, 0xF0, 'Ё'),
        (18, 0x9D, 'Ł'),
        (19, 0xD5, '€'),
        (255, 0x80, ' '),
    ] {
        assert_eq!(cell(&escpos(&[0x1B, b't', number, code]), 0, 0).character(), Some(character));
    }
}

#[test]
fn the_models_page_is_at_its_own_number() {
    let model = EscPos::new().with_page(CodePage::Cp866).with_page_number(2);
    assert_eq!(text(&fed(model, Likely, b"\x86\x1bt\x02\x86\x1bt\x04\x86"))[0], "åЖ¶");
}

#[test]
fn shown_cells_keep_their_page_unless_contrary() {
    for (unknowns, shown) in [(Likely, "å[Ж"), (Contrary, "ЖÄЖ")] {
        let bytes = b"\x1bt\x00\x1bR\x00\x86[\x1bt\x11\x1bR\x02\x86";
        assert_eq!(text(&fed(EscPos::new(), unknowns, bytes))[0], shown);
    }
}

#[test]
fn glyphs_are_in_the_models_bit_order() {
    let bytes = [DEFINE, b"\x1b%\x01A"].concat();
    let top_first = EscPos::new().with_glyphs().with_glyph_order(GlyphOrder::TopFirst);
    let shown = [escpos(&bytes), fed(top_first, Likely, &bytes)].map(|it| cell(&it, 0, 0).glyph());
    let expected = [[0, 0, 0, 0, 0, 0, 0x10], [0x10, 0, 0, 0, 0, 0, 0]];
    assert_eq!(shown, expected.map(|rows| Some(Glyph::from_rows(rows))));
}

/// LD220 12 and 13.
#[test]
fn a_glyph_shows_while_it_is_defined_and_selected() {
    let module = escpos(&[DEFINE, b"A\x1b%\x01AB\x1b%\x00A\x1b%\x01A\x1b?AA"].concat());
    assert_eq!(text(&module)[0], "A▣BA▣A");
    for (unknowns, shown) in [(Likely, "A"), (Contrary, "▣")] {
        let module = fed(EscPos::new(), unknowns, &[DEFINE, b"\x1b@\x1b%\x01A"].concat());
        assert_eq!(text(&module)[0], shown);
    }
}

#[test]
fn a_redefined_glyph_repaints_its_cells_unless_contrary() {
    for (unknowns, is_full) in [(Likely, true), (Contrary, false)] {
        let bytes = [DEFINE, b"\x1b%\x01A\x1b&\x01AA\x05\x7f\x7f\x7f\x7f\x7f"].concat();
        let shown = cell(&fed(EscPos::new(), unknowns, &bytes), 0, 0).glyph().unwrap();
        assert_eq!(shown == Glyph::FULL, is_full);
    }
}

/// CD5220 14 allows narrow glyphs and codes up to FFh. LD220 12 stops at 7Eh.
#[test]
fn one_command_defines_a_range_of_codes() {
    let bytes = b"\x1b&\x01\xfe\xff\x01\x7f\x02\x00\x7f\x1b%\x01\xfe\xff";
    let shown = [0, 1].map(|column| cell(&escpos(bytes), 0, column).glyph());
    assert_eq!(shown, [0x10, 0x08].map(|row| Some(Glyph::from_rows([row; 7]))));
    assert_eq!(fed(EscPos::new(), Contrary, &bytes[..4]).reports(), out_of_range(0x1B, 0xFE));
}
