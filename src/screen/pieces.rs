//! The block characters that widgets are built from.
//!
//! They are ordinary characters, so they use the module's own shapes, then glyph slots, then
//! stand-ins, like any other text.

use crate::Glyph;

pub(super) const FULL: char = '█';
pub(super) const TOP_BAR: char = '▔';
pub(super) const BOTTOM_BAR: char = '▂';
pub(super) const BOTH_BARS: char = '〓';

/// By the number of dot columns that are lit from the left.
pub(super) const FROM_LEFT: [char; 6] = [' ', '▎', '▍', '▋', '▊', FULL];
/// By the number of dot rows that are lit from the bottom.
pub(super) const FROM_BOTTOM: [char; 8] = [' ', '▁', BOTTOM_BAR, '▃', '▄', '▆', '▇', FULL];

/// Each shape, which fits 16 bits, and its picture.
static GLYPHS: [([u8; 2], Glyph); 13] = [
    block(TOP_BAR, 5, 0b000_0011),
    block(BOTH_BARS, 5, 0b110_0011),
    block('▁', 5, 0b100_0000),
    block(BOTTOM_BAR, 5, 0b110_0000),
    block('▃', 5, 0b111_0000),
    block('▄', 5, 0b111_1000),
    block('▆', 5, 0b111_1100),
    block('▇', 5, 0b111_1110),
    block(FULL, 5, 0b111_1111),
    block('▊', 4, 0b111_1111),
    block('▋', 3, 0b111_1111),
    block('▍', 2, 0b111_1111),
    block('▎', 1, 0b111_1111),
];

pub(super) fn glyph(shape: char) -> Option<&'static Glyph> {
    let is_shape = |key| u32::from(u16::from_le_bytes(key)) == u32::from(shape);
    GLYPHS.iter().find(|(key, _)| is_shape(*key)).map(|(_, glyph)| glyph)
}

/// `shape` drawn as `width` columns from the left, each with the dots of `column`.
const fn block(shape: char, mut width: usize, column: u8) -> ([u8; 2], Glyph) {
    let mut columns = [0; 5];
    while width > 0 {
        width -= 1;
        columns[width] = column;
    }
    ((shape as u16).to_le_bytes(), Glyph::from_columns(columns))
}
