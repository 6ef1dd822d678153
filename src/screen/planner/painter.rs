//! Executes a plan one frame at a time, and updates the mirror of what the module shows.

use core::ops::ControlFlow::{self, Break, Continue};

use super::Planner;
use super::cost::Cost;
use super::plan::{BulkEdit, Plan, clear_may_be_cheaper};
use super::route::{Move, Router, has_short_moves, rewrites_to_move_right};
use crate::model::{Edit, Model, Scroll, ScrollMode, grid};
use crate::module_state::{Cursor, ModuleState};
use crate::screen::flashing::{FlashingField, can_flash};
use crate::screen::marks::Marks;
use crate::screen::mirror::{Mirror, SPACE};
use crate::screen::rendering::Rendering;
use crate::{Code, Frame, Position};

/// The result of a stage of an update: `Break` if it has made a frame to send or has begun the
/// search for a plan, and `Continue` if it has nothing to do. So `?` skips the later stages.
pub(in crate::screen) type Flow = ControlFlow<()>;

/// The state that is needed to make the next frame of an update.
pub(in crate::screen) struct Painter<'a, M: Model> {
    pub(in crate::screen) model: &'a M,
    pub(in crate::screen) state: &'a mut ModuleState,
    pub(in crate::screen) mirror: &'a mut Mirror<M>,
    pub(in crate::screen) rendering: &'a mut Rendering<M>,
    pub(in crate::screen) marks: &'a mut Marks<M>,
    pub(in crate::screen) frame: &'a mut Frame,
}

