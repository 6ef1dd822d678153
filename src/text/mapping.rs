//! From a character to a code of the module's own tables.

use super::unicode::{katakana, split_voiced, stand_in};
use crate::Code;
use crate::model::{Charset, Model};

/// What stands for a character that cannot be shown, unless the user chooses another.
pub(crate) const REPLACEMENT: char = '?';

const LONGEST_CHAIN: usize = 4;

pub(crate) fn charset<M: Model>(font: u8) -> &'static Charset {
    let fonts = M::FONTS;
    fonts.get(usize::from(font)).or(fonts.first()).unwrap_or(&Charset::ASCII)
}

/// The code of `character` or, failing that, of its nearest plain stand-in.
pub(crate) fn nearest(charset: &Charset, mut character: char) -> Option<Code> {
    // An inclusive range takes more code.
    for _ in 0..LONGEST_CHAIN + 1 {
        if let Some(code) = charset.code(character) {
            return Some(code);
        }
        // On five dots' width a beta is a better sharp s than any Latin letter.
        if character == 'ß'
            && let Some(code) = charset.code('β')
        {
            return Some(code);
        }
        character = stand_in(character)?;
    }
    None
}

/// As [`nearest`], with `replacement` and then `?` as last resorts.
pub(crate) fn nearest_or(charset: &Charset, character: char, replacement: char) -> Code {
    nearest(charset, character)
        .or_else(|| nearest(charset, replacement))
        .unwrap_or(Code(REPLACEMENT as u8))
}

/// A module with katakana shows a voiced one as two cells: the letter, then its mark.
#[inline]
pub(crate) fn spell<M: Model>(character: char) -> (char, Option<char>) {
    if const { has_katakana(M::FONTS) }
        && let Some((letter, mark)) = split_voiced(katakana(character).unwrap_or(character))
    {
        return (letter, Some(mark));
    }
    (character, None)
}

const fn has_katakana(mut fonts: &[Charset]) -> bool {
    while let [font, rest @ ..] = fonts {
        if font.code('ﾟ').is_some() {
            return true;
        }
        fonts = rest;
    }
    false
}
