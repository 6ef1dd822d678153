use super::loadable;
use crate::Glyph;
use crate::typeface::any;

const ROM_KANJI: &str = "日月火水木金土年分円千万";
const ROM_SIGNS: &str = "ƒ₧⌐≡⸮∂∫‖⦀～◆◇〒ˣ↲↳↱↰⇤⇥│⅟▪≒⊥∈∩◊∽⊕⊖⁻\u{304}";

#[test]
fn rom_characters_are_drawn() {
    for c in ('!'..='~').chain('｡'..='ﾟ').chain(ROM_KANJI.chars()).chain(ROM_SIGNS.chars()) {
        assert!(any(c).is_some_and(|glyph| glyph != Glyph::BLANK), "{c}");
    }
}

#[test]
fn loadable_characters_keep_their_picture() {
    for c in ('\0'..='\u{FFFF}').filter(|&c| loadable(c).is_some()) {
        assert_eq!(any(c), loadable(c), "{c}");
    }
}

#[test]
fn spaces_are_blank_and_controls_have_no_picture() {
    assert_eq!([' ', '\u{A0}'].map(any), [Some(Glyph::BLANK); 2]);
    assert_eq!(['\n', '\u{7F}'].map(any), [None; 2]);
}

#[test]
fn bars_grow_from_their_side() {
    let left = ["▏▎", "▍", "▌▋", "▊▉", "█"];
    let right = ["▕\u{1FB87}", "\u{1FB88}", "▐\u{1FB89}", "\u{1FB8A}", "█"];
    for (width, (left, right)) in (1..).zip(left.into_iter().zip(right)) {
        let mut columns = core::array::from_fn(|column| if column < width { 0x7F } else { 0 });
        assert!(left.chars().all(|c| any(c) == Some(Glyph::from_columns(columns))), "{left}");
        columns.reverse();
        assert!(right.chars().all(|c| any(c) == Some(Glyph::from_columns(columns))), "{right}");
    }
}