impl<M: Model> Painter<'_, M> {
    /// Sets the next frame to send. `None` is a command that the module lacks, or does not need.
    #[inline]
    pub(in crate::screen) fn send(&mut self, frame: Option<Frame>) -> Flow {
        let Some(frame) = frame else { return Continue(()) };
        *self.frame = frame;
        Break(())
    }

    fn send_edit(&mut self, edit: Edit) -> Flow {
        if edit.encode::<M>(self.frame) { Break(()) } else { Continue(()) }
    }

    /// Makes the next frame of the plan. With no plan yet, it starts the search and returns.
    pub(in crate::screen) fn paint_text(&mut self, planner: &mut Planner) -> Flow {
        if !planner.has_plan() {
            if self.next_change(0).is_none() {
                return Continue(());
            }
            planner.begin::<M>();
            if planner.is_searching() {
                return Break(());
            }
        }
        self.follow(&mut planner.plan)?;
        planner.forget();
        Continue(())
    }

    fn follow(&mut self, plan: &mut Plan) -> Flow {
        self.make_bulk_edit(plan)?;
        if plan.sweep_mode == ScrollMode::Off {
            self.set_scroll_mode(ScrollMode::Off)?;
        }
        let ahead = self.next_change(plan.next_cell.into());
        let Some(cell) = ahead.or_else(|| self.next_change(0)) else { return Continue(()) };
        plan.next_cell = cell as u8;
        self.write_at(cell)
    }

    /// Makes the next frame that is needed to write `cell`: a mode change, a move or the text.
    pub(in crate::screen) fn write_at(&mut self, cell: usize) -> Flow {
        if !M::EDITING.has_cursor() {
            return self.write_addressed_run(cell);
        }
        if !Self::is_safe_in_scroll_mode(cell) {
            self.set_scroll_mode(ScrollMode::Off)?;
        }
        self.move_to(cell)?;
        self.write_run(cell)
    }

    /// Makes the first frame of the cheapest route to the cell `to`.
    pub(in crate::screen) fn move_to(&mut self, to: usize) -> Flow {
        let (cursor, router) = (self.state.cursor, self.router());
        match router.route::<M>(cursor.certain(), to).first {
            Move::Stay => Continue(()),
            Move::Right if const { rewrites_to_move_right::<M>() } => {
                self.write_run(cursor.likely())
            }
            Move::Jump => {
                self.state.cursor = Cursor::at(to);
                self.send(Some(self.model.move_to(grid::position::<M>(to))))
            }
            _ if const { !has_short_moves::<M>() } => Continue(()),
            short => {
                self.state.cursor = Cursor::at(short.target::<M>(cursor.likely(), router.mode));
                short.edit().map_or(Continue(()), |edit| self.send_edit(edit))
            }
        }
    }

    /// Writes `cell`, and the changed cells after it for as long as the cursor advances to them.
    fn write_run(&mut self, mut cell: usize) -> Flow {
        *self.frame = grid::open_text(self.model, grid::position::<M>(cell));
        loop {
            self.write_cell(cell);
            self.state.cursor = Cursor::after_character::<M>(cell);
            cell += 1;
            // The last cell is left to `write_at`, which first turns the scrolling mode off.
            let goes_on = self.state.cursor == Cursor::at(cell) && cell < grid::last_cell::<M>();
            if !goes_on || self.frame.is_full() || !self.differs(cell, 0) {
                self.model.close_text(self.frame);
                return Break(());
            }
        }
    }

    /// Appends `cell` to the frame. A glyph that is not loaded yet leaves it blank for now.
    #[inline]
    pub(super) fn write_cell(&mut self, cell: usize) {
        let wanted = self.rendering.code(cell);
        self.push(cell, if self.rendering.slots.is_ready(wanted) { wanted } else { SPACE });
    }

    #[inline]
    fn push(&mut self, cell: usize, code: Code) {
        self.frame.push(code.0);
        if let Some(shown) = self.mirror.codes_mut().get_mut(cell) {
            *shown = code;
        }
    }

    /// Makes the next frame of the plan's bulk edit, and removes the edit from the plan when done.
    fn make_bulk_edit(&mut self, plan: &mut Plan) -> Flow {
        if can_flash(self.model) && plan.bulk_edit != BulkEdit::None {
            // The edit may end the flashing of a field, or move it with the text.
            let settings = &mut self.mirror.settings;
            settings.flashing_is_doubted |= settings.flashing != FlashingField::NONE;
        }
        let (shift, edit) = match (plan.bulk_edit, &M::EDITING.scroll) {
            (BulkEdit::Erase, _) if M::EDITING.erase.is_some() => {
                (grid::cell_count::<M>(), Edit::Erase)
            }
            (BulkEdit::Clear { sent }, _) if const { clear_may_be_cheaper::<M>() } => {
                return self.clear(sent, plan);
            }
            (BulkEdit::ScrollUp, Scroll::Up | Scroll::UpInMode { .. }) => {
                let cell = self.scrolling_cell();
                self.set_scroll_mode(ScrollMode::On)?;
                self.move_to(cell)?;
                self.state.cursor = Cursor::at(grid::after_line_feed::<M>(cell, ScrollMode::On));
                (M::COLUMNS.into(), Edit::LineFeed)
            }
            (BulkEdit::ShiftLeft { cells }, Scroll::LeftInMode { .. }) => {
                return self.shift_in(cells, plan);
            }
            _ => return Continue(()),
        };
        plan.bulk_edit = BulkEdit::None;
        self.mirror.shift(shift);
        self.send_edit(edit)
    }

    /// Sends the next frame of the model's `CLEAR`, of which `sent` frames have gone out.
    fn clear(&mut self, sent: u8, plan: &mut Plan) -> Flow {
        if usize::from(sent) + 1 < M::CLEAR.len() {
            plan.bulk_edit = BulkEdit::Clear { sent: sent + 1 };
        } else {
            (plan.bulk_edit, self.state.cursor) = (BulkEdit::None, Cursor::at(0));
            self.mirror.shift(grid::cell_count::<M>());
        }
        self.send(M::CLEAR.get(usize::from(sent)).copied())
    }

    /// Shifts the row left by one character, the first of the `cells` that are still to enter.
    fn shift_in(&mut self, cells: u8, plan: &mut Plan) -> Flow {
        let last = grid::last_cell::<M>();
        if self.scroll_mode() == ScrollMode::Off {
            self.move_to(last)?;
            self.set_scroll_mode(ScrollMode::On)?;
        }
        *self.frame = grid::open_text(self.model, grid::position::<M>(last));
        self.mirror.shift(1);
        self.push(last, self.rendering.code(M::COLUMNS.saturating_sub(cells).into()));
        plan.bulk_edit =
            if cells > 1 { BulkEdit::ShiftLeft { cells: cells - 1 } } else { BulkEdit::None };
        Break(())
    }

    pub(in crate::screen) fn set_scroll_mode(&mut self, mode: ScrollMode) -> Flow {
        if M::EDITING.scroll_on().is_none() || self.state.scroll_mode.replace(mode) == Some(mode) {
            return Continue(());
        }
        self.send_edit(if mode == ScrollMode::On { Edit::ScrollOn } else { Edit::ScrollOff })
    }

    #[inline]
    pub(super) fn scroll_mode(&self) -> ScrollMode {
        let has_mode = M::EDITING.scroll_off().is_some();
        self.state.scroll_mode.filter(|_| has_mode).unwrap_or(ScrollMode::Off)
    }

    /// Whether `cell` may be written with the scrolling mode on. A mode that shifts the row is
    /// turned off for all ordinary writes, so that each character sent in it is certain to shift.
    #[inline]
    pub(super) fn is_safe_in_scroll_mode(cell: usize) -> bool {
        cell != grid::last_cell::<M>() && !matches!(M::EDITING.scroll, Scroll::LeftInMode { .. })
    }

    #[inline]
    pub(super) fn router(&self) -> Router {
        let jump = Cost::of::<M>(&self.model.move_to(Position::HOME));
        Router { jump, mode: self.scroll_mode() }
    }

    /// Whether `cell` would be wrong once the picture has moved by `shift` cells.
    #[inline]
    pub(super) fn differs(&self, cell: usize, shift: usize) -> bool {
        self.mirror.code(cell + shift) != self.rendering.code(cell)
    }

    /// The cells from `first` on that [differ](Self::differs).
    #[inline]
    pub(super) fn changes(&self, first: usize, shift: usize) -> impl Iterator<Item = usize> {
        (first..grid::cell_count::<M>()).filter(move |&cell| self.differs(cell, shift))
    }

    fn next_change(&self, first: usize) -> Option<usize> {
        self.changes(first, 0).next()
    }
}
