//! The block characters that widgets are built from.
//!
//! They are ordinary characters, so they use the module's own shapes, then glyph slots, then
//! stand-ins, like any other text.

use crate::Glyph;
use crate::table::{Entry, Symbol, char_map};

pub(super) const FULL: char = '█';
pub(super) const TOP_BAR: char = '▔';
pub(super) const BOTTOM_BAR: char = '▂';
pub(super) const BOTH_BARS: char = '〓';

/// By the number of dot columns that are lit from the left.
pub(super) const FROM_LEFT: [char; 6] = [' ', '▎', '▍', '▋', '▊', FULL];
/// By the number of dot rows that are lit from the bottom.
pub(super) const FROM_BOTTOM: [char; 8] = [' ', '▁', BOTTOM_BAR, '▃', '▄', '▆', '▇', FULL];

const BLOCKS: [Entry<Block>; 13] = [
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

/// The glyph of `shape`, if it is a block character.
pub(super) fn glyph(shape: Symbol) -> Option<Glyph> {
    // Letters have lower code points than the blocks, so they skip the search.
    if shape.0 < '▁' as u16 {
        return None;
    }
    let Block { width, dots } = char_map!(Block, BLOCKS).get(shape)?;
    let column = |index| if index < width { dots } else { 0 };
    Some(Glyph::from_columns([dots, column(1), column(2), column(3), column(4)]))
}

/// A glyph whose first `width` columns each hold `dots`, with bit 0 at the top.
#[derive(Clone, Copy)]
struct Block {
    width: u8,
    dots: u8,
}

const fn block(shape: char, width: u8, dots: u8) -> Entry<Block> {
    (shape as u16, Block { width, dots })
}
