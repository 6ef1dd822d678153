//! Reads the letters of a word in the form that was chosen at its first.

use core::num::NonZeroUsize;

use super::romanisation::romanise;
use super::{Case, Form, Script, Word, first_symbol, take_letter};
use crate::table::Symbol;
use crate::text::unicode::{shape, spelled_out};
use crate::text::{Joiner, Notes, Spelling, Stock};

/// The neighbour of a letter at the edge of its word.
const NOTHING: Symbol = Symbol(0);

/// What stands for one letter.
pub(in crate::text) enum Shown {
    Letter(Symbol, Notes),
    Romanised(Spelling),
}

/// The word under way in a text.
#[derive(Clone, Copy, Debug)]
pub(in crate::text) struct WordReader {
    /// How many bytes of the text are left at the word's last byte. `None` before the first word.
    end: Option<NonZeroUsize>,
    form: Form,
    notes: Notes,
    previous: Symbol,
}

impl WordReader {
    pub(in crate::text) const NEW: Self = Self {
        end: None,
        form: Form::Own(Case::AsWritten),
        notes: Notes::empty(),
        previous: NOTHING,
    };

    /// Removes the first character of `text`, with its accents, if it is a letter of a word.
    pub(in crate::text) fn take_letter(
        &mut self,
        text: &mut &[u8],
        joiner: &mut Joiner,
        stock: &impl Stock,
    ) -> Option<Shown> {
        let first = first_symbol(text)?;
        // The C of `°C` is often typed in Cyrillic, and is no word.
        let is_celsius = first == 'С' && *joiner == Joiner::Open(Symbol::of('°'));
        let script = Script::of(first).filter(|_| !is_celsius)?;
        if self.end.is_none_or(|end| text.len() < end.get())
            || Script::of(self.previous) != Some(script)
        {
            self.begin(text, script, *joiner, stock);
        }
        let (letter, notes) = take_letter(text)?;
        let previous = core::mem::replace(&mut self.previous, letter);
        let previous = if *joiner == Joiner::Romanised { previous } else { NOTHING };
        let is_sign = self.notes.is_empty();
        let Form::Own(case) = self.form else {
            // A sign may yet turn out to begin a word, so the joiner keeps it.
            let sign = is_sign.then(|| spelled_out(shape(letter))).flatten();
            *joiner = if sign.is_some() { Joiner::Open(letter) } else { Joiner::Romanised };
            let next = first_symbol(text).unwrap_or(NOTHING);
            let spelling = sign.or_else(|| romanise(previous, letter, next));
            #[cfg(feature = "transliterate")]
            let spelling =
                spelling.or_else(|| super::other_scripts::romanise(previous, letter, next));
            return Some(spelling.map_or(Shown::Letter(letter, Notes::INEXACT), Shown::Romanised));
        };
        let shown = case.apply(letter, self.notes);
        *joiner = Joiner::Open(shown);
        let changed = if case == Case::AsWritten { Notes::empty() } else { Notes::INEXACT };
        Some(Shown::Letter(shown, self.notes | notes | changed))
    }

    fn begin(&mut self, text: &[u8], script: Script, before: Joiner, stock: &impl Stock) {
        let is_first = self.end.is_none();
        let continues = matches!(before, Joiner::Open(last) if Script::of(last) == Some(script));
        let word = Word::first_of(text, script, is_first && continues);
        // Among words in Latin letters, one that merely looks Latin would be misread.
        let goes_with_others = !stock.has_other_capitals() && script.has_case() && !word.is_sign;
        self.form = match goes_with_others {
            _ if is_first && before == Joiner::Romanised => Form::Latin,
            true if self.form == Form::Latin => Form::Latin,
            true => stock.form_of(&Word::and_following(text, script)),
            false => stock.form_of(&word),
        };
        self.end = NonZeroUsize::new(text.len() - word.len() + 1);
        self.notes = word.notes();
    }
}

/// How many cells the Greek `letter` takes where it is spelled out as a sign.
#[cfg(feature = "unicode")]
pub(crate) fn sign_width(letter: Symbol) -> u8 {
    let Some(mut spelling) = spelled_out(shape(letter)) else { return 0 };
    core::iter::from_fn(|| spelling.take()).count() as u8
}
