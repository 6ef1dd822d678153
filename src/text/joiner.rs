//! Decides which characters take a cell, and which join the one before.

use super::unicode::{Class, class, compose};

/// Where `.` and `,` go on a module that has a dot and a tail beside each cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Separators {
    /// Into the marks of the character before, if that is neither a space nor punctuated.
    #[default]
    Joined,
    /// Into a cell of their own.
    OwnCell,
}

/// What one character does to the cells of a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CellEdit {
    /// It takes a new cell.
    New(char),
    /// It is an accent, and turns the last cell into this character.
    Accent(char),
    /// It is an accent on the last cell that cannot be shown.
    LostAccent,
    /// It lights the decimal point of the last cell.
    Dot,
    /// It lights the comma of the last cell.
    Comma,
}

/// Remembers the last character of a text, which accents and separators join.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Joiner {
    /// `None` once nothing more may join the last cell.
    last: Option<char>,
}

impl Joiner {
    pub(crate) const NEW: Self = Self { last: None };

    /// Lets what follows join `character`.
    pub(crate) fn open(&mut self, character: char) {
        self.last = Some(character);
    }

    /// Lets nothing more join the last cell.
    pub(crate) fn close(&mut self) {
        self.last = None;
    }

    /// What `character` does, unless that is nothing.
    pub(crate) fn take(&mut self, character: char, separators: Separators) -> Option<CellEdit> {
        let joins = separators == Separators::Joined && self.last.is_some_and(takes_marks);
        let (last, edit) = match (class(character), character) {
            (Class::Invisible, _) => return None,
            (Class::Combining, _) => match compose(self.last?, character) {
                Some(accented) => (Some(accented), CellEdit::Accent(accented)),
                None => (self.last, CellEdit::LostAccent),
            },
            (Class::Spacing, '.') if joins => (None, CellEdit::Dot),
            (Class::Spacing, ',') if joins => (None, CellEdit::Comma),
            (Class::Spacing, _) => (Some(character), CellEdit::New(character)),
        };
        self.last = last;
        Some(edit)
    }
}

fn takes_marks(character: char) -> bool {
    !matches!(character, ' ' | '.' | ',')
}
