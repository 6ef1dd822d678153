//! Carries a plan out a frame at a time, and keeps the mirror in step.

use core::ops::ControlFlow::{self, Break, Continue};

use super::cost::Cost;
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
    pub(super) plan: &'a mut Option<Plan>,
    pub(super) frame: &'a mut Frame,
    pub(super) jump: Cost,
}

impl<'a, M: Model> Painter<'a, M> {
    #[inline]
    pub(in crate::screen) fn new(
        model: &'a M,
        known: &'a mut Known,
        mirror: &'a mut Mirror<M>,
        rendering: &'a mut Rendering<M>,
        plan: &'a mut Option<Plan>,
        frame: &'a mut Frame,
    ) -> Self {
        let jump = Cost::of::<M>(&model.move_to(Position::HOME));
        Self { model, known, mirror, rendering, plan, frame, jump }
    }

    /// `None` is a command that the module lacks, or does not need.
    pub(in crate::screen) fn send(&mut self, frame: Option<&Frame>) -> Flow {
        let Some(frame) = frame else { return Continue(()) };
        *self.frame = *frame;
        Break(())
    }

    /// A plan lasts until every cell is right. After an edit the lap simply goes on, so a cell that
    /// keeps changing cannot starve the others.
    pub(in crate::screen) fn paint_text(&mut self) -> Flow {
        let mut plan = match *self.plan {
            Some(plan) => plan,
            None if self.next_change(0).is_none() => return Continue(()),
            None if M::EDITING.has_cursor() => self.choose_plan(),
            None => Plan::PLAIN,
        };
        let flow = self.follow(&mut plan);
        *self.plan = flow.is_break().then_some(plan);
        flow
    }

    fn follow(&mut self, plan: &mut Plan) -> Flow {
        self.open(plan)?;
        if !plan.stays_in_scroll_mode {
            self.set_scroll_mode(false)?;
        }
        let Some(cell) = self.next_change(plan.next.into()) else { return Continue(()) };
        let flow = self.write_at(cell);
        plan.next = (cell + usize::from(!self.differs(cell, 0))) as u8;
        flow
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
                self.send(Some(&self.model.move_to(grid::position::<M>(to))))
            }
            short => {
                self.known.set_cursor(Some(short.target::<M>(from, router.in_scroll_mode)));
                self.send(short.frame::<M>())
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

    fn open(&mut self, plan: &mut Plan) -> Flow {
        let (shift, frame) = match (plan.opening, &M::EDITING.scroll) {
            (Opening::Erase, _) => (grid::cell_count::<M>(), M::EDITING.erase.as_ref()),
            (Opening::Clear, _) if const { clear_may_pay::<M>() } => {
                let frame = M::CLEAR.get(M::CLEAR.len().wrapping_sub(plan.remaining.into()));
                if plan.remaining > 1 {
                    plan.remaining -= 1;
                    return self.send(frame);
                }
                self.known.set_cursor(Some(0));
                (grid::cell_count::<M>(), frame)
            }
            (Opening::ScrollUp, Scroll::Up | Scroll::UpInMode { .. }) => {
                let spot = self.scrolling_spot();
                self.set_scroll_mode(true)?;
                self.move_to(spot)?;
                self.known.set_cursor(Some(grid::after_line_feed::<M>(spot, true)));
                (M::COLUMNS.into(), M::EDITING.line_feed())
            }
            (Opening::ShiftLeft, Scroll::LeftInMode { .. }) => return self.push_in(plan),
            _ => return Continue(()),
        };
        plan.opening = Opening::None;
        self.mirror.shift(shift);
        self.send(frame)
    }

    /// Pushes the next of the last cells in from the right.
    fn push_in(&mut self, plan: &mut Plan) -> Flow {
        let last = grid::last_cell::<M>();
        if !self.in_scroll_mode() {
            // The datasheet leaves open whether the first character shifts the row. After a whole
            // row of them, that no longer matters.
            plan.remaining = M::COLUMNS;
            self.move_to(last)?;
            self.set_scroll_mode(true)?;
        }
        *self.frame = grid::open_text(self.model, last);
        self.mirror.shift(1);
        self.push(last, self.rendering.code(M::COLUMNS.saturating_sub(plan.remaining).into()));
        plan.remaining = plan.remaining.saturating_sub(1);
        if plan.remaining == 0 {
            plan.opening = Opening::None;
        }
        Break(())
    }

    pub(in crate::screen) fn set_scroll_mode(&mut self, on: bool) -> Flow {
        let frame = if on { M::EDITING.scroll_on() } else { M::EDITING.scroll_off() };
        if frame.is_none() || self.known.scroll_mode.replace(on) == Some(on) {
            return Continue(());
        }
        self.send(frame)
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

    #[inline]
    pub(super) fn router(&self) -> Router {
        Router { jump: self.jump, in_scroll_mode: self.in_scroll_mode() }
    }

    /// Whether `cell` would be wrong once the picture has moved by `shift` cells.
    #[inline]
    pub(super) fn differs(&self, cell: usize, shift: usize) -> bool {
        self.mirror.code(cell + shift) != self.rendering.code(cell)
    }

    /// The first wrong cell from `cell` on, round the end if need be.
    fn next_change(&self, mut cell: usize) -> Option<usize> {
        for _ in 0..=grid::cell_count::<M>() {
            if self.differs(cell, 0) {
                return Some(cell);
            }
            cell = grid::successor::<M>(cell);
        }
        None
    }
}
