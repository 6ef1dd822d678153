//! One cell of the emulated module, for tests to inspect.

use crate::text::unicode::const_shape;
use crate::{Glyph, Punctuation, typeface};

/// What one cell holds, whether or not the [`Output`](super::Output) shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cell {
    pub(super) code: Option<u8>,
    pub(super) shape: Shape,
    pub(super) punctuation: Option<Punctuation>,
    pub(super) flashing: bool,
    pub(super) underlined: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Shape {
    Character(char),
    Glyph(Glyph),
    Unknown,
}

impl Cell {
    /// Stands for any user glyph in text. No module has this character of its own.
    pub const USER_GLYPH: char = '▣';

    /// The code that was written, or `None` for RAM that is undefined.
    pub fn code(&self) -> Option<u8> {
        self.code
    }

    /// The character from the module's ROM. `None` for a user glyph, for undefined RAM, and for a
    /// shape that Unicode lacks.
    pub fn character(&self) -> Option<char> {
        match self.shape {
            Shape::Character(character) => Some(character),
            Shape::Glyph(_) | Shape::Unknown => None,
        }
    }

    /// The user glyph that the cell shows: the one that is now stored at its code, or with
    /// [`Unknowns::Contrary`](super::Unknowns), the one that was when the cell was written.
    pub fn glyph(&self) -> Option<Glyph> {
        match self.shape {
            Shape::Glyph(glyph) => Some(glyph),
            Shape::Character(_) | Shape::Unknown => None,
        }
    }

    /// The cell as dots, or `None` if its shape is unknown. A character from the ROM is drawn in
    /// this crate's own typeface, so single dots differ from the module's.
    pub fn dots(&self) -> Option<Glyph> {
        match self.shape {
            Shape::Character(own) => typeface::any(own).or_else(|| typeface::any(const_shape(own))),
            Shape::Glyph(glyph) => Some(glyph),
            Shape::Unknown => None,
        }
    }

    /// The marks after the cell: empty on a module without any, `None` for undefined RAM.
    pub fn punctuation(&self) -> Option<Punctuation> {
        self.punctuation
    }

    /// Whether the cell is marked for flashing and flashing is on.
    pub fn is_flashing(&self) -> bool {
        self.flashing
    }

    /// Whether the segment below the cell is set. The 16-SD-13GINK has one, and on the
    /// CU40026-TW200A and most HD44780 types a user glyph can light it.
    pub fn is_underlined(&self) -> bool {
        self.underlined
    }
}

impl Shape {
    /// A character from a chart, or the shape that Unicode lacks.
    pub(super) fn charted(character: Option<char>) -> Self {
        character.map_or(Self::Unknown, Self::Character)
    }

    pub(super) fn as_text(self) -> char {
        match self {
            Self::Character(character) => character,
            Self::Glyph(_) => Cell::USER_GLYPH,
            Self::Unknown => char::REPLACEMENT_CHARACTER,
        }
    }
}
