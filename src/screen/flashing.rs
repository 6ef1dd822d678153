//! The field that the module flashes by itself.

use crate::model::{Model, grid};
use crate::{Frame, Position};

/// A rectangle of flashing cells, packed into the two spare bytes of a screen's settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct FlashingField {
    /// Its top left cell, counted in reading order.
    first: u8,
    /// The index of its bottom right cell, plus one.
    end: u8,
}

impl FlashingField {
    pub(super) const NONE: Self = Self { first: 0, end: 0 };

    /// The rectangle from the top left cell `first` to the bottom right cell `last`.
    pub(super) fn of<M: Model>(first: Position, last: Position) -> Self {
        Self { first: first.index(M::COLUMNS), end: last.index(M::COLUMNS) + 1 }
    }

    /// The frame that makes only this field flash, if the module has flashing.
    pub(super) fn frame<M: Model>(self, model: &M) -> Option<Frame> {
        let position = |cell: u8| grid::position::<M>(cell.into());
        match self.end.checked_sub(1) {
            Some(last) => model.start_flashing(position(self.first), position(last)),
            None => model.stop_flashing(),
        }
    }
}

/// Whether the module has flashing. It is a constant, so firmware for others drops the code.
#[inline]
pub(super) fn can_flash(model: &impl Model) -> bool {
    model.stop_flashing().is_some()
}
