use std::vec::Vec;

use unicode_normalization::UnicodeNormalization;

use super::{all_chars, compose};

fn is_covered(letter: char) -> bool {
    matches!(letter, 'À'..='ſ' | 'Ș'..='ț' | 'Ά'..='ώ' | 'Ѐ'..='џ')
        || (cfg!(feature = "font") && "ӁӂӐӑӒӓӖӗӜӝӞӟӢӣӤӥӦӧӮӯӰӱӲӳӴӵӸӹ".contains(letter))
}

#[test]
fn every_covered_letter_composes_from_its_decomposition() {
    for letter in all_chars().filter(|&c| is_covered(c) && c.is_alphabetic()) {
        let parts: Vec<char> = letter.nfd().collect();
        assert_eq!(parts[1..].iter().copied().try_fold(parts[0], compose), Some(letter));
    }
}

#[test]
fn composition_is_canonical_and_stays_in_the_covered_range() {
    for base in '\0'..='\u{52F}' {
        for mark in '\u{300}'..='\u{36F}' {
            let canonical = unicode_normalization::char::compose(base, mark);
            assert_eq!(compose(base, mark), canonical.filter(|&c| is_covered(c)), "{base}{mark}");
            if let Some(letter) = compose(base, mark) {
                assert!([base, mark].into_iter().nfc().eq([letter]));
            }
        }
    }
}

#[test]
fn sharing_a_low_byte_with_a_base_or_mark_is_not_enough() {
    for c in all_chars() {
        assert!(c <= 'џ' || compose(c, '\u{301}').is_none(), "{c:?}");
        assert!(matches!(c, '\u{300}'..='\u{36F}') || compose('e', c).is_none(), "{c:?}");
    }
}
