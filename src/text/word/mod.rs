//! Words of other scripts. Each is shown whole in its own letters, or whole in Latin ones.

mod reader;
mod romanisation;
mod script;

pub(super) use reader::{Shown, WordReader};
pub(crate) use script::{Script, capital};

use super::unicode::{Class, class, compose, shape, spelled_out};
use super::{Notes, utf8};

/// The case that the words of a text are shown in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Case {
    AsWritten,
    Capitals,
}

impl Case {
    /// The character that shows one with these `notes`.
    pub(crate) fn apply(self, character: char, notes: Notes) -> char {
        match self == Self::Capitals && notes.contains(Notes::MAY_BE_CAPITAL) {
            true => capital(character),
            false => character,
        }
    }
}

/// The letters that show a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Own(Case),
    Latin,
}

/// A run of letters of one script, with any accents, apostrophes and invisible characters within.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Word<'a> {
    text: &'a [u8],
    /// A Greek letter that stands alone is a sign, such as `Ω` or `μ`, and keeps its case.
    is_sign: bool,
}

impl<'a> Word<'a> {
    /// The word of `script` that `text` begins with. It `continues` one from an earlier text or not.
    pub(crate) fn first_of(text: &'a [u8], script: Script, continues: bool) -> Self {
        let (mut rest, mut length, mut letters) = (text, 0, 0_usize);
        while let Some(character) = utf8::take_char(&mut rest) {
            if Script::of(character) == Some(script) {
                letters += 1;
            } else if !may_be_within_word(character) {
                break;
            }
            length = text.len() - rest.len();
        }
        let is_sign = script == Script::Greek && letters == 1 && !continues;
        Self { text: text.get(..length).unwrap_or_default(), is_sign }
    }

    /// How many cells the Greek `letter` takes where it is spelled out as a sign.
    pub(crate) fn sign_width(letter: char) -> u8 {
        let Some(mut spelling) = spelled_out(shape(letter)) else { return 1 };
        core::iter::from_fn(|| spelling.take()).count() as u8
    }

    /// Its length in bytes.
    pub(crate) fn len(&self) -> usize {
        self.text.len()
    }

    /// The shapes that a module needs to show it in `case`.
    pub(crate) fn shapes(&self, case: Case) -> impl Iterator<Item = char> {
        let (mut rest, notes) = (self.text, self.notes());
        let letters = core::iter::from_fn(move || take_letter(&mut rest))
            .filter(|(letter, _)| Script::of(*letter).is_some())
            .map(move |(letter, _)| case.apply(letter, notes));
        #[cfg(feature = "transliterate")]
        let letters = letters.flat_map(script::as_katakana);
        letters.map(shape)
    }

    fn notes(&self) -> Notes {
        if self.is_sign { Notes::empty() } else { Notes::MAY_BE_CAPITAL }
    }
}

pub(crate) fn may_be_within_word(character: char) -> bool {
    matches!(character, '\'' | '’' | 'ʼ')
        || (character > '\u{A0}' && class(character) != Class::Spacing)
}

/// Removes a character and its accents from `text`, and gives them composed.
fn take_letter(text: &mut &[u8]) -> Option<(char, Notes)> {
    let (mut letter, mut notes, mut rest) = (utf8::take_char(text)?, Notes::empty(), *text);
    while let Some(mark @ '\u{300}'..='\u{36F}') = utf8::take_char(&mut rest) {
        match compose(letter, mark) {
            Some(accented) => letter = accented,
            None => notes = Notes::INEXACT,
        }
        *text = rest;
    }
    Some((letter, notes))
}
