use std::iter::successors;

use unicode_normalization::UnicodeNormalization;

use super::{all_chars, is_spelled_out, pairs, shape, stand_in};

const MAX_STEPS: usize = 4;

/// The shapes that a caller tries for `c`, best first.
fn chain(c: char) -> impl Iterator<Item = char> {
    successors(Some(shape(c)), |&c| stand_in(c).map(shape))
}

fn assert_steps(from: &str, to: &str) {
    for (from, to) in pairs(from, to) {
        assert_eq!(chain(from).nth(1), Some(shape(to)), "{from}");
    }
}

#[test]
fn every_chain_ends_in_time() {
    for c in all_chars() {
        assert_eq!(chain(c).nth(MAX_STEPS + 1), None, "{c:?}");
    }
}

#[test]
fn the_tilde_is_the_only_ascii_with_a_stand_in() {
    assert!(('\0'..='\x7F').filter(|&c| stand_in(c).is_some()).eq("\\^_`{|}~".chars()));
}

#[test]
fn latin_letters_become_their_ascii_base() {
    let letters = ('À'..='ſ').chain('Ș'..='ț').chain('Ạ'..='ỹ').chain("ƠơƯư".chars());
    for letter in letters.filter(|&c| c.is_alphabetic() && !is_spelled_out(c)) {
        let plain = stand_in(shape(letter)).unwrap();
        assert!(plain.is_ascii_alphabetic(), "{letter}");
        assert_eq!(plain.is_uppercase(), letter.is_uppercase(), "{letter}");
        if let Some(base) = letter.nfkd().next().filter(char::is_ascii) {
            assert_eq!(plain, base, "{letter}");
        }
    }
    assert_steps("łøđĐı", "lodDi");
}

#[test]
fn accented_greek_and_cyrillic_reach_their_base_in_either_case() {
    for letter in ('Ά'..='ώ').chain('Ѐ'..='џ').filter(|c| c.nfd().count() > 1) {
        let base = letter.nfd().next().unwrap();
        let bases = [base, base.to_uppercase().next().unwrap()].map(shape);
        assert!(chain(letter).any(|c| bases.contains(&c)), "{letter}");
    }
}

#[test]
fn small_greek_and_cyrillic_reach_their_capital() {
    let has_no_latin_twin = |&c: &char| shape(c) > 'ſ';
    for letter in ('α'..='ω').chain('а'..='џ').chain(['ґ']).filter(has_no_latin_twin) {
        let capital = shape(letter.to_uppercase().next().unwrap());
        assert!(chain(letter).any(|c| c == capital), "{letter}");
    }
}

#[test]
fn letters_lose_as_little_as_they_can_in_one_step() {
    assert_steps("йЙҐЄЬУάςΐ", "ЙИГEbYασϊ");
    assert_steps("ぁあがんゔ", "ァアガンヴ");
}

#[test]
fn signs_become_plainer() {
    assert_steps("¥¢µμ×÷«»•·↑↓", "Ycuux/\"\"·*^v");
    assert_steps("▶◀▲▼►´¡¿~～│─■█〓°ﾟ", "><^v>'!?¬¬|-█#=ﾟ*");
}

#[test]
fn bar_pieces_round() {
    assert_steps("▏▎▍▌▋▊▉", "   ████");
    assert_steps("▁▂▃▄▅▆▇▔", "__---██-");
}

#[test]
fn what_is_spelled_out_is_a_shape_and_never_shrinks_to_one_ascii_character() {
    // These Greek letters are spelled out only where they stand alone as signs.
    for c in all_chars().filter(|&c| is_spelled_out(c) && !"µπβΩ".contains(c)) {
        assert_eq!(shape(c), c);
        assert!(!chain(c).any(|plainer| plainer.is_ascii()), "{c}");
    }
}
