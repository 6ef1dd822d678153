//! How slots, fonts, cursors and glyphs become bytes.

use super::Font;
use crate::model::Model;
use crate::{Code, CursorStyle, Frame, Glyph, Slot};

pub const ESC: u8 = 0x1B;
pub const DEFINITION_OPENING: [u8; 2] = [ESC, b'C'];

/// The bar below the dots of a cell, on a module that has it.
#[derive(Clone, Copy)]
pub enum Underline {
    Dark,
    Lit,
}

pub const fn codes<const N: usize>(bytes: &[u8; N]) -> [Code; N] {
    let (mut codes, mut index) = ([Code(0); N], 0);
    while index < N {
        codes[index] = Code(bytes[index]);
        index += 1;
    }
    codes
}

pub const fn glyph_code<M: Model>(slot: Slot) -> Code {
    M::GLYPH_CODES[slot.0 as usize % M::GLYPH_CODES.len()]
}

pub const fn table(font: Font) -> Frame {
    Frame::new([0x18 | font as u8])
}

pub const fn cursor(style: CursorStyle) -> Frame {
    Frame::new([match style {
        CursorStyle::Underline => 0x14,
        CursorStyle::BlinkingBlock => 0x15,
        CursorStyle::Hidden => 0x16,
        CursorStyle::BlinkingUnderline => 0x17,
    }])
}

pub const fn definition(code: Code, glyph: Glyph, underline: Underline) -> Frame {
    let [a, b, c, d, e] = by_rows(glyph, underline);
    Frame::new([DEFINITION_OPENING[0], DEFINITION_OPENING[1], code.0, a, b, c, d, e])
}

/// The 35 dots go row by row, from bit 0 of the first byte, and the underline follows them.
#[inline(always)]
pub const fn by_rows(glyph: Glyph, underline: Underline) -> [u8; 5] {
    let (columns, mut dots, mut row) = (glyph.columns(), underline as u64, 7);
    // From the last dot to the first, so that each shifts the later ones up.
    while row > 0 {
        row -= 1;
        let mut rest = columns.as_slice();
        while let [others @ .., column] = rest {
            (dots, rest) = (dots << 1 | (*column >> row & 1) as u64, others);
        }
    }
    let [a, b, c, d, e, ..] = dots.to_le_bytes();
    [a, b, c, d, e]
}
