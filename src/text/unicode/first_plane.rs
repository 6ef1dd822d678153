//! A symbol for each character above U+FFFF.

use crate::table::Symbol;

/// Stands for any of the letters that flags are written with, two to a flag.
#[cfg(feature = "font")]
pub(in crate::text) const FLAG_LETTER: Symbol = Symbol::of('\u{FFFC}');
const INVISIBLE: Symbol = Symbol::of('\u{200B}');

/// The symbol that is shown for `character`, or that acts as it does.
pub(in crate::text) fn in_first_plane(character: char) -> Symbol {
    match character {
        #[cfg(feature = "font")]
        '\u{1F1E6}'..='\u{1F1FF}' => FLAG_LETTER,
        // Skin tones; tags and more variation selectors
        '\u{1F3FB}'..='\u{1F3FF}' | '\u{E0000}'..='\u{E0FFF}' => INVISIBLE,
        #[cfg(feature = "unicode")]
        '\u{10000}'.. => super::plain_letters::like_symbol(character),
        _ => Symbol::of(character),
    }
}
