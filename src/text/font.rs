//! From a character to a code of the module's own fonts.

use super::unicode::{katakana, shape, split_voiced, stand_in};
use crate::Code;
use crate::model::{AsciiSet, Charset, Model};

/// What stands for a character that cannot be shown, unless the user chooses another.
pub(crate) const REPLACEMENT: char = '?';

/// A place in [`Model::FONTS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FontIndex(pub(crate) u8);

impl FontIndex {
    pub(crate) const FIRST: Self = Self(0);

    pub(crate) fn all<M: Model>() -> impl Iterator<Item = Self> {
        (0..const { M::FONTS.len() as u8 }).map(Self)
    }

    /// The code that shows `shape`, which is a result of [`shape`].
    pub(crate) fn code<M: Model>(self, shape: char) -> Option<Code> {
        match shape.is_ascii() {
            true => ascii_code::<M>(shape as u8),
            false => M::code_of_shape(self.0, shape),
        }
    }

    /// The code of `shape`, or else of the nearest plainer character that the font has.
    pub(crate) fn nearest<M: Model>(self, mut shape: char) -> Option<Code> {
        loop {
            if let Some(code) = self.code::<M>(shape) {
                return Some(code);
            }
            // On five dots' width a beta is a better sharp s than any Latin letter.
            let beta_serves = shape == 'ß' && self.code::<M>('β').is_some();
            shape = if beta_serves { 'β' } else { self::shape(stand_in(shape)?) };
        }
    }
}

/// The code of a printable ASCII character, if the module has it. All its fonts agree on these.
#[inline]
pub(crate) fn ascii_code<M: Model>(byte: u8) -> Option<Code> {
    // Nearly all text is answered by this comparison, with no table.
    let is_shown = (b' '..const { first_gap(ascii_set::<M>()) }).contains(&byte)
        || const { ascii_set::<M>().has_any_from(first_gap(ascii_set::<M>())) }
            && const { &ascii_set::<M>() }.contains(byte);
    is_shown.then_some(Code(byte))
}

const fn ascii_set<M: Model>() -> AsciiSet {
    match M::FONTS.first() {
        Some(font) => font.ascii(),
        None => Charset::ASCII.ascii(),
    }
}

/// The first code after the space that does not show its ASCII character.
const fn first_gap(set: AsciiSet) -> u8 {
    let mut code = b' ';
    while set.contains(code) {
        code += 1;
    }
    code
}

/// The one or two characters that `character` is written as. A module with katakana shows a voiced
/// one in two cells: the letter, then its mark.
pub(crate) fn spell<M: Model>(character: char) -> (char, Option<char>) {
    if !const { has_katakana(M::FONTS) } {
        return (character, None);
    }
    match split_voiced(katakana(character).unwrap_or(character)) {
        Some((letter, mark)) => (letter, Some(mark)),
        None => (character, None),
    }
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
