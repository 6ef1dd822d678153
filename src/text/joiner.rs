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
    /// On the dot or tail of the previous cell, unless that is a space or is punctuated already.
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
    /// It belongs to the last cell, but cannot be shown, like an accent that does not compose.
    Lost,
    /// It lights the decimal point of the last cell.
    Dot,
    /// It lights the comma of the last cell.
    Comma,
}

bitflags::bitflags! {
    /// Flags about a cell's character. The two lowest bits are reserved for its dot and comma.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Notes: u8 {
        /// The character only approximates what was written.
        const INEXACT = 4;
        /// It is a letter of a word that may be shown in capitals.
        const MAY_BE_CAPITAL = 8;
        /// It belongs to a scrolling text, another part of which needs capitals.
        const WANTS_CAPITALS = 16;
    }
}

/// The state of a text's last cell, to which accents, separators and parts of an emoji attach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Joiner {
    /// Nothing more can attach to the cell.
    Closed,
    /// The cell holds this character.
    Open(Symbol),
    /// Further accents leave the cell unchanged.
    #[cfg(feature = "font")]
    Settled,
    /// The cell is an emoji and a zero-width joiner, so the next emoji is part of it.
    #[cfg(feature = "font")]
    WithinEmoji,
    /// The cell ends the romanisation of a letter from another script.
    #[cfg(feature = "font")]
    Romanised,
}

impl Joiner {
    /// Advances past `symbol`, and returns its edit to the cells, if it makes one.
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
/// With the feature `font`, a Latin letter that cannot keep all its marks loses them all. The
/// result is then the same whichever mark was precomposed with it.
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
