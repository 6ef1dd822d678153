//! One cell of the picture, in three bytes, so that a 40x2 screen fits a small chip.

use crate::Punctuation;
use crate::model::Blank;
use crate::table::Symbol;
use crate::text::{CellEdit, Notes};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Cell {
    /// A code point or, with [`Details::GLYPH`], the index of a glyph. A `u16` would pad the cell.
    ///
    /// 0 is a blank, so that a new screen is mostly zeros and needs no image in flash.
    number: [u8; 2],
    details: Details,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    struct Details: u8 {
        const DOT = Punctuation::DOT.bits();
        const COMMA = Punctuation::COMMA.bits();
        /// Something of the text or glyph was lost before it reached the cell.
        const DEGRADED = Notes::INEXACT.bits();
        const MAY_BE_CAPITAL = Notes::MAY_BE_CAPITAL.bits();
        const WANTS_CAPITALS = Notes::WANTS_CAPITALS.bits();
        const GLYPH = 32;
    }
}

pub(super) enum Content {
    Character(Symbol),
    /// An index for [`Picture::glyph`](super::picture::Picture::glyph).
    Glyph(usize),
}

impl Blank for Cell {
    const BLANK: Self = Self { number: [0; 2], details: Details::empty() };
}

impl Cell {
    /// No module shows NUL or anything above U+FFFF, so such a character is stored as unknown.
    pub(super) const fn of(character: char) -> Self {
        let symbol = if character == '\0' { Symbol::UNKNOWN } else { Symbol::of(character) };
        Self { number: symbol.0.to_le_bytes(), details: Details::empty() }
    }

    pub(super) const fn of_glyph(index: usize) -> Self {
        Self { number: (index as u16).to_le_bytes(), details: Details::GLYPH }
    }

    /// The same cell, marked as showing less than was asked for.
    pub(super) fn degraded(self) -> Self {
        Self { details: self.details | Details::DEGRADED, ..self }
    }

    pub(super) fn content(&self) -> Content {
        match self.is_glyph() {
            true => Content::Glyph(self.number[0].into()),
            false => Content::Character(self.symbol()),
        }
    }

    /// The character of a cell that holds no glyph.
    pub(super) fn symbol(&self) -> Symbol {
        match u16::from_le_bytes(self.number) {
            0 => Symbol::of(' '),
            number => Symbol(number),
        }
    }

    /// The cell's character, if it is ASCII. This is much faster than decoding it.
    #[inline]
    pub(super) fn ascii(&self) -> Option<u8> {
        match self.number {
            _ if self.is_glyph() => None,
            [0, 0] => Some(b' '),
            [low @ ..0x80, 0] => Some(low),
            _ => None,
        }
    }

    /// Whether it holds a character that is not ASCII.
    #[inline]
    pub(super) fn is_beyond_ascii(&self) -> bool {
        // A glyph's index is always below 80h, so glyphs need no separate test.
        u16::from_le_bytes(self.number) >= 0x80
    }

    pub(super) fn is_glyph(&self) -> bool {
        self.details.contains(Details::GLYPH)
    }

    pub(super) fn to_bytes(self) -> [u8; 3] {
        [self.number[0], self.number[1], self.details.bits()]
    }

    pub(super) fn marks(&self) -> Punctuation {
        Punctuation::from_bits_retain((self.details & Details::COMMA).bits())
    }

    pub(super) fn is_degraded(&self) -> bool {
        self.details.contains(Details::DEGRADED)
    }

    #[cfg(feature = "font")]
    pub(super) fn notes(&self) -> Notes {
        Notes::from_bits_truncate(self.details.bits())
    }

    #[cfg(feature = "font")]
    pub(super) fn add_notes(&mut self, notes: Notes) {
        self.details |= Details::from_bits_retain(notes.bits());
    }

    pub(super) fn apply(&mut self, edit: CellEdit) {
        if let CellEdit::New(..) = edit {
            self.details = Details::empty();
        }
        let details = match edit {
            CellEdit::New(symbol, notes) | CellEdit::Accent(symbol, notes) => {
                self.number = symbol.0.to_le_bytes();
                self.details -= Details::GLYPH;
                Details::from_bits_retain(notes.bits())
            }
            CellEdit::Lost => Details::DEGRADED,
            CellEdit::Dot => Details::DOT,
            CellEdit::Comma => Details::COMMA,
        };
        self.details |= details;
    }
}
