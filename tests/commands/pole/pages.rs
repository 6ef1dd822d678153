//! Each code page against the emulator's table. The two are made apart.

use std::collections::BTreeSet;

use charvfd::emulator::{Emulated, Emulator};
use charvfd::model::pole::CodePage;
use charvfd::model::{Cd5220, EscPos, LogicControls};
use charvfd::{Code, Position};

use super::{Pole, start_up};

/// Every code that text uses shows its character. Returns the codes whose character the emulator
/// shows, and text cannot have.
fn unused_codes<M: Pole + Emulated>(model: M, font: usize) -> Vec<u8> {
    let (charset, mut display) = (&M::FONTS[font], Emulator::new(model));
    display.feed(&start_up(model));
    let mut shown = |code| {
        display.feed(&[model.move_to(Position::HOME).bytes(), &[code]].concat());
        display.cell(Position::HOME).unwrap().character()
    };
    let used: BTreeSet<u8> =
        ('\0'..='\u{FFFF}').filter_map(|character| Some(charset.code(character)?.0)).collect();
    for code in used {
        let character = shown(code);
        let back = character.and_then(|character| charset.code(character));
        assert_eq!(back, Some(Code(code)), "{} font {font}: {code:02X}h is {character:?}", M::NAME);
    }
    let is_lost = |character| character != '\u{AD}' && charset.code(character).is_none();
    (0x20..=0xFF).filter(|&code| shown(code).is_some_and(is_lost)).collect()
}

#[test]
fn escpos_and_logic_controls_have_each_page_whole() {
    for (font, &page) in CodePage::ALL.iter().enumerate() {
        let unused = unused_codes(EscPos::new().with_page(page), font);
        assert_eq!(unused_codes(LogicControls::new().with_page(page), font), unused);
        // The heights of the bars and the sizes of the dots cannot be read from the chart.
        let is_doubtful =
            |code: &u8| page == CodePage::Katakana && matches!(code, 0x80..=0x96 | 0xE2 | 0xE7);
        assert!(unused.iter().all(is_doubtful), "{page}: {unused:02X?}");
    }
}

#[test]
fn the_cd5220_has_all_letters_of_its_pages() {
    for (font, &page) in CodePage::ALL.iter().enumerate() {
        let Ok(model) = Cd5220::new().with_page(page) else { continue };
        let unused = unused_codes(model, font);
        let is_left_out = |code: &u8| match page {
            CodePage::Katakana => !matches!(code, 0xA1..=0xDF),
            CodePage::Cp866 => matches!(code, 0xB0..=0xDF | 0xF0..),
            CodePage::Cp852 => matches!(code, 0xAA | 0xB9..=0xBC | 0xBF..=0xCE | 0xD9 | 0xDA),
            _ => false,
        };
        assert!(unused.iter().all(is_left_out), "{page}: {unused:02X?}");
    }
}
