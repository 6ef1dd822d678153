//! The glyph that is drawn for a character.

use super::blocks;
use crate::Glyph;
use crate::model::{Geometry, Model};
use crate::table::Symbol;
#[cfg(feature = "font")]
use crate::{text::unicode::shape, typeface};

/// The glyph to load for a `shape` that the module lacks.
pub(super) fn drawing<M: Model>(shape: Symbol) -> Option<Glyph> {
    if M::Size::SLOTS == 0 {
        return None;
    }
    let glyph = blocks::glyph(shape);
    #[cfg(feature = "font")]
    let glyph = glyph.or_else(|| typeface::loadable(shape));
    // Only a module whose slots take the codes of ASCII characters needs drawings of those.
    #[cfg(feature = "font")]
    if const { matches!(M::GLYPH_CODES, [crate::Code(b' '..=b'~'), ..]) } {
        return glyph.or_else(|| typeface::ascii(shape));
    }
    glyph
}

#[cfg(feature = "font")]
impl Glyph {
    /// This crate's drawing of `character`, if it has one: the glyph that a screen loads for it, or
    /// else our drawing of a character that modules have in their ROM. It needs the feature `font`.
    ///
    /// ```
    /// use charvfd::Glyph;
    ///
    /// assert_eq!(Glyph::of('█'), Some(Glyph::FULL));
    /// assert_eq!(Glyph::of('L').map(|glyph| glyph.rows()[6]), Some(0b11111));
    /// assert_eq!(Glyph::of('愛'), None);
    /// ```
    pub fn of(character: char) -> Option<Self> {
        let shape = shape(Symbol::of(character));
        blocks::glyph(shape).or_else(|| typeface::any(shape.to_char()))
    }
}
