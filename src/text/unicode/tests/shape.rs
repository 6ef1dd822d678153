use unicode_normalization::UnicodeNormalization;

use super::{all_chars, pairs, shape};
use crate::text::unicode::const_shape;

fn assert_twins(left: &str, right: &str) {
    for (left, right) in pairs(left, right) {
        assert_eq!(shape(left), shape(right), "{left:?} and {right:?}");
    }
}

#[test]
fn ascii_is_its_own_shape() {
    assert!(('\0'..='\x7F').all(|c| shape(c) == c));
}

#[test]
fn shape_is_idempotent() {
    for c in all_chars() {
        assert_eq!(shape(shape(c)), shape(c), "{c:?}");
    }
}

#[test]
fn both_searches_give_the_same_shape() {
    const { assert!(const_shape('\u{410}') == 'A' && const_shape('ア') == 'ｱ') }
    for c in all_chars() {
        assert_eq!(const_shape(c), shape(c), "{c:?}");
    }
}

#[test]
fn compatibility_forms_look_like_their_normal_form() {
    let others = "\u{A0}\u{202F}\u{205F}\u{3000}\u{B5}\u{2011}\u{2126}\u{212A}\u{212B}".chars();
    for c in ('！'..='～').chain('\u{2000}'..='\u{200A}').chain(others) {
        assert!(c.nfkc().map(shape).eq([shape(c)]), "{c:?}");
    }
}

#[test]
fn twins_share_a_shape() {
    assert_twins("АВЕКМНОРСТХаеорсухіЁёЇї", "ABEKMHOPCTXaeopcyxiËëÏï");
    assert_twins("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοΓΠΦ", "ABEZHIKMNOPTYXoГПФ");
    assert_twins("∑∆Đ˚·゛゜►◄▏▌▉▅", "ΣΔÐ°･ﾞﾟ▶◀▎▋▊▄");
    assert_twins("‘’′“”„″‐–—−", "'''\"\"\"\"----");
}

#[test]
fn near_twins_stay_apart() {
    for (left, right) in pairs("УЬкβº°ー▍▊ガ", "YbkB°ﾟ-▎█カ") {
        assert_ne!(shape(left), shape(right), "{left} and {right}");
    }
}
