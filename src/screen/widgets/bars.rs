//! Bars and sparklines in steps of one dot.

use crate::model::{Blank, Model};
use crate::screen::Region;
use crate::screen::blocks::{FROM_BOTTOM, FROM_LEFT};
use crate::screen::cell::Cell;

impl<M: Model> Region<'_, M> {
    /// Fills the region from the left, by `value` out of `max`. More than `max` is a full bar, and
    /// a `max` of 0 an empty one.
    ///
    /// Without glyph slots the bar moves by whole cells.
    pub fn bar(mut self, value: u32, max: u32) {
        let dots = share(value, max, self.area.columns, &FROM_LEFT);
        for row in 0..self.area.rows {
            for (column, cell) in self.cells(row).iter_mut().enumerate() {
                *cell = block(&FROM_LEFT, dots, column);
            }
        }
    }

    /// Fills the region from the bottom, by `value` out of `max`.
    ///
    /// Without glyph slots a cell has four steps: blank, `_`, `-` and full.
    pub fn vertical_bar(mut self, value: u32, max: u32) {
        for column in 0..self.area.columns {
            self.column(column.into(), value, max);
        }
    }

    /// Draws a [vertical bar](Self::vertical_bar) for each value, the last one at the right edge.
    /// Values that do not fit are left out from the start.
    pub fn sparkline<V: Copy + Into<u32>>(mut self, values: &[V], max: u32) {
        self.erase();
        for (column, &value) in (0..self.area.columns).rev().zip(values.iter().rev()) {
            self.column(column.into(), value.into(), max);
        }
    }

    fn column(&mut self, column: usize, value: u32, max: u32) {
        let dots = share(value, max, self.area.rows, &FROM_BOTTOM);
        for (height, row) in (0..self.area.rows).rev().enumerate() {
            if let Some(cell) = self.cells(row).get_mut(column) {
                *cell = block(&FROM_BOTTOM, dots, height);
            }
        }
    }
}

/// How many dots `value` lights in a bar of `cells` cells, rounded to the nearest.
fn share(mut value: u32, mut max: u32, cells: u8, blocks: &[char]) -> usize {
    let dots = u32::from(cells) * (blocks.len() as u32 - 1);
    value = value.min(max);
    // Keeps the product within 32 bits.
    while max >= 1 << 20 {
        (value, max) = (value / 2, max / 2);
    }
    (value * dots + max / 2).checked_div(max).unwrap_or(0) as usize
}

/// The cell at index `place` of a bar that is `dots` long.
fn block(blocks: &[char], dots: usize, place: usize) -> Cell {
    let per_cell = blocks.len() - 1;
    let lit = dots.saturating_sub(place * per_cell).min(per_cell);
    blocks.get(lit).map_or(Cell::BLANK, |&block| Cell::of(block))
}
