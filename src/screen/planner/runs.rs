//! Writes runs of cells on a module whose frames carry an address, and runs of dots and commas.

use core::ops::ControlFlow::{Break, Continue};
use core::ops::Range;

use super::cost::Cost;
use super::{Flow, Painter};
use crate::Frame;
use crate::model::grid::has_marks;
use crate::model::{Model, grid};

impl<M: Model> Painter<'_, M> {
    pub(super) fn write_addressed_run(&mut self, first: usize) -> Flow {
        *self.frame = grid::open_text(self.model, grid::position::<M>(first));
        run::<M>(first, self.frame, |cell| self.differs(cell, 0))
            .for_each(|cell| self.write_cell(cell));
        self.model.close_text(self.frame);
        Break(())
    }

    pub(in crate::screen) fn paint_marks(&mut self) -> Flow {
        if !has_marks(self.model) {
            return Continue(());
        }
        let is_unsent = |cell| self.marks.is_unsent(cell);
        let Some(first) = (0..grid::cell_count::<M>()).find(|&cell| is_unsent(cell)) else {
            return Continue(());
        };
        let Some(header) = self.model.open_punctuation(grid::position::<M>(first)) else {
            return Continue(());
        };
        *self.frame = header;
        for cell in run::<M>(first, &header, is_unsent) {
            self.frame.push(self.marks.take(cell).bits());
        }
        Break(())
    }
}

/// The range of cells for a frame whose `header` addresses `first`. It includes unchanged cells
/// wherever resending them is cheaper than starting another frame.
fn run<M: Model>(first: usize, header: &Frame, differs: impl Fn(usize) -> bool) -> Range<usize> {
    let row_end = grid::row_start::<M>(first) + usize::from(M::COLUMNS);
    let limit = row_end.min(first + Frame::CAPACITY - header.len());
    let mut end = first + 1;
    for cell in (end..limit).filter(|&cell| differs(cell)) {
        if Cost::character::<M>() * (cell - end) > Cost::of::<M>(header) {
            break;
        }
        end = cell + 1;
    }
    first..end
}
