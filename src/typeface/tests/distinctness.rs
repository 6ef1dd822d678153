use std::collections::HashMap;

use super::loadable;
use crate::Glyph;

/// Eth and D with stroke have the same capital in print too.
const INTENDED_TWINS: &[(char, char)] = &[('Ð', 'Đ')];

fn assert_distinct(characters: impl Iterator<Item = char>, draw: fn(char) -> Option<Glyph>) {
    let mut owners = HashMap::new();
    for (c, glyph) in characters.filter_map(|c| Some((c, draw(c)?))) {
        if let Some(twin) = owners.insert(glyph, c) {
            assert!(INTENDED_TWINS.contains(&(twin, c)), "{twin} and {c} share {glyph:?}");
        }
    }
}

#[test]
fn latin_letters_differ() {
    assert_distinct(('À'..='ə').chain(['ẞ']), loadable);
}

#[test]
fn greek_letters_differ() {
    assert_distinct('Ά'..='ώ', loadable);
}

#[test]
fn cyrillic_letters_differ() {
    assert_distinct('Ѐ'..='ӿ', loadable);
}

#[test]
fn signs_differ() {
    assert_distinct(('~'..='\u{FFFF}').filter(|c| !c.is_alphabetic()), loadable);
}

#[cfg(feature = "emulator")]
#[test]
fn nothing_loadable_passes_for_ascii() {
    for c in ('\u{80}'..='\u{FFFF}').filter(|&c| loadable(c).is_some()) {
        assert_distinct((' '..='~').chain([c]), crate::typeface::any);
    }
}
