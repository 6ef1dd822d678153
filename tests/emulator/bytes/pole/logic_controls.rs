//! Logic Controls: LD220 22.

use charvfd::model::pole::CodePage;

use super::*;

fn logic_controls(bytes: &[u8]) -> Emulator {
    fed(LogicControls::new(), Likely, bytes)
}

#[test]
fn it_places_text_by_address_and_erases_backwards() {
    let module = logic_controls(b"\x10\x13ab\x10\x27c\tde\x08\x10\x28");
    assert_eq!(text(&module), [" d                 a", "b                  c"]);
    assert_eq!(module.reports(), out_of_range(0x10, 0x28));
}

#[test]
fn it_has_four_levels_a_cursor_and_two_modes() {
    for (parameter, percent) in [(0x20, 20), (0x40, 40), (0x60, 60), (0xFF, 100)] {
        assert_eq!(logic_controls(&[4, 0x20, 4, parameter]).brightness().percent(), percent);
    }
    assert_eq!(logic_controls(b"\x04\x80").reports(), out_of_range(4, 0x80));
    let state = |module: Emulator| (module.cursor_style(), module.modes().write_mode);
    let scrolling = (CursorStyle::Underline, WriteMode::VerticalScroll);
    assert_eq!(state(logic_controls(b"\x12\x13")), scrolling);
    let plain = (CursorStyle::Hidden, WriteMode::Increment);
    assert_eq!(state(logic_controls(b"\x12\x13\x11\x14")), plain);
}

/// The bytes are the example in the LDX1000's manual.
#[test]
fn a_glyph_is_packed_row_by_row_and_shows_at_once() {
    let eight = Glyph::from_rows([0x0E, 0x11, 0x11, 0x0E, 0x11, 0x11, 0x0E]);
    assert_eq!(cell(&logic_controls(b"\x03#\x2e\x46\x17\xa3\x03#"), 0, 0).glyph(), Some(eight));
}

#[test]
fn it_wakes_with_the_models_page() {
    let module = fed(LogicControls::new().with_page(CodePage::Cp866), Contrary, b"\x1f\x86");
    assert_eq!(text(&module)[0], "Ж");
}
