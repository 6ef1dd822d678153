//! User glyphs, which take the place of ASCII characters.

use super::ESC;
use crate::{Code, Frame, Glyph, Slot};

/// Most displays take a glyph only at an ASCII code, so these are the eight rarest.
pub(super) const CODES: [Code; 8] = [
    Code(b'\\'),
    Code(b'^'),
    Code(b'_'),
    Code(b'`'),
    Code(b'{'),
    Code(b'|'),
    Code(b'}'),
    Code(b'~'),
];

/// A command of the types that have glyphs, in any command set. They have the slots 0 to 7.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum GlyphCommand {
    /// Stores a glyph in a slot. **Some displays write it to an EEPROM, which wears out.**
    Define(Slot, Glyph),
    /// Writes the glyph of a slot at the cursor.
    Print(Slot),
}

/// Which dot of a glyph's column is bit 0. The sources disagree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum GlyphOrder {
    /// The bottom dot, as LCDproc has it.
    #[default]
    BottomFirst,
    /// The top dot, as a manual of the CD5220 has it.
    TopFirst,
}

pub(super) const fn code(slot: Slot) -> Code {
    CODES[slot.0 as usize % CODES.len()]
}

/// ESC %, which shows the glyphs or else the ASCII characters at their codes.
pub(super) const fn show(has_glyphs: bool) -> Frame {
    Frame::new([ESC, b'%', has_glyphs as u8])
}

/// ESC &, for one glyph that is five columns wide.
pub(super) fn by_columns(Code(code): Code, glyph: Glyph, order: GlyphOrder) -> Frame {
    let [a, b, c, d, e] = glyph.columns().map(|column| match order {
        GlyphOrder::BottomFirst => column.reverse_bits() >> 1,
        GlyphOrder::TopFirst => column,
    });
    Frame::new([ESC, b'&', 1, code, code, 5, a, b, c, d, e])
}
