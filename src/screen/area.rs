//! A rectangle of cells.

use super::cell::Cell;
use super::picture::Picture;
use super::span::{Axis, Span};
use crate::model::{Blank, Model, grid};
use crate::{Position, RangeError};

#[derive(Clone, Copy, Debug)]
pub(super) struct Area {
    pub(super) top: u8,
    pub(super) left: u8,
    pub(super) rows: u8,
    pub(super) columns: u8,
}

impl Area {
    /// The cells in `rows` and `columns`, if the module has them and there is at least one.
    #[inline]
    pub(super) fn of<M: Model>(rows: impl Span, columns: impl Span) -> Result<Self, RangeError> {
        let (top, rows) = Axis::rows(M::ROWS).measure(&rows)?;
        let (left, columns) = Axis::columns(M::COLUMNS).measure(&columns)?;
        Ok(Self { top, left, rows, columns })
    }

    pub(super) fn erase<M: Model>(&self, picture: &mut Picture<M>) {
        (0..self.rows).for_each(|row| self.cells(picture, row).fill(Cell::BLANK));
    }

    /// The cells of `row`, counted from the top of the area.
    pub(super) fn cells<'a, M: Model>(
        &self,
        picture: &'a mut Picture<M>,
        row: u8,
    ) -> &'a mut [Cell] {
        let start = grid::index::<M>(Position { row: self.top + row, column: self.left });
        let cells = start..start + usize::from(self.columns);
        picture.cells_mut().get_mut(cells).unwrap_or_default()
    }
}
