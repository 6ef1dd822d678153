//! Words of other scripts. Each is shown whole in its own letters, or whole in Latin ones.

#[cfg(feature = "transliterate")]
mod other_scripts;
mod reader;
mod romanisation;
mod script;

#[cfg(feature = "unicode")]
pub(crate) use reader::sign_width;
pub(super) use reader::{Shown, WordReader};
pub(crate) use script::Script;
use script::capital;

use super::unicode::{Class, class, compose};
use super::{Notes, utf8};
use crate::table::Symbol;

/// Enough for the largest screen in letters of two bytes.
const FOLLOWING_BYTES: usize = 160;

/// The case that the words of a text are shown in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Case {
    AsWritten,
    Capitals,
}

impl Case {
    /// The letter that shows one with these `notes`.
    pub(crate) fn apply(self, letter: Symbol, notes: Notes) -> Symbol {
        match self == Self::Capitals && notes.contains(Notes::MAY_BE_CAPITAL) {
            true => capital(letter),
            false => letter,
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
    script: Script,
    /// A Greek letter that stands alone is a sign, such as `Ω` or `μ`, and keeps its case.
    is_sign: bool,
}

impl<'a> Word<'a> {
    /// The word of `script` that `text` begins with. It may continue one from an earlier text.
    pub(crate) fn first_of(text: &'a [u8], script: Script, continues: bool) -> Self {
        let (mut rest, mut length, mut letters) = (text, 0, 0_u8);
        let first = first_symbol(text).unwrap_or(Symbol::UNKNOWN);
        let mut is_in_prose = continues;
        while let Some(symbol) = take_symbol(&mut rest) {
            // `μΩ` is two signs.
            if Script::of(symbol) == Some(script) && !(first == 'μ' && symbol == 'Ω') {
                letters = letters.saturating_add(1);
            } else if !may_be_within_word(symbol) {
                // An article or an abbreviation, such as `η` or `π.μ.`, is no sign.
                let goes_on = first_symbol(rest).and_then(Script::of) == Some(script);
                is_in_prose |= (goes_on && first != 'Ω' && (symbol == ' ' || symbol == '.'))
                    || (first == 'μ' && symbol == '.');
                break;
            }
            length = text.len() - rest.len();
        }
        let is_sign = script == Script::Greek && letters == 1 && !is_in_prose;
        Self { text: text.get(..length).unwrap_or_default(), script, is_sign }
    }

    /// All letters of `script` in the next few rows of `text`, as one word.
    fn and_following(text: &'a [u8], script: Script) -> Self {
        Self { text: text.get(..FOLLOWING_BYTES).unwrap_or(text), script, is_sign: false }
    }

    /// Its length in bytes.
    pub(crate) fn len(&self) -> usize {
        self.text.len()
    }

    /// The letters that a module needs to show it.
    pub(crate) fn letters(&self) -> impl Iterator<Item = Symbol> {
        let (mut rest, script) = (self.text, self.script);
        let letters = core::iter::from_fn(move || Some(take_letter(&mut rest)?.0))
            .filter(move |&letter| Script::of(letter) == Some(script));
        #[cfg(feature = "transliterate")]
        let letters = letters.flat_map(script::as_katakana);
        letters
    }

    /// The notes for each of its letters.
    pub(crate) fn notes(&self) -> Notes {
        if self.is_sign { Notes::empty() } else { Notes::MAY_BE_CAPITAL }
    }
}

pub(crate) fn may_be_within_word(symbol: Symbol) -> bool {
    let is_apostrophe = symbol == '\'' || symbol == '’' || symbol == 'ʼ';
    is_apostrophe || (symbol.to_ascii().is_none() && class(symbol) != Class::Spacing)
}

pub(crate) fn first_symbol(mut text: &[u8]) -> Option<Symbol> {
    take_symbol(&mut text)
}

fn take_symbol(text: &mut &[u8]) -> Option<Symbol> {
    utf8::take_char(text).map(Symbol::of)
}

/// Removes a character and its accents from `text`, and gives them composed.
fn take_letter(text: &mut &[u8]) -> Option<(Symbol, Notes)> {
    let (mut letter, mut notes) = (take_symbol(text)?, Notes::empty());
    while let Some(mark) = first_symbol(text).filter(|next| next.is_in('\u{300}'..='\u{36F}')) {
        take_symbol(text);
        match compose(letter, mark) {
            Some(accented) => letter = accented,
            None => notes = Notes::INEXACT,
        }
    }
    Some((letter, notes))
}
