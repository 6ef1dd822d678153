//! Maps characters above U+FFFF into the Basic Multilingual Plane, so that they fit a symbol.

use crate::table::Symbol;

/// Stands for any regional indicator. Two of them make a flag emoji.
#[cfg(feature = "font")]
pub(in crate::text) const FLAG_LETTER: Symbol = Symbol::of('\u{FFFC}');
const INVISIBLE: Symbol = Symbol::of('\u{200B}');

/// The symbol that looks like `character`, or that combines as it does.
pub(in crate::text) fn in_first_plane(character: char) -> Symbol {
    match character {
        #[cfg(feature = "font")]
        '\u{1F1E6}'..='\u{1F1FF}' => FLAG_LETTER,
        // Skin tones; tags and more variation selectors
        '\u{1F3FB}'..='\u{1F3FF}' | '\u{E0000}'..='\u{E0FFF}' => INVISIBLE,
        #[cfg(feature = "unicode")]
        '\u{10000}'.. => super::plain_letters::closest_symbol(character),
        _ => Symbol::of(character),
    }
}
