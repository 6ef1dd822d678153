//! Latin letters for every script.

use unicode_normalization::char::is_combining_mark;

use crate::show::*;
use crate::sweep;

#[test]
fn other_scripts_become_latin_letters() {
    fn check<M: Module>() {
        for (text, expected) in [("서울 北京", "SeoUl BeiJing"), ("שלום ไทย", "slvm aithy")]
        {
            assert_reads::<M>(text, expected);
        }
    }
    on_chosen_modules!(check);
    assert_eq!(either_way::<Iee03601>("बुधवार سلام ἄνθρωπος"), "budhvar slam anthropos");
}

#[test]
fn no_letter_or_digit_of_any_script_ends_in_the_replacement_or_vanishes() {
    let mut lost = String::new();
    let is_letter = |&it: &char| it.is_alphanumeric() && !is_combining_mark(it);
    for character in sweep::one_in(7, 0, ('\u{80}'..=char::MAX).filter(is_letter)) {
        let text = screen_of::<Iee03601>(&character.to_string()).to_string();
        // What the screen holds beyond ASCII has a stand-in of one cell, which only a flush shows.
        let shown = if text.is_ascii() { text } else { shown::<Iee03601>(&character.to_string()) };
        if shown.contains('?') || shown.trim().is_empty() {
            lost.push(character);
        }
    }
    assert_eq!(lost, "");
}

#[test]
fn japanese_words_stay_whole_too() {
    assert_eq!(shown::<Samsung40S203>("ガラス 12月 日本"), "ｶﾞﾗｽ 12月 RiBen");
    assert_eq!(shown::<Iee03601>("ガラス タワー"), "garasu tawa-");
    assert_eq!(shown::<Iee03601>("ｶﾞﾗｽ ちょっと きょう ファン"), "garasu chotto kyou fan");
    assert_eq!(shown::<Samsung20T201>("ｶﾞﾗｽ ﾊﾟﾝ ｱﾞ"), "ｶﾞﾗｽ ﾊﾟﾝ ｱﾞ");
    // The Western font has some katakana, but not all of these.
    assert_eq!(printed::<Samsung20T201>("カタカナ"), "katakana");
}

#[test]
fn a_sign_that_is_struck_through_keeps_its_denial() {
    assert_eq!(either_way::<Iee03601>("a=\u{338}b ≮"), "a!=b !<");
}

#[test]
fn a_drawn_tilde_does_not_take_the_slot_of_a_letter() {
    let shown = shown::<Samsung20T201>("Четверг 5 июля|~5 Группа さくら");
    assert!(shown.ends_with("5 ▣P▣▣▣A ｻｸﾗ"), "{shown}");
}
