use unicode_normalization::UnicodeNormalization;

use super::{all_chars, shape, split_voiced};

#[test]
fn every_half_width_character_is_the_shape_of_its_full_width_form() {
    for half_width in '｡'..='ﾟ' {
        assert!(half_width.nfkc().map(shape).eq([half_width]), "{half_width}");
    }
}

#[test]
fn every_voiced_pair_of_half_width_characters_comes_from_a_split() {
    for base in 'ｦ'..='ﾝ' {
        for mark in ['ﾞ', 'ﾟ'] {
            let mut composed = [base, mark].into_iter().nfkc();
            if let (Some(voiced), None) = (composed.next(), composed.next()) {
                let shapes = split_voiced(voiced).map(|(base, mark)| (shape(base), shape(mark)));
                assert_eq!(shapes, Some((base, mark)), "{voiced}");
            }
        }
    }
}

#[test]
fn every_split_is_canonical_and_has_a_half_width_base() {
    for c in all_chars() {
        if let Some((base, mark)) = split_voiced(c) {
            assert!(c.nfd().eq([base, mark]), "{c}");
            assert!(matches!(shape(base), 'ｦ'..='ﾝ'), "{c}");
        }
    }
}
