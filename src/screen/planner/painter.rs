//! Carries a plan out a frame at a time, and keeps the mirror in step.

use core::ops::ControlFlow::{self, Break, Continue};

use super::cost::Cost;
use super::edit::Edit;
use super::plan::{Opening, Plan, clear_may_pay};
use super::route::{Move, Router, rewrites_to_move_right};
use crate::known::Known;
use crate::model::{Model, Scroll, grid};
use crate::screen::mirror::{Mirror, SPACE};
use crate::screen::rendering::Rendering;
use crate::{Code, Frame, Position};

/// A step breaks if it has a frame to send, and continues if it has nothing left to do.
pub(in crate::screen) type Flow = ControlFlow<()>;

pub(in crate::screen) struct Painter<'a, M: Model> {
    pub(in crate::screen) model: &'a M,
    pub(in crate::screen) known: &'a mut Known,
    pub(in crate::screen) mirror: &'a mut Mirror<M>,
    pub(in crate::screen) rendering: &'a mut Rendering<M>,
    pub(in crate::screen) plan: &'a mut Plan,
    pub(in crate::screen) frame: &'a mut Frame,
}

impl<M: Model> Painter<'_, M> {
    /// `None` is a command that the module lacks, or does not need.
    #[inline(always)]
    pub(in crate::screen) fn send(&mut self, frame: Option<Frame>) -> Flow {
        let Some(frame) = frame else { return Continue(()) };
        *self.frame = frame;
        Break(())
    }

    fn send_edit(&mut self, edit: Edit) -> Flow {
        if edit.encode::<M>(self.frame) { Break(()) } else { Continue(()) }
    }

    /// A plan lasts until every cell is right. After an edit its lap simply goes on.
    pub(in crate::screen) fn paint_text(&mut self) -> Flow {
        if self.plan.opening == Opening::Undecided {
            if self.next_change(0, 0).is_none() {
                return Continue(());
            }
            self.choose_plan();
        }
        self.open()?;
        if !self.plan.stays_in_scroll_mode {
            self.set_scroll_mode(false)?;
        }
        let ahead = self.next_change(self.plan.next.into(), 0);
        if let Some(cell) = ahead.or_else(|| self.next_change(0, 0)) {
            let flow = self.write_at(cell);
            self.plan.next = (cell + usize::from(!self.differs(cell, 0))) as u8;
            flow?;
        }
        self.plan.opening = Opening::Undecided;
        Continue(())
    }

    /// The next frame towards writing `cell`.
    pub(in crate::screen) fn write_at(&mut self, cell: usize) -> Flow {
        if !M::EDITING.has_cursor() {
            return self.write_addressed_run(cell);
        }
        if !Self::is_safe_in_scroll_mode(cell) {
            self.set_scroll_mode(false)?;
        }
        self.move_to(cell)?;
        self.write_run(cell)
    }

    /// The first frame of the way to the cell `to`.
    pub(in crate::screen) fn move_to(&mut self, to: usize) -> Flow {
        let (from, router) = (self.known.likely_cursor(), self.router());
        match router.route::<M>(self.known.cursor(), to).first() {
            Move::Stay => Continue(()),
            Move::Right if const { rewrites_to_move_right::<M>() } => self.write_run(from),
            Move::Jump => {
                self.known.set_cursor(Some(to));
                self.send(Some(self.model.move_to(grid::position::<M>(to))))
            }
            short => {
                self.known.set_cursor(Some(short.target::<M>(from, router.in_scroll_mode)));
                short.edit().map_or(Continue(()), |edit| self.send_edit(edit))
            }
        }
    }

    /// Writes `cell`, and the changed ones that follow it for as long as the cursor does.
    fn write_run(&mut self, mut cell: usize) -> Flow {
        *self.frame = grid::open_text(self.model, cell);
        loop {
            self.write_cell(cell);
            let cursor = grid::after_character::<M>(cell);
            self.known.set_cursor(cursor);
            cell += 1;
            // The last cell is left to `write_at`, which minds the scrolling mode.
            let goes_on = cursor == Some(cell) && cell < grid::last_cell::<M>();
            if !goes_on || self.frame.is_full() || !self.differs(cell, 0) {
                return Break(());
            }
        }
    }

    /// A glyph that is not loaded yet leaves its cell blank for now.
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

    fn open(&mut self) -> Flow {
        let (shift, edit) = match (self.plan.opening, &M::EDITING.scroll) {
            (Opening::Erase, _) => (grid::cell_count::<M>(), Edit::Erase),
            (Opening::Clear, _) if const { clear_may_pay::<M>() } => return self.clear(),
            (Opening::ScrollUp, Scroll::Up | Scroll::UpInMode { .. }) => {
                let spot = self.scrolling_spot();
                self.set_scroll_mode(true)?;
                self.move_to(spot)?;
                self.known.set_cursor(Some(grid::after_line_feed::<M>(spot, true)));
                (M::COLUMNS.into(), Edit::LineFeed)
            }
            (Opening::ShiftLeft, Scroll::LeftInMode { .. }) => return self.push_in(),
            _ => return Continue(()),
        };
        self.plan.opening = Opening::None;
        self.mirror.shift(shift);
        self.send_edit(edit)
    }

    /// Sends the next frame of the model's `CLEAR`.
    fn clear(&mut self) -> Flow {
        let frame = M::CLEAR.get(M::CLEAR.len().wrapping_sub(self.plan.remaining.into()));
        if self.plan.remaining > 1 {
            self.plan.remaining -= 1;
        } else {
            self.plan.opening = Opening::None;
            self.known.set_cursor(Some(0));
            self.mirror.shift(grid::cell_count::<M>());
        }
        self.send(frame.copied())
    }

    /// Pushes the next of the last cells in from the right.
    fn push_in(&mut self) -> Flow {
        let last = grid::last_cell::<M>();
        if !self.in_scroll_mode() {
            // The datasheet leaves open whether the first character shifts the row. After a whole
            // row of them, that no longer matters.
            self.plan.remaining = M::COLUMNS;
            self.move_to(last)?;
            self.set_scroll_mode(true)?;
        }
        *self.frame = grid::open_text(self.model, last);
        self.mirror.shift(1);
        self.push(last, self.rendering.code(M::COLUMNS.saturating_sub(self.plan.remaining).into()));
        self.plan.remaining = self.plan.remaining.saturating_sub(1);
        if self.plan.remaining == 0 {
            self.plan.opening = Opening::None;
        }
        Break(())
    }

    pub(in crate::screen) fn set_scroll_mode(&mut self, on: bool) -> Flow {
        if M::EDITING.scroll_on().is_none() || self.known.scroll_mode.replace(on) == Some(on) {
            return Continue(());
        }
        self.send_edit(if on { Edit::ScrollOn } else { Edit::ScrollOff })
    }

    #[inline]
    pub(super) fn in_scroll_mode(&self) -> bool {
        M::EDITING.scroll_off().is_some() && self.known.scroll_mode == Some(true)
    }

    /// The mode that shifts a row is used for nothing else, so its next character always shifts.
    #[inline]
    pub(super) fn is_safe_in_scroll_mode(cell: usize) -> bool {
        cell != grid::last_cell::<M>() && !matches!(M::EDITING.scroll, Scroll::LeftInMode { .. })
    }

    #[inline(always)]
    pub(super) fn router(&self) -> Router {
        let jump = Cost::of::<M>(&self.model.move_to(Position::HOME));
        Router { jump, in_scroll_mode: self.in_scroll_mode() }
    }

    /// Whether `cell` would be wrong once the picture has moved by `shift` cells.
    #[inline]
    pub(super) fn differs(&self, cell: usize, shift: usize) -> bool {
        self.mirror.code(cell + shift) != self.rendering.code(cell)
    }

    /// The first cell from `first` on that [`differs`](Self::differs).
    pub(super) fn next_change(&self, first: usize, shift: usize) -> Option<usize> {
        (first..grid::cell_count::<M>()).find(|&cell| self.differs(cell, shift))
    }
}
