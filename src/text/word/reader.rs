//! Reads a word letter by letter, in the form that was chosen at its first letter.

use super::romanisation::romanise;
use super::{Case, Form, Kind, Script, Trial, Word, first_symbol, may_be_within_word, take_letter};
use crate::table::Symbol;
use crate::text::unicode::{shape, spelled_out};
use crate::text::{Joiner, Notes, Spelling, Stock};

/// The neighbour of a letter at the edge of its word.
const NOTHING: Symbol = Symbol(0);

/// What is shown for one letter.
pub(in crate::text) enum Shown {
    Letter(Symbol, Notes),
    Romanised(Spelling),
    /// The form of its word is still being chosen. Ask again.
    NotYet,
}

/// Where the reader is among the words of its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Place {
    BeforeFirst,
    /// The form is chosen, and no letter is taken yet.
    AtStart,
    Within,
    Between,
}

/// The word under way in a text.
#[derive(Clone, Copy, Debug)]
pub(in crate::text) struct WordReader {
    place: Place,
    trial: Trial,
    form: Form,
    notes: Notes,
    previous: Symbol,
}

impl WordReader {
    pub(in crate::text) const NEW: Self = Self {
        place: Place::BeforeFirst,
        trial: Trial::NEW,
        form: Form::Own(Case::AsWritten),
        notes: Notes::empty(),
        previous: NOTHING,
    };

    pub(in crate::text) fn is_within_word(&self) -> bool {
        self.place == Place::Within
    }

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
        let Some(script) = Script::of(first).filter(|_| !is_celsius) else {
            if self.is_within_word() && !may_be_within_word(first) {
                self.place = Place::Between;
            }
            return None;
        };
        let goes_on = self.is_within_word() && Script::of(self.previous) == Some(script);
        if !goes_on && self.place != Place::AtStart {
            self.begin(text, script, *joiner, stock);
            return Some(Shown::NotYet);
        }
        let is_sign = self.notes.is_empty();
        self.place = if is_sign { Place::Between } else { Place::Within };
        let (letter, notes) = take_letter(text)?;
        let previous = core::mem::replace(&mut self.previous, letter);
        let previous = if *joiner == Joiner::Romanised { previous } else { NOTHING };
        let Form::Own(case) = self.form else {
            // A lone Greek letter may begin a word that the next text continues, so remember it.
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

    /// Does one step of choosing the form of the word that `text` begins with.
    fn begin(&mut self, text: &[u8], script: Script, before: Joiner, stock: &impl Stock) {
        let is_first = self.place == Place::BeforeFirst;
        let continues = matches!(before, Joiner::Open(last) if Script::of(last) == Some(script));
        let word = Word::first_of(text, script, is_first && continues);
        let is_sign = word.kind == Kind::Sign;
        // Among romanised words, one that only looks Latin would be misread, so all share a form.
        let shares_form = !stock.has_other_capitals() && script.has_case() && !is_sign;
        let follows_latin = is_first && before == Joiner::Romanised;
        self.form = if follows_latin || (shares_form && self.form == Form::Latin) {
            Form::Latin
        } else {
            let letters = if shares_form { Word::and_following(text, script) } else { word };
            let Some(form) = stock.form_of(letters, &mut self.trial) else { return };
            form
        };
        (self.place, self.notes, self.trial) = (Place::AtStart, word.notes(), Trial::NEW);
    }
}

/// How many cells the Greek `letter` takes where it is spelled out as a sign.
#[cfg(feature = "unicode")]
pub(crate) fn sign_width(letter: Symbol) -> u8 {
    let Some(mut spelling) = spelled_out(shape(letter)) else { return 0 };
    core::iter::from_fn(|| spelling.take()).count() as u8
}
