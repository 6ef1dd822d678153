//! CGRAM: eight glyphs of eight rows.

use std::string::String;

use crate::Glyph;
use crate::emulator::cell::Shape;

pub(super) const SIZE: u8 = 64;
const ROWS: u8 = 8;
const SLOTS: u8 = 8;
const FIVE_DOTS: u8 = 0x1F;
const LEFT_DOT: u8 = 0x10;

/// What the glass has below a cell's seven rows, where the cursor is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum EighthRow {
    FiveDots,
    /// The bit of the left dot lights it.
    OneSegment,
    Absent,
}

impl EighthRow {
    pub fn is_lit_by(self, dots: u8) -> bool {
        match self {
            Self::FiveDots => dots & FIVE_DOTS != 0,
            Self::OneSegment => dots & LEFT_DOT != 0,
            Self::Absent => false,
        }
    }
}

/// A row is undefined until it is written.
#[derive(Clone, Debug)]
pub(super) struct GlyphRam([Option<u8>; SIZE as usize]);

impl GlyphRam {
    pub const UNDEFINED: Self = Self([None; SIZE as usize]);

    /// Stores a row, and returns a description for the log.
    pub fn write(&mut self, address: u8, dots: u8) -> String {
        self.0[usize::from(address)] = Some(dots & FIVE_DOTS);
        let dot = |column: u8| if dots & (LEFT_DOT >> column) == 0 { '.' } else { '#' };
        std::format!("{}: {}", describe(address), (0..5).map(dot).collect::<String>())
    }

    /// What `code` shows, if it is a glyph's.
    pub fn shape(&self, code: u8) -> Option<Shape> {
        let (rows, mut dots) = (self.rows(code)?, [0; 7]);
        for (dots, row) in dots.iter_mut().zip(rows) {
            let Some(row) = row else { return Some(Shape::Unknown) };
            *dots = *row;
        }
        Some(Shape::Glyph(Glyph::from_rows(dots)))
    }

    /// The dots below `code`. An undefined row counts as all lit or all dark.
    pub fn eighth_row(&self, code: u8, is_undefined_lit: bool) -> u8 {
        let undefined = if is_undefined_lit { FIVE_DOTS } else { 0 };
        self.rows(code).map_or(0, |rows| rows[7].unwrap_or(undefined))
    }

    /// Each glyph has two codes.
    fn rows(&self, code: u8) -> Option<&[Option<u8>]> {
        (code < 2 * SLOTS).then(|| &self.0[usize::from(code % SLOTS * ROWS)..][..ROWS.into()])
    }
}

pub(super) fn describe(address: u8) -> String {
    std::format!("glyph {}, row {}", address / ROWS, address % ROWS)
}
