//! The page, its number, and the selection of the display.

use charvfd::model::pole::CodePage::{self, *};
use charvfd::model::pole::GlyphOrder;
use charvfd::model::{
    Cd5220, Cd5220Glyphs, EscPos, EscPosGlyphs, LogicControls, LogicControlsGlyphs, Model, Setting,
};

use super::{ZEROS, printed, resync, start_up};

const SELECT: &[u8] = &[0x1B, 0x3D, 0x02];

#[test]
fn escpos_selects_each_page_by_epsons_number_before_the_first_text() {
    // Appendix A of the DM-D110's guide, with one character from each chart.
    let pages = [
        (Cp437, 0, "¥", 0x9D),
        (Katakana, 1, "円", 0xF8),
        (Cp850, 2, "Ø", 0x9D),
        (Cp860, 3, "ã", 0x84),
        (Cp863, 4, "Â", 0x84),
        (Cp865, 5, "¤", 0xAF),
        (Windows1252, 16, "€", 0x80),
        (Cp866, 17, "Ж", 0x86),
        (Cp852, 18, "Ł", 0x9D),
        (Cp858, 19, "€", 0xD5),
    ];
    assert_eq!(pages.len(), CodePage::ALL.len());
    for (page, number, text, code) in pages {
        let model = EscPos::new().with_page(page);
        assert_eq!((model.page(), model.page_number()), (page, number));
        assert_eq!(printed(model, text), [0x1B, 0x52, 0x00, 0x1B, 0x74, number, code]);
        assert!(start_up(model).ends_with(&[0x1B, 0x74, number]));
        assert_eq!(printed(model.with_glyphs(), text), printed(model, text));
    }
    assert_eq!(EscPos::new(), EscPos::default().with_page(Cp437));
}

#[test]
fn the_cd5220_selects_each_page_by_its_letter() {
    // Table 6-3 of its manual.
    let pages = [
        (Cp437, b'A', "¥", 0x9D),
        (Katakana, b'J', "ア", 0xB1),
        (Cp866, b'R', "Ж", 0x86),
        (Cp852, b'L', "č", 0x9F),
        (Cp858, b'P', "€", 0xD5),
        (Windows1252, b'W', "€", 0x80),
    ];
    for (page, letter, text, code) in pages {
        let model = Cd5220::new().with_page(page).unwrap();
        assert_eq!(printed(model, text), [0x1B, 0x66, 0x41, 0x1B, 0x63, letter, code]);
        assert!(start_up(model).ends_with(&[0x1B, 0x63, letter]));
    }
}

#[test]
fn the_cd5220_refuses_a_page_without_a_letter_until_it_is_given_one() {
    for page in [Cp850, Cp860, Cp863, Cp865] {
        let error = Cd5220::new().with_page(page).unwrap_err().to_string();
        assert!(error.contains(&format!("no number for page {page}")), "{error}");
        assert_eq!(Cd5220::new().with_setting(Setting::CodePage(page)), None);
        let model = Cd5220Glyphs::new().with_page_number(b'M').with_page(page).unwrap();
        assert_eq!(printed(model, "é"), b"\x1B\x66\x41\x1B\x63M\x82");
    }
}

#[test]
fn the_cd5220_gets_no_code_that_its_charts_leave_blank_or_fill_otherwise() {
    let last_code = |page, text| printed(Cd5220::new().with_page(page).unwrap(), text).pop();
    assert_eq!(last_code(Cp866, "°"), Some(b'*'));
    assert_eq!(last_code(Cp866, "█"), Some(b'#'));
    assert_eq!(last_code(Katakana, "↑"), Some(b'^'));
}

#[test]
fn a_number_that_is_given_holds_in_either_order() {
    let before = EscPos::new().with_page_number(6).with_page(Cp866);
    assert_eq!(before, EscPos::new().with_page(Cp866).with_page_number(6));
    assert_eq!(printed(before, "Ж"), [0x1B, 0x52, 0x00, 0x1B, 0x74, 0x06, 0x86]);
}

#[test]
fn logic_controls_uses_the_page_that_is_named_and_selects_none() {
    assert_eq!(printed(LogicControls::new(), "é"), [0x82]);
    assert_eq!(printed(LogicControls::new().with_page(Cp858), "€"), [0xD5]);
}

#[test]
fn the_display_is_selected_after_the_filler_and_again_after_the_reset() {
    let model = EscPos::new().with_display_selection();
    assert_eq!(resync(model), [ZEROS, SELECT].concat());
    let defaults = &start_up(EscPos::new())[11..];
    assert_eq!(start_up(model), [ZEROS, SELECT, b"\x1B\x40", SELECT, defaults].concat());

    let model = Cd5220::new().with_display_selection().with_glyphs();
    assert_eq!(resync(model), [ZEROS, b"\x0D", SELECT].concat());
    assert!(start_up(model).starts_with(&[&resync(model), &b"\x0C\x1B\x40"[..], SELECT].concat()));
}

#[test]
fn a_setting_at_run_time_does_what_its_builder_does() {
    let (model, order) = (EscPosGlyphs::new(), GlyphOrder::TopFirst);
    assert_eq!(model.with_setting(Setting::CodePage(Cp852)), Some(model.with_page(Cp852)));
    assert_eq!(model.with_setting(Setting::PageNumber(9)), Some(model.with_page_number(9)));
    assert_eq!(model.with_setting(Setting::SelectDisplay), Some(model.with_display_selection()));
    assert_eq!(model.with_setting(Setting::GlyphOrder(order)).unwrap().glyph_order(), order);
}

#[test]
fn a_setting_that_would_do_nothing_is_refused() {
    let order = Setting::GlyphOrder(GlyphOrder::TopFirst);
    assert_eq!(EscPos::new().with_setting(order), None);
    assert_eq!(Cd5220::new().with_setting(order), None);
    for setting in [order, Setting::PageNumber(1), Setting::SelectDisplay] {
        assert_eq!(LogicControlsGlyphs::new().with_setting(setting), None);
    }
}
