//! Updates for a module that is addressed in each frame, and for the marks beside cells.

use core::ops::ControlFlow::{Break, Continue};
use core::ops::Range;

use super::cost::Cost;
use super::{Flow, Painter};
use crate::Frame;
use crate::model::grid::has_marks;
use crate::model::{Model, grid};
use crate::screen::picture::Picture;

impl<M: Model> Painter<'_, M> {
    pub(super) fn write_addressed_run(&mut self, first: usize) -> Flow {
        *self.frame = grid::open_text(self.model, first);
        run::<M>(first, self.frame, |cell| self.differs(cell, 0))
            .for_each(|cell| self.write_cell(cell));
        Break(())
    }

    pub(in crate::screen) fn paint_marks(&mut self, picture: &Picture<M>) -> Flow {
        if !has_marks(self.model) {
            return Continue(());
        }
        let from = usize::from(self.mirror.settings.marks_done);
        let shown = self.mirror.marks_mut();
        let wanted = |cell: usize| picture.cells().get(cell).map(|cell| cell.marks());
        let differs = |cell: usize| shown.get(cell).copied() != wanted(cell);
        let Some(first) = (from..shown.len()).find(|&cell| differs(cell)) else {
            return Continue(());
        };
        let Some(opening) = self.model.open_punctuation(grid::position::<M>(first)) else {
            return Continue(());
        };
        *self.frame = opening;
        let cells = run::<M>(first, &opening, differs);
        let end = cells.end;
        for cell in cells {
            if let (Some(shown), Some(marks)) = (shown.get_mut(cell), wanted(cell)) {
                self.frame.push(marks.bits());
                *shown = marks;
            }
        }
        self.mirror.settings.marks_done = end as u8;
        Break(())
    }
}

/// The cells for a frame that opens at `first`. It takes in unchanged cells wherever that is
/// cheaper than another frame.
fn run<M: Model>(first: usize, opening: &Frame, differs: impl Fn(usize) -> bool) -> Range<usize> {
    let row_end = grid::row_start::<M>(first) + usize::from(M::COLUMNS);
    let limit = row_end.min(first + Frame::CAPACITY - opening.len());
    let mut end = first + 1;
    for cell in (end..limit).filter(|&cell| differs(cell)) {
        if Cost::character::<M>() * (cell - end) > Cost::of::<M>(opening) {
            break;
        }
        end = cell + 1;
    }
    first..end
}
