//! Which glyph shows a character.

use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::{Punctuation, Screen, Separators};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::Display;
use crate::support::{Module, for_any, on_every_module};

on_every_module!(no_text_panics_or_becomes_a_command, can_show_agrees_with_is_exact);

fn shown<M: Module>(text: &str) -> String {
    Display::<M>::showing(&[text]).rig.rows().remove(0)
}

#[test]
fn the_modules_own_glyph_comes_first_whatever_the_spelling() {
    assert_eq!(shown::<Samsung40S203>("21°C Größe"), "21°C Größe");
    assert_eq!(shown::<FutabaM20SD03>("АЖ µμ “a’\u{A0}b"), "AЖ μμ \"a' b");
    assert_eq!(shown::<Samsung16L102>("u\u{308}\u{200B}\u{FE0F}И\u{306}"), "üЙ");
}

#[test]
fn the_font_that_serves_the_screen_best_is_chosen() {
    assert_eq!(shown::<Samsung40S203>("ガラス 5円"), "ｶﾞﾗｽ 5円");
    assert_eq!(shown::<Samsung20T201>("メニュー"), "ﾒﾆｭｰ");
    assert_eq!(shown::<Samsung20T201>("éàü Ж"), "éàü Ж");
    // Katakana cannot be drawn, and a letter can.
    assert_eq!(shown::<Samsung40S203>("éàü ア"), "▣▣▣ ｱ");

    let mut display = Display::<Samsung40S203>::showing(&["±±±"]);
    // The code of the sign in one font is that of the letter in the other.
    assert_eq!(display.show(&["ｱｱｱ"]), b"\x19\x0D\xB1\xB1\xB1");
    assert_eq!(display.show(&["abc"]), b"\x0Dabc");
}

#[test]
fn then_a_drawn_glyph_then_a_stand_in_then_the_replacement() {
    assert_eq!(shown::<Samsung20T201>("€~ł漢"), "▣▣▣?");
    assert_eq!(shown::<FutabaM20SD03>("€~ł漢 жди"), "E~l? ЖДИ");
    assert_eq!(shown::<Iee03601>("21°C Größe Łódź"), "21*C Grose Lodz");

    for (replacement, on_iee, on_samsung) in
        [('_', "a_", "a_"), ('€', "aE", "a▣"), ('字', "a?", "a?")]
    {
        let (mut iee, mut samsung) =
            (Display::<Iee03601>::showing(&["a😀"]), Display::<Samsung20T201>::showing(&["a😀"]));
        iee.screen.set_replacement(replacement);
        samsung.screen.set_replacement(replacement);
        assert_eq!([iee.rows().concat(), samsung.rows().concat()], [on_iee, on_samsung]);
    }
}

#[test]
fn the_caller_can_ask_whether_text_is_exact() {
    let screen = Screen::new(Samsung20T201::new());
    assert!(screen.can_show("e\u{301}€ ąćęłńśź") && screen.can_show("アイ"));
    assert!(!screen.can_show("€ ąćęłńśźż"), "nine drawn glyphs, eight slots");
    assert!(!screen.can_show("漢") && !screen.can_show("x\u{301}"));
    assert!(!Screen::new(Iee03601::new()).can_show("é"));
}

#[test]
fn separators_use_the_marks_of_the_cell_before() {
    let mut display = Display::<Samsung16L102>::showing(&["1,234.56"]);
    assert_eq!(display.rows(), ["123456"]);
    let marks = [0, 1, 3].map(|column| display.cell(0, column).punctuation().unwrap());
    assert_eq!(marks, [Punctuation::COMMA, Punctuation::empty(), Punctuation::DOT]);

    assert_eq!(shown::<Samsung16L102>(".5 , ok..."), ".5 , ok..");
    let full = Display::<Samsung16L102>::showing(&["sixteen cells ok."]);
    assert_eq!(full.cell(0, 15).punctuation(), Some(Punctuation::DOT));

    display.screen.row(0).unwrap().separators(Separators::OwnCell).print("1,234.56");
    assert_eq!(display.rows(), ["1,234.56"]);
    assert_eq!(display.cell(0, 0).punctuation(), Some(Punctuation::empty()));
    assert_eq!(shown::<FutabaM20SD03>("1,234.56"), "1,234.56");
}

fn any_text(length: usize) -> impl Strategy<Value = String> {
    let ranges =
        vec!['\0'..='\u{17F}', '\u{300}'..='\u{45F}', '\u{2580}'..='\u{259F}', 'ぁ'..='ヿ'];
    vec(prop_oneof![any::<char>(), proptest::char::ranges(ranges.into())], 0..length)
        .prop_map(String::from_iter)
}

fn no_text_panics_or_becomes_a_command<M: Module>() {
    for_any(100, (any_text(120), any::<usize>()), |(text, step)| {
        let mut display = Display::<M>::new();
        let brightness = display.rig.bench.emulator().brightness();
        display.screen.console().align(charvfd::Align::Center).print(&text);
        display.flush();
        display.screen.region(0..M::ROWS, 1..M::COLUMNS).unwrap().big_digits(&text);
        display.screen.region(0..1, 0..9).unwrap().marquee(&text, step);
        assert!(!display.rows().concat().contains(char::REPLACEMENT_CHARACTER));
        assert_eq!(display.rig.bench.emulator().brightness(), brightness);
    });
}

fn can_show_agrees_with_is_exact<M: Module>() {
    for_any(300, any_text(4), |text| {
        let text = text.replace(['\n', '\r', '\t', '\u{8}'], "");
        let mut screen = Screen::new(M::default());
        screen.row(0).unwrap().separators(Separators::OwnCell).print(&text);
        assert_eq!(screen.can_show(&text), screen.is_exact());
    });
}
