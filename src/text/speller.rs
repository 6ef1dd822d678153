//! Reads a text as edits of cells, and spells out what the module cannot show in one cell.

use super::unicode::{in_first_plane, katakana, separator, shape, spelled_out, split_voiced};
#[cfg(feature = "font")]
use super::word::{Form, Shown, Trial, Word, WordReader};
use super::{CellEdit, Joiner, Notes, Separators, Spelling, utf8};
use crate::table::Symbol;

/// The characters that the module can show where a text is being written.
pub(crate) trait Stock {
    /// Whether one cell can show `shape`, or a stand-in for it.
    fn has(&self, shape: Symbol) -> bool;

    /// Whether a font holds the voicing marks, and so all katakana.
    fn has_katakana(&self) -> bool;

    /// Whether Greek or Cyrillic capitals other than the Latin lookalikes are available.
    #[cfg(feature = "font")]
    fn has_other_capitals(&self) -> bool;

    /// The best form in which all of `word` can be shown. It may instead save its progress in
    /// `trial` and return `None`, and must then be called again.
    #[cfg(feature = "font")]
    fn form_of(&self, word: Word<'_>, trial: &mut Trial) -> Option<Form>;
}

/// One step through a text.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Token {
    Edit(CellEdit),
    /// A character that changes no cell. It may move the cursor.
    Unseen(Symbol),
}

/// The state for reading one text, such as that of one `print`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Speller {
    pending: Spelling,
    #[cfg(feature = "font")]
    word: WordReader,
}

impl Speller {
    pub(crate) const NEW: Self = Self {
        pending: Spelling::EMPTY,
        #[cfg(feature = "font")]
        word: WordReader::NEW,
    };

    /// Whether the next token is a further cell for the last character.
    pub(crate) fn is_spelling(&self) -> bool {
        !self.pending.is_empty()
    }

    /// Whether the next character may bypass the speller, if it is ASCII.
    pub(crate) fn is_idle(&self) -> bool {
        #[cfg(feature = "font")]
        if self.word.is_within_word() {
            return false;
        }
        self.pending.is_empty()
    }

    /// Returns the next token, and removes from `text` what it has read.
    pub(crate) fn next(
        &mut self,
        text: &mut &[u8],
        joiner: &mut Joiner,
        separators: Separators,
        stock: &impl Stock,
    ) -> Option<Token> {
        if let Some(edit) = self.pending.take() {
            return Some(Token::Edit(edit));
        }
        #[cfg(feature = "font")]
        match self.word.take_letter(text, joiner, stock) {
            Some(Shown::Letter(letter, notes)) => {
                return Some(Token::Edit(self.as_written(letter, notes, stock)));
            }
            Some(Shown::Romanised(spelling)) => return Some(Token::Edit(self.begin(spelling))),
            Some(Shown::NotYet) => return Some(Token::Unseen(Symbol::of('\0'))),
            None => {}
        }
        let (before, character) = (*joiner, utf8::take_char(text)?);
        let symbol = in_first_plane(character);
        match joiner.take(symbol, separators) {
            None => Some(Token::Unseen(symbol)),
            Some(CellEdit::New(..)) if !character.is_ascii() => {
                #[cfg(feature = "unicode")]
                if let Some(spelling) = super::exponent::spelling(symbol, before, text, stock) {
                    *joiner = super::exponent::SPELLED;
                    return Some(Token::Edit(self.begin_after(before, symbol, spelling)));
                }
                Some(Token::Edit(self.spell(character, symbol, before, stock)))
            }
            Some(edit) => Some(Token::Edit(edit)),
        }
    }

    /// The first cell for `character`. `before` describes the previous cell.
    fn spell(
        &mut self,
        character: char,
        symbol: Symbol,
        before: Joiner,
        stock: &impl Stock,
    ) -> CellEdit {
        let shape = shape(symbol);
        let spelling = spelled_out(shape);
        #[cfg(feature = "transliterate")]
        let spelling = spelling.or_else(|| super::transliteration::spelling(character, before));
        if let Some(spelling) = spelling.filter(|_| !stock.has(shape)) {
            return self.begin_after(before, shape, spelling);
        }
        if cfg!(feature = "font")
            && !stock.has_katakana()
            && symbol.is_in('\u{3099}'..='\u{309A}')
            && before != Joiner::Closed
        {
            return CellEdit::Lost;
        }
        let is_changed = cfg!(feature = "unicode") && symbol != character;
        self.as_written(symbol, if is_changed { Notes::INEXACT } else { Notes::empty() }, stock)
    }

    /// On a module with katakana, a voiced kana takes two cells: the letter, then its mark.
    fn as_written(&mut self, mut symbol: Symbol, notes: Notes, stock: &impl Stock) -> CellEdit {
        if stock.has_katakana() {
            if let Some((letter, mark)) = split_voiced(katakana(symbol).unwrap_or(symbol)) {
                (symbol, self.pending) = (letter, Spelling::of_voicing_mark(mark));
            }
        }
        CellEdit::New(symbol, notes)
    }

    /// Begins the `spelling` of `shape`, with a separator if it would run into a preceding number.
    fn begin_after(&mut self, before: Joiner, shape: Symbol, mut spelling: Spelling) -> CellEdit {
        if let Joiner::Open(last) = before {
            separator(last, shape).into_iter().for_each(|byte| spelling.prepend(byte));
        }
        self.begin(spelling)
    }

    fn begin(&mut self, spelling: Spelling) -> CellEdit {
        self.pending = spelling;
        self.pending.take().unwrap_or(CellEdit::Lost)
    }
}
