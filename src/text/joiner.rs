//! Decides which characters take a cell, and which join the one before.

use super::unicode::{Class, class, compose};
#[cfg(feature = "font")]
use super::unicode::{FLAG_LETTER, remove_mark};
use crate::table::Symbol;

#[cfg(feature = "font")]
const ZERO_WIDTH_JOINER: Symbol = Symbol::of('\u{200D}');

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
    New(Symbol, Notes),
    /// It is an accent, and turns the last cell into this character.
    Accent(Symbol, Notes),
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
        /// It belongs to a moving text, another part of which needs capitals.
        const WANTS_CAPITALS = 16;
    }
}

/// Remembers the last cell of a text, which accents, separators and parts of an emoji join.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Joiner {
    /// Nothing more may join it.
    Closed,
    /// It stands for this character.
    Open(Symbol),
    /// No accent changes it any more.
    #[cfg(feature = "font")]
    Settled,
    /// It is an emoji, which the next one is a part of.
    #[cfg(feature = "font")]
    WithinEmoji,
    /// It ends the Latin letters for a word of another script.
    #[cfg(feature = "font")]
    Romanised,
}

impl Joiner {
    /// What `symbol` does, unless that is nothing.
    pub(crate) fn take(&mut self, symbol: Symbol, separators: Separators) -> Option<CellEdit> {
        let takes_marks = match *self {
            _ if separators == Separators::OwnCell => false,
            Self::Open(last) => last != ' ' && last != '.' && last != ',',
            other => other != Self::Closed,
        };
        let (next, edit) = match (class(symbol), *self, symbol) {
            #[cfg(feature = "font")]
            (_, Self::Open(last), ZERO_WIDTH_JOINER) if may_be_emoji(last) => {
                (Self::WithinEmoji, CellEdit::Lost)
            }
            (Class::Invisible, ..) | (Class::Combining, Self::Closed, _) => return None,
            (Class::Combining, Self::Open(last), _) => accent(last, symbol),
            #[cfg(feature = "font")]
            (Class::Combining, ..) => (*self, CellEdit::Lost),
            #[cfg(feature = "font")]
            (_, Self::WithinEmoji, _) if may_be_emoji(symbol) => {
                (Self::Open(symbol), CellEdit::Lost)
            }
            #[cfg(feature = "font")]
            (_, Self::Open(FLAG_LETTER), FLAG_LETTER) => (Self::Settled, CellEdit::Lost),
            _ if takes_marks && symbol == '.' => (Self::Closed, CellEdit::Dot),
            _ if takes_marks && symbol == ',' => (Self::Closed, CellEdit::Comma),
            _ => (Self::Open(symbol), CellEdit::New(symbol, Notes::empty())),
        };
        *self = next;
        Some(edit)
    }
}

/// Joins `mark` to `last`.
///
/// With the feature `font`, a Latin letter that cannot keep all its marks keeps none. So it is
/// shown alike whichever of them came composed with it.
fn accent(last: Symbol, mark: Symbol) -> (Joiner, CellEdit) {
    match compose(last, mark) {
        Some(accented) => (Joiner::Open(accented), CellEdit::Accent(accented, Notes::empty())),
        #[cfg(feature = "font")]
        None if last.is_in('\0'..='\u{2FF}') => {
            let plain = remove_mark(last).map(|plain| CellEdit::Accent(plain, Notes::INEXACT));
            (Joiner::Settled, plain.unwrap_or(CellEdit::Lost))
        }
        None => (Joiner::Open(last), CellEdit::Lost),
    }
}

#[cfg(feature = "font")]
fn may_be_emoji(symbol: Symbol) -> bool {
    symbol.is_in('\u{2100}'..='\u{2BFF}') || symbol == Symbol::UNKNOWN
}
