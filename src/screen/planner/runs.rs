//! Updates for a module that is addressed in each frame, and for the marks beside cells.

use super::Painter;
use super::cost::Cost;
use super::plan::{Opening, Plan};
use crate::model::{Model, grid};
use crate::screen::picture::Picture;
use crate::{Frame, Position};

impl<M: Model> Painter<'_, M> {
    pub(super) fn next_run(&mut self, plan: &mut Option<Plan>) -> Option<Frame> {
        let from = plan.take().map_or(Position::HOME, |plan| plan.next);
        let first = self.next_change(from)?;
        let mut frame = grid::open_text(self.model, first);
        let run = run::<M>(first, &frame, |index| self.differs(index, 0));
        let next = grid::lap::<M>(first).nth(run.len()).unwrap_or(first);
        run.for_each(|index| self.write_cell(index, &mut frame));
        *plan = Some(Plan { opening: Opening::None, stays_in_scroll_mode: false, next });
        Some(frame)
    }

    pub(in crate::screen) fn next_marks(&mut self, picture: &Picture<M>) -> Option<Frame> {
        self.model.open_punctuation(Position::HOME)?;
        let wanted = |index: usize| picture.cells().get(index).map(|cell| cell.marks());
        let differs = |index| self.mirror.after_shift(index, 0).marks() != wanted(index);
        let first = grid::lap::<M>(Position::HOME).find(|&cell| differs(grid::index::<M>(cell)))?;
        let mut frame = self.model.open_punctuation(first)?;
        for index in run::<M>(first, &frame, differs) {
            let marks = wanted(index)?;
            frame.push(marks.bits());
            self.mirror.cells_mut().get_mut(index)?.set_marks(marks);
        }
        Some(frame)
    }
}

/// The cells for a frame that opens at `first`. It takes in unchanged cells wherever that is
/// cheaper than another frame.
fn run<M: Model>(
    first: Position,
    opening: &Frame,
    differs: impl Fn(usize) -> bool,
) -> core::ops::Range<usize> {
    let start = grid::index::<M>(first);
    let room = (Frame::CAPACITY - opening.len()).min(usize::from(M::COLUMNS - first.column));
    let mut end = start + 1;
    for index in (end..start + room).filter(|&index| differs(index)) {
        if Cost::character::<M>() * (index - end) > Cost::of::<M>(opening) {
            break;
        }
        end = index + 1;
    }
    start..end
}
