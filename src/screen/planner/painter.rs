//! Carries a plan out a frame at a time, and keeps the mirror in step.

use super::plan::{Opening, Plan};
use super::route::{Move, Router, rewrites_to_move_right};
use crate::known::Known;
use crate::model::{Model, Scroll, grid};
use crate::screen::mirror::{Mirror, SPACE};
use crate::screen::rendering::Rendering;
use crate::{Frame, Position};

pub(in crate::screen) struct Painter<'a, M: Model> {
    pub(in crate::screen) model: &'a M,
    pub(in crate::screen) known: &'a mut Known,
    pub(in crate::screen) mirror: &'a mut Mirror<M>,
    pub(in crate::screen) rendering: &'a Rendering<M>,
}

impl<M: Model> Painter<'_, M> {
    /// The next frame towards the wanted characters. A plan lasts until they are all shown: after
    /// an edit the lap simply goes on, so a cell that keeps changing cannot starve the others.
    pub(in crate::screen) fn next_text(&mut self, plan: &mut Option<Plan>) -> Option<Frame> {
        if !M::EDITING.has_cursor() {
            return self.next_run(plan);
        }
        let current = match plan {
            Some(current) => current,
            None => {
                self.next_change(Position::HOME)?;
                plan.insert(self.plan())
            }
        };
        if let Some(frame) = self.open(&mut current.opening) {
            return Some(frame);
        }
        if !current.stays_in_scroll_mode
            && let Some(frame) = self.leave_scroll_mode()
        {
            return Some(frame);
        }
        let Some(position) = self.next_change(current.next) else {
            *plan = None;
            return None;
        };
        let frame = self.write_at(position);
        current.next = match self.differs(grid::index::<M>(position), 0) {
            true => position,
            false => self.known.cursor.unwrap_or(position),
        };
        Some(frame)
    }

    /// The next frame towards writing the cell at `position`.
    pub(in crate::screen) fn write_at(&mut self, position: Position) -> Frame {
        if (position == grid::last_cell::<M>() || !self.moves_in_scroll_mode())
            && let Some(frame) = self.leave_scroll_mode()
        {
            return frame;
        }
        self.move_towards(position).unwrap_or_else(|| self.write_run(position))
    }

    /// The first frame of the way to `to`, unless the cursor is there.
    pub(in crate::screen) fn move_towards(&mut self, to: Position) -> Option<Frame> {
        let (editing, in_scroll_mode) = (M::EDITING, self.in_scroll_mode());
        if !editing.has_cursor() {
            return None;
        }
        let from = self.known.cursor.unwrap_or(to);
        let route = Router::new(self.model, in_scroll_mode).route::<M>(self.known.cursor, to);
        let (frame, cursor) = match route.first {
            Move::Stay => return None,
            Move::Right if const { rewrites_to_move_right::<M>() } => {
                return Some(self.write_run(from));
            }
            Move::Right => (editing.right.as_ref(), grid::successor::<M>(from)),
            Move::Left => (editing.left.as_ref(), grid::predecessor::<M>(from).unwrap_or(from)),
            Move::Home => (editing.home.as_ref(), Position::HOME),
            Move::RowStart => (editing.row_start.as_ref(), Position { column: 0, ..from }),
            Move::LineFeed => {
                (editing.line_feed(), grid::after_line_feed::<M>(from, in_scroll_mode))
            }
            Move::Jump => (None, to),
        };
        self.known.cursor = Some(cursor);
        Some(frame.map_or_else(|| self.model.move_to(cursor), |frame| *frame))
    }

    /// Writes the cell at `position`, and the changed ones that follow it in the row.
    fn write_run(&mut self, mut position: Position) -> Frame {
        let mut frame = grid::open_text(self.model, position);
        loop {
            self.write_cell(grid::index::<M>(position), &mut frame);
            self.known.cursor = grid::after_character::<M>(position);
            position = grid::successor::<M>(position);
            let would_scroll = position == grid::last_cell::<M>() && self.in_scroll_mode();
            let goes_on = position.column > 0 && self.differs(grid::index::<M>(position), 0);
            if !goes_on || would_scroll || frame.is_full() || !self.is_ready(position) {
                return frame;
            }
        }
    }

    /// A glyph that is not loaded yet leaves its cell blank for now.
    #[inline]
    pub(super) fn write_cell(&mut self, index: usize, frame: &mut Frame) {
        let wanted = self.rendering.code(index);
        let code = if self.rendering.slots.is_ready(wanted) { wanted } else { SPACE };
        frame.push(code.0);
        if let Some(cell) = self.mirror.cells_mut().get_mut(index) {
            cell.set_code(code);
        }
    }

    #[inline]
    fn is_ready(&self, position: Position) -> bool {
        self.rendering.slots.is_ready(self.rendering.code(grid::index::<M>(position)))
    }

    /// The next frame of the opening.
    fn open(&mut self, opening: &mut Opening) -> Option<Frame> {
        let (shift, frame) = match *opening {
            Opening::None => return None,
            Opening::Erase => (grid::cell_count::<M>(), M::EDITING.erase.as_ref()),
            Opening::Clear(sent) => {
                let (frame, rest) = M::CLEAR.get(usize::from(sent)..)?.split_first()?;
                if !rest.is_empty() {
                    *opening = Opening::Clear(sent + 1);
                    return Some(*frame);
                }
                self.known.cursor = Some(Position::HOME);
                (grid::cell_count::<M>(), Some(frame))
            }
            Opening::ScrollUp => {
                let spot = self.scrolling_spot();
                if let Some(frame) = self.enter_scroll_mode().or_else(|| self.move_towards(spot)) {
                    return Some(frame);
                }
                self.known.cursor = Some(grid::after_line_feed::<M>(spot, true));
                (M::COLUMNS.into(), M::EDITING.line_feed())
            }
            Opening::ShiftLeft(remaining) => return self.push_in(remaining, opening),
        };
        *opening = Opening::None;
        self.mirror.shift(shift);
        frame.copied()
    }

    /// Pushes the next of the `remaining` last cells in from the right.
    fn push_in(&mut self, remaining: u8, opening: &mut Opening) -> Option<Frame> {
        let Scroll::LeftInMode { .. } = M::EDITING.scroll else { return None };
        let last = grid::last_cell::<M>();
        if !self.in_scroll_mode() {
            // The datasheet leaves open whether the first character shifts the row. After a whole
            // row of them, that no longer matters.
            *opening = Opening::ShiftLeft(M::COLUMNS);
            return self.move_towards(last).or_else(|| self.enter_scroll_mode());
        }
        let code = self.rendering.code(usize::from(M::COLUMNS.saturating_sub(remaining)));
        let mut frame = grid::open_text(self.model, last);
        frame.push(code.0);
        self.mirror.shift(1);
        self.mirror.cells_mut().last_mut()?.set_code(code);
        *opening = if remaining > 1 { Opening::ShiftLeft(remaining - 1) } else { Opening::None };
        Some(frame)
    }

    fn enter_scroll_mode(&mut self) -> Option<Frame> {
        let (Scroll::UpInMode { on, .. } | Scroll::LeftInMode { on, .. }) = &M::EDITING.scroll
        else {
            return None;
        };
        (self.known.scroll_mode.replace(true) != Some(true)).then_some(*on)
    }

    fn leave_scroll_mode(&mut self) -> Option<Frame> {
        let off = M::EDITING.scroll_off()?;
        (self.known.scroll_mode.replace(false) != Some(false)).then_some(*off)
    }

    #[inline]
    pub(super) fn in_scroll_mode(&self) -> bool {
        M::EDITING.scroll_off().is_some() && self.known.scroll_mode == Some(true)
    }

    /// The mode that shifts a row is used for nothing else, so its next character always shifts.
    #[inline]
    pub(super) fn moves_in_scroll_mode(&self) -> bool {
        !matches!(M::EDITING.scroll, Scroll::LeftInMode { .. })
    }

    /// Whether the cell at `index` would be wrong once the picture has moved by `shift` cells.
    #[inline]
    pub(super) fn differs(&self, index: usize, shift: usize) -> bool {
        self.mirror.after_shift(index, shift).code() != Some(self.rendering.code(index))
    }

    pub(super) fn next_change(&self, from: Position) -> Option<Position> {
        grid::lap::<M>(from).find(|&cell| self.differs(grid::index::<M>(cell), 0))
    }
}
