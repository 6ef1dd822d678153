//! Reads a text as edits of cells, and spells out what the module cannot show in one cell.

use super::font::has_katakana;
use super::unicode::{katakana, separator_after_digit, shape, spelled_out, split_voiced};
#[cfg(feature = "font")]
use super::word::{Form, Shown, Word, WordReader};
use super::{CellEdit, Joiner, Notes, Separators, Spelling, utf8};
use crate::model::Model;

/// What the module can show at the place where a text is written.
pub(crate) trait Stock {
    /// Whether one cell can show `shape`, or a stand-in for it.
    fn has(&self, shape: char) -> bool;

    /// The best form of `word` that can be shown whole.
    #[cfg(feature = "font")]
    fn form_of(&self, word: &Word<'_>) -> Form;
}

/// One step through a text.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Token {
    Edit(CellEdit),
    /// A character that changes no cell. It may move the cursor.
    Unseen(char),
}

/// Serves one piece of text, such as that of one `print`.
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

    /// Whether every character that it has read has got all its cells.
    pub(crate) fn is_between_characters(&self) -> bool {
        self.pending.is_empty()
    }

    /// Takes the next step, and removes from `text` what it has read.
    pub(crate) fn next<M: Model>(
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
        if let Some(letter) = self.word.take_letter(text, joiner, stock) {
            return Some(Token::Edit(match letter {
                Shown::Letter(character, notes) => self.as_written::<M>(character, notes),
                Shown::Romanised(spelling) => self.begin(spelling),
            }));
        }
        let (before, character) = (*joiner, utf8::take_char(text)?);
        Some(match joiner.take(character, separators) {
            None => Token::Unseen(character),
            Some(CellEdit::New(..)) if !character.is_ascii() => {
                Token::Edit(self.spell::<M>(character, before, stock))
            }
            Some(edit) => Token::Edit(edit),
        })
    }

    /// The first cell for `character`, which follows the cell that `before` tells of.
    fn spell<M: Model>(&mut self, character: char, before: Joiner, stock: &impl Stock) -> CellEdit {
        #[cfg(feature = "font")]
        let (character, notes) = match super::unicode::in_first_plane(character) {
            Some(plain) => (plain, Notes::INEXACT),
            None => (character, Notes::empty()),
        };
        #[cfg(not(feature = "font"))]
        let notes = Notes::empty();

        let shape = shape(character);
        let spelling = spelled_out(shape);
        #[cfg(feature = "transliterate")]
        let spelling = spelling.or_else(|| super::transliteration::spelling(character, before));
        let Some(mut spelling) = spelling.filter(|_| !stock.has(shape)) else {
            let is_stray_mark = !has_katakana::<M>()
                && matches!(character, '\u{3099}' | '\u{309A}')
                && before != Joiner::Closed;
            return if is_stray_mark {
                CellEdit::Lost
            } else {
                self.as_written::<M>(character, notes)
            };
        };
        if let (Joiner::Open('0'..='9'), Some(separator)) = (before, separator_after_digit(shape)) {
            spelling.prepend(separator);
        }
        self.begin(spelling)
    }

    /// A module with katakana shows a voiced one in two cells: the letter, then its mark.
    fn as_written<M: Model>(&mut self, character: char, notes: Notes) -> CellEdit {
        let halves =
            has_katakana::<M>().then(|| split_voiced(katakana(character).unwrap_or(character)));
        let Some((letter, mark)) = halves.flatten() else { return CellEdit::New(character, notes) };
        self.pending = Spelling::of_voicing_mark(mark);
        CellEdit::New(letter, notes)
    }

    fn begin(&mut self, spelling: Spelling) -> CellEdit {
        self.pending = spelling;
        self.pending.take().unwrap_or(CellEdit::Lost)
    }
}
