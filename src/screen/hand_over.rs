//! An update after which other programs can change single rows.

use super::Screen;
use super::mirror::SPACE;
use crate::Frame;
use crate::model::{Model, grid};
use crate::module_state::{History, ModuleState};

impl<M: Model> Screen<M> {
    /// Begins an update with each row's glyphs in that row's share of the slots, if they fit. It
    /// gives the frame that parks the cursor afterwards, if one is needed.
    pub(crate) fn begin_hand_over(&mut self, state: &mut ModuleState) -> Option<Frame> {
        let was_unknown = !self.knows(state) && state.history != History::STARTED_UP;
        if !self.knows(state) {
            self.catch_up(state);
        }
        self.begin_update();
        while !self.rendering.is_complete() {
            self.rendering.work(&self.model, &self.picture, &self.mirror);
        }
        self.rendering.share_slots_by_rows();
        self.parking_cell()
            .filter(|_| was_unknown)
            .map(|cell| self.model.move_to(grid::position::<M>(cell)))
    }

    /// The start of a blank run in one row that is long enough for the resynchronisation's filler,
    /// on a module that may print that filler.
    fn parking_cell(&self) -> Option<usize> {
        M::DEFINITION_OPENING?;
        let length: usize = M::RESYNC.iter().map(Frame::len).sum();
        (0..grid::cell_count::<M>()).find(|&first| {
            let ends_in_row =
                first + length <= grid::row_start::<M>(first) + usize::from(M::COLUMNS);
            ends_in_row && (first..first + length).all(|cell| self.rendering.code(cell) == SPACE)
        })
    }
}
