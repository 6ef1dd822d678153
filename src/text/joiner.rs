//! Decides which characters take a cell, and which join the one before.

use super::unicode::{Class, class, compose, remove_mark};

const LAST_LATIN: char = '\u{2FF}';
const ZERO_WIDTH_JOINER: char = '\u{200D}';
/// A flag is written as two of these letters.
pub(super) const FLAG_A: char = '\u{1F1E6}';
pub(super) const FLAG_Z: char = '\u{1F1FF}';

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
    New(char, Notes),
    /// It is an accent, and turns the last cell into this character.
    Accent(char, Notes),
    /// It belongs to the last cell, and cannot be shown.
    Lost,
    /// It lights the decimal point of the last cell.
    Dot,
    /// It lights the comma of the last cell.
    Comma,
}

bitflags::bitflags! {
    /// What a cell needs to know of its character. The bits below these are for its marks.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Notes: u8 {
        /// It is not quite what was written.
        const INEXACT = 4;
        /// It is a letter of a word that may be shown in capitals.
        const MAY_BE_CAPITAL = 8;
    }
}

/// Remembers the last cell of a text, which accents, separators and parts of an emoji join.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Joiner {
    /// Nothing more may join it.
    Closed,
    /// It stands for this character.
    Open(char),
    /// No accent changes it any more.
    Settled,
    /// It is an emoji, which the next one is a part of.
    WithinEmoji,
    /// It ends the Latin letters for a word of another script.
    #[cfg(feature = "font")]
    Romanised,
}

impl Joiner {
    /// What `character` does, unless that is nothing.
    pub(crate) fn take(&mut self, character: char, separators: Separators) -> Option<CellEdit> {
        let joins = separators == Separators::Joined
            && !matches!(self, Self::Closed | Self::Open(' ' | '.' | ','));
        let (next, edit) = match (class(character), *self, character) {
            (_, Self::Open(last), ZERO_WIDTH_JOINER) if is_pictograph(last) => {
                (Self::WithinEmoji, CellEdit::Lost)
            }
            (Class::Invisible, ..) | (Class::Combining, Self::Closed, _) => return None,
            (Class::Combining, Self::Open(last), _) => accent(last, character),
            (Class::Combining, ..) => (*self, CellEdit::Lost),
            (_, Self::WithinEmoji, _) if is_pictograph(character) => {
                (Self::Open(character), CellEdit::Lost)
            }
            (_, Self::Open(FLAG_A..=FLAG_Z), FLAG_A..=FLAG_Z) => (Self::Settled, CellEdit::Lost),
            (.., '.') if joins => (Self::Closed, CellEdit::Dot),
            (.., ',') if joins => (Self::Closed, CellEdit::Comma),
            _ => (Self::Open(character), CellEdit::New(character, Notes::empty())),
        };
        *self = next;
        Some(edit)
    }
}

/// Joins `mark` to `last`.
///
/// A Latin letter that cannot keep all its marks keeps none. So it is shown alike whichever of
/// them came composed with it.
fn accent(last: char, mark: char) -> (Joiner, CellEdit) {
    match compose(last, mark) {
        Some(accented) => (Joiner::Open(accented), CellEdit::Accent(accented, Notes::empty())),
        None if last > LAST_LATIN => (Joiner::Open(last), CellEdit::Lost),
        None => {
            let plain = remove_mark(last).map(|plain| CellEdit::Accent(plain, Notes::INEXACT));
            (Joiner::Settled, plain.unwrap_or(CellEdit::Lost))
        }
    }
}

/// Whether it lies in the blocks that emoji come from.
fn is_pictograph(character: char) -> bool {
    matches!(character, '\u{2100}'..='\u{2BFF}' | '\u{1F000}'..='\u{1FFFF}')
}
