//! Which glyph shows a character.

use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::{Punctuation, Screen, Separators};

use super::Display;
use crate::support::Module;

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
    assert_eq!(shown::<Samsung20T201>("€~ł😀"), "▣▣▣?");
    assert_eq!(shown::<FutabaM20SD03>("€~ł😀 жди"), "EUR~l? ЖДИ");
    assert_eq!(shown::<Iee03601>("21°C Größe Łódź"), "21*C Grosse Lodz");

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

#[test]
fn the_case_of_words_does_not_flicker_as_a_bar_moves() {
    let mut display = Display::<Samsung20T201>::new();
    // The small letters would take all eight slots. At 40 the bar needs none.
    for value in [37, 40, 42] {
        display.screen.row(0).unwrap().print("Пятница, 5 июля");
        display.screen.row(1).unwrap().bar(value, 100);
        assert_eq!(display.rows()[0], "▣▣THИ▣A, 5 И▣▣▣");
    }
}
