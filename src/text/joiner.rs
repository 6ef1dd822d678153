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
    /// The character in the cell before, while more may join it.
    open: Option<char>,
}

impl Joiner {
    pub(crate) const NEW: Self = Self { open: None };

    pub(crate) fn close(&mut self) {
        self.open = None;
    }

    #[inline]
    pub(crate) fn take(&mut self, character: char, separators: Separators) -> Option<Piece> {
        match class(character) {
            Class::Invisible => None,
            Class::Combining => {
                let Some(accented) = compose(self.open?, character) else {
                    return Some(Piece::LostAccent);
                };
                self.open = Some(accented);
                Some(Piece::Accented(accented))
            }
            Class::Spacing => Some(match (character, separators, self.open.take()) {
                ('.' | ',', Separators::Joined, Some(before)) if takes_marks(before) => {
                    if character == '.' { Piece::Dot } else { Piece::Comma }
                }
                _ => {
                    self.open = Some(character);
                    Piece::Cell(character)
                }
            }),
        }
    }
}

fn takes_marks(character: char) -> bool {
    !matches!(character, ' ' | '.' | ',')
}
