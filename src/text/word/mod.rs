//! Words in non-Latin scripts. Each is shown entirely in its own letters, or entirely romanised.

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

/// How far to look ahead for further words: the largest screen, in letters of two bytes.
const FOLLOWING_BYTES: usize = 160;

/// How many characters are searched for a word's second letter, past accents and apostrophes.
const FARTHEST_LETTER: usize = 4;

/// The most accents that are composed. No letter has more, and trying a long series would be slow.
const MOST_ACCENTS: u8 = 2;

/// The case that the words of a text are shown in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Case {
    AsWritten,
    Capitals,
}

impl Case {
    /// `letter` in this case. It is capitalised only if its `notes` allow that.
    pub(crate) fn apply(self, letter: Symbol, notes: Notes) -> Symbol {
        match self == Self::Capitals && notes.contains(Notes::MAY_BE_CAPITAL) {
            true => capital(letter),
            false => letter,
        }
    }
}

/// How a word is shown: in its own script and some case, or romanised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Own(Case),
    Latin,
}

/// The progress of checking a word's letters against a font.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trial {
    pub(crate) case: Case,
    pub(crate) bytes_tried: usize,
}

impl Trial {
    const NEW: Self = Self { case: Case::AsWritten, bytes_tried: 0 };
}

/// A run of letters of one script, with any accents, apostrophes and invisible characters within.
/// As an iterator it yields those characters, with the accents composed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Word<'a> {
    /// The text from the start of the word. It may extend beyond the word's end.
    text: &'a [u8],
    script: Script,
    kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Word,
    /// A Greek letter that stands alone, such as `Ω` or `μ`. It keeps its case.
    Sign,
    /// All words of the script in the text, taken as one.
    Several,
}

impl<'a> Word<'a> {
    /// The word of `script` that `text` begins with. It may continue one from an earlier text.
    pub(crate) fn first_of(text: &'a [u8], script: Script, continues: bool) -> Self {
        if script != Script::Greek || continues {
            return Self { text, script, kind: Kind::Word };
        }
        let mut rest = text;
        let first = take_symbol(&mut rest);
        let mut near = core::iter::from_fn(|| take_symbol(&mut rest)).take(FARTHEST_LETTER);
        let second = near.find(|&symbol| !may_be_within_word(symbol));
        // `μΩ` is two signs.
        if (first, second) == (Some(Symbol::of('μ')), Some(Symbol::of('Ω'))) {
            return Self { text: text.get(.."μ".len()).unwrap_or(text), script, kind: Kind::Sign };
        }
        let is_alone = second.and_then(Script::of) != Some(script);
        Self { text, script, kind: if is_alone { Kind::Sign } else { Kind::Word } }
    }

    /// All letters of `script` in the next few rows of `text`, as one word.
    fn and_following(text: &'a [u8], script: Script) -> Self {
        Self { text: text.get(..FOLLOWING_BYTES).unwrap_or(text), script, kind: Kind::Several }
    }

    /// The rest of the word after its first `bytes` bytes.
    pub(crate) fn after(self, bytes: usize) -> Self {
        Self { text: self.text.get(bytes..).unwrap_or_default(), ..self }
    }

    /// How many bytes were consumed to get from this word to `rest`, a partly iterated copy.
    pub(crate) fn bytes_before(self, rest: Self) -> usize {
        self.text.len() - rest.text.len()
    }

    /// The letters that a module needs to show one of its symbols.
    pub(crate) fn letters_for(self, symbol: Symbol) -> impl Iterator<Item = Symbol> {
        let letters = (Script::of(symbol) == Some(self.script)).then_some(symbol).into_iter();
        #[cfg(feature = "transliterate")]
        let letters = letters.flat_map(script::as_katakana);
        letters
    }

    /// The notes for each of its letters.
    pub(crate) fn notes(self) -> Notes {
        if self.kind == Kind::Sign { Notes::empty() } else { Notes::MAY_BE_CAPITAL }
    }
}

impl Iterator for Word<'_> {
    type Item = Symbol;

    fn next(&mut self) -> Option<Symbol> {
        let mut rest = self.text;
        let (symbol, _) = take_letter(&mut rest)?;
        let belongs = self.kind == Kind::Several
            || Script::of(symbol) == Some(self.script)
            || may_be_within_word(symbol);
        belongs.then(|| self.text = rest).map(|()| symbol)
    }
}

pub(crate) fn may_be_within_word(symbol: Symbol) -> bool {
    let is_apostrophe = symbol == '\'' || symbol == '’' || symbol == 'ʼ';
    // Fast path: ASCII and most Greek and Cyrillic letters need no table look-up.
    let is_letter_or_ascii = symbol.to_ascii().is_some() || symbol.is_in('Ά'..='ҁ');
    is_apostrophe || (!is_letter_or_ascii && class(symbol) != Class::Spacing)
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
    let mut marks = 0_u8;
    while let Some(mark) = first_symbol(text).filter(|next| next.is_in('\u{300}'..='\u{36F}')) {
        take_symbol(text);
        marks = marks.saturating_add(1);
        match (marks <= MOST_ACCENTS).then(|| compose(letter, mark)).flatten() {
            Some(accented) => letter = accented,
            None => notes = Notes::INEXACT,
        }
    }
    Some((letter, notes))
}
