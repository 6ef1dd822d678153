//! An update after which other programs can change single rows.

use super::Screen;
use super::mirror::SPACE;
use crate::frame::Produced;
use crate::model::{Model, grid};
use crate::module_state::{Cursor, ModuleState};
use crate::{CursorStyle, Frame};

impl<M: Model> Screen<M> {
    /// Begins an update with each row's glyphs in that row's share of the slots, if they fit.
    pub(crate) fn begin_hand_over(&mut self, state: &mut ModuleState) {
        if !self.knows(state) {
            self.catch_up(state);
        }
        self.begin_update();
        self.rendering.complete(&self.model, &self.picture, &self.mirror);
        self.rendering.share_slots_by_rows();
    }

    /// After an update, moves a hidden cursor to where the filler of a resynchronisation would
    /// overwrite only blanks, on a module that may print that filler.
    pub(crate) fn park_cursor(&self, state: &mut ModuleState, frame: &mut Frame) -> Produced {
        let filler: usize = M::RESYNC.iter().map(Frame::len).sum();
        let is_safe = |&first: &usize| {
            let row_end = grid::row_start::<M>(first) + usize::from(M::COLUMNS);
            let is_blank = |cell| cell < row_end && self.mirror.code(cell) == SPACE;
            (first..first + filler).all(is_blank)
        };
        let must_move = M::DEFINITION_OPENING.is_some()
            && self.mirror.settings.cursor_style == Some(CursorStyle::Hidden)
            && state.cursor.certain().filter(is_safe).is_none();
        let Some(cell) = (0..grid::cell_count::<M>()).find(is_safe).filter(|_| must_move) else {
            return Produced::End;
        };
        state.cursor = Cursor::at(cell);
        *frame = self.model.move_to(grid::position::<M>(cell));
        Produced::Frame
    }
}
