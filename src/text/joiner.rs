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

/// What one character adds to the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    /// A new cell.
    Cell(char),
    /// The cell before now holds this accented character.
    Accented(char),
    /// The cell before has an accent that cannot be shown.
    LostAccent,
    /// The cell before gets a decimal point.
    Dot,
    /// The cell before gets a comma.
    Comma,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Joiner {
    /// The character in the cell before, while more may join it, or else [`CLOSED`].
    open: char,
}

/// NUL never takes a cell. Unlike `None` it is zero, which is the cheapest value to store.
const CLOSED: char = '\0';

impl Joiner {
    pub(crate) const NEW: Self = Self { open: CLOSED };

    pub(crate) fn close(&mut self) {
        self.open = CLOSED;
    }

    #[inline]
    pub(crate) fn take(&mut self, character: char, separators: Separators) -> Option<Piece> {
        match class(character) {
            Class::Invisible => None,
            Class::Combining if self.open == CLOSED => None,
            Class::Combining => {
                let Some(accented) = compose(self.open, character) else {
                    return Some(Piece::LostAccent);
                };
                self.open = accented;
                Some(Piece::Accented(accented))
            }
            Class::Spacing => {
                let joins = separators == Separators::Joined && takes_marks(self.open);
                let (open, piece) = match character {
                    '.' if joins => (CLOSED, Piece::Dot),
                    ',' if joins => (CLOSED, Piece::Comma),
                    _ => (character, Piece::Cell(character)),
                };
                self.open = open;
                Some(piece)
            }
        }
    }
}

fn takes_marks(character: char) -> bool {
    !matches!(character, CLOSED | ' ' | '.' | ',')
}
