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

pub(super) fn glyph(shape: char) -> Option<Glyph> {
    let (width, column) = match shape {
        TOP_BAR => (5, 0b000_0011),
        BOTH_BARS => (5, 0b110_0011),
        '▁' => (5, 0b100_0000),
        BOTTOM_BAR => (5, 0b110_0000),
        '▃' => (5, 0b111_0000),
        '▄' => (5, 0b111_1000),
        '▆' => (5, 0b111_1100),
        '▇' => (5, 0b111_1110),
        FULL => (5, 0b111_1111),
        '▊' => (4, 0b111_1111),
        '▋' => (3, 0b111_1111),
        '▍' => (2, 0b111_1111),
        '▎' => (1, 0b111_1111),
        _ => return None,
    };
    let lit = |index| if index < width { column } else { 0 };
    Some(Glyph::from_columns([column, lit(1), lit(2), lit(3), lit(4)]))
}
