//! What a screen tells of its text.

use core::fmt;

use super::Screen;
use super::cell::{Cell, Content};
use super::slots::{Slots, drawing};
use super::widgets::cells_of;
use crate::Separators;
use crate::model::{Model, grid};
use crate::text::FontIndex;
use crate::text::unicode::shape;

impl<M: Model> Screen<M> {
    /// Whether every cell will be shown as written: no stand-in, fallback, replacement or lost
    /// accent. Text that was clipped does not count.
    pub fn is_exact(&self) -> bool {
        // An update under way must keep its rendering.
        let mut rendering = self.rendering.clone();
        rendering.render(&self.model, &self.picture, &self.mirror);
        rendering.is_exact && !self.picture.cells().iter().any(Cell::is_degraded)
    }

    /// Whether `text` would be shown exactly if it had the font and all slots to itself.
    pub fn can_show(&self, text: &str) -> bool {
        FontIndex::all::<M>().any(|font| {
            let mut slots = Slots::<M>::new();
            cells_of::<M>(text, Separators::OwnCell).all(|cell| match cell.content() {
                Content::Character(character) if !cell.is_degraded() => {
                    font.code::<M>(shape(character)).is_some()
                        || drawing::<M>(shape(character)).is_some_and(|glyph| {
                            slots.claim_equal(&glyph).is_some()
                                || slots.claim_free(&glyph, &[], 0).is_some()
                        })
                }
                _ => false,
            })
        })
    }
}

impl<M: Model> fmt::Debug for Screen<M> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Screen({}, \"", M::NAME)?;
        for (index, cell) in self.picture.cells().iter().enumerate() {
            let gap = if index > 0 && index == grid::row_start::<M>(index) { "|" } else { "" };
            match cell.content() {
                Content::Character(character) => write!(formatter, "{gap}{character}")?,
                Content::Glyph(_) => write!(formatter, "{gap}▣")?,
            }
        }
        formatter.write_str("\")")
    }
}
