//! How slots, positions and glyphs become bytes.

use crate::model::Model;
use crate::{Code, Frame, Glyph, Nanos, Position, Slot};

pub const MODE_CHANGE: Nanos = Nanos::from_millis(1);

pub const GLYPH_CODES: [Code; 8] = [
    Code(0x18),
    Code(0x19),
    Code(0x1A),
    Code(0x1B),
    Code(0x1C),
    Code(0x1D),
    Code(0x1E),
    Code(0x1F),
];

pub const fn glyph_code(slot: Slot) -> u8 {
    GLYPH_CODES[slot.0 as usize % GLYPH_CODES.len()].0
}

pub const fn address<M: Model>(position: Position) -> u8 {
    position.index(M::COLUMNS).wrapping_add(1)
}

pub const fn definition(slot: u8, glyph: Glyph) -> Frame {
    let [a, b, c, d, e] = glyph.columns();
    Frame::new([0x0A, slot, column(a), column(b), column(c), column(d), column(e)])
}

/// `ClearFlashCells`, a `FlashCells` for each row, and `Flashing::On`. Ranges add up, and each runs
/// in reading order. The bytes are written out, since joining frames takes much flash on an AVR.
#[inline]
pub fn flashing_rectangle<M: Model>(top_left: Position, bottom_right: Position) -> Frame {
    let (first, last) = (address::<M>(top_left), address::<M>(bottom_right));
    if top_left.row == bottom_right.row {
        return Frame::new([0x06, 0x00, 0x00, 0x06, first, last, 0x07, 0x02]);
    }
    let top_right = address::<M>(Position { row: top_left.row, ..bottom_right });
    let bottom_left = address::<M>(Position { row: bottom_right.row, ..top_left });
    Frame::new([0x06, 0x00, 0x00, 0x06, first, top_right, 0x06, bottom_left, last, 0x07, 0x02])
}

/// Bit 0 is not a dot. It is set so that a dark column is not 00h.
const fn column(dots: u8) -> u8 {
    dots << 1 | 1
}
