use unicode_normalization::char::{is_combining_mark, is_public_assigned};

use super::{Class, all_chars, class};

fn assert_class(text: &str, expected: Class) {
    for c in text.chars() {
        assert_eq!(class(c), expected, "{c:?}");
    }
}

#[test]
fn controls_and_format_characters_are_invisible() {
    assert!(all_chars().filter(|c| c.is_control()).all(|c| class(c) == Class::Invisible));
    assert_class("\u{AD}\u{34F}\u{61C}\u{200B}\u{200F}\u{202A}\u{202E}\u{2060}", Class::Invisible);
    assert_class("\u{2066}\u{2069}\u{FE00}\u{FE0F}\u{FEFF}\u{1F3FB}\u{1F3FF}", Class::Invisible);
    assert_class("\u{E0001}\u{E007F}\u{E0100}\u{E01EF}", Class::Invisible);
}

#[test]
fn diacritical_marks_combine() {
    assert_class("\u{300}\u{34E}\u{350}\u{36F}\u{483}\u{489}\u{1AB0}\u{1DC0}", Class::Combining);
    assert_class("\u{1DFF}\u{20D0}\u{20E3}\u{FE20}\u{FE2F}", Class::Combining);
}

#[test]
fn only_marks_combine() {
    for c in all_chars().filter(|&c| class(c) == Class::Combining) {
        // These letters end a syllable, or stand among marks.
        let is_taken_for_a_mark =
            cfg!(feature = "unicode") && matches!(c, 'ஃ' | 'ൕ' | 'ൖ' | '\u{1160}'..='\u{11FF}');
        assert!(is_combining_mark(c) || is_taken_for_a_mark || !is_public_assigned(c), "{c:?}");
    }
}

#[test]
fn letters_spaces_and_voicing_marks_take_a_cell() {
    assert_class(" ~éЖア😀\u{A0}\u{200A}\u{2010}\u{202F}\u{205F}\u{2070}", Class::Spacing);
    assert_class("\u{3099}\u{309A}ﾞﾟ\u{10300}\u{1F3FA}\u{1F400}", Class::Spacing);
}
