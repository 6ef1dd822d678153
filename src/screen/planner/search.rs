//! Chooses an update's bulk edit, and the cell where its sweep starts.
//!
//! The changed cells form a ring, in which a link is the cursor's route from one to the next. A
//! sweep omits one link, and instead moves from the cursor to that link's end. The extra cost of
//! this is the detour. For each bulk edit, the search prices the ring one link at a time.

use super::Painter;
use super::cost::Cost;
use super::plan::{BulkEdit, Plan, clear_may_be_cheaper};
use super::route::Router;
use crate::Position;
use crate::model::{Model, Scroll, ScrollMode, grid};
use crate::module_state::Cursor;
use crate::screen::flashing::{FlashingField, can_flash};

/// The most cells that a row is shifted by.
const LONGEST_SHIFT: usize = 4;

/// The extra cost, in characters, that is accepted for entering the mode that shifts a row. It pays
/// off because each further step of a marquee takes one character instead of a whole row.
const SHIFT_ALLOWANCE: usize = 4;

/// The plan of the update under way, or the search for it.
#[derive(Clone)]
pub(in crate::screen) struct Planner {
    /// During the search, the cheapest so far.
    pub(super) plan: Plan,
    /// The plan that is being priced. Its sweep starts where the detour is least so far.
    candidate: Plan,
    stage: Stage,
    /// The module's cursor just after the candidate's bulk edit.
    cursor: Cursor,
    /// The changed cell at which the next link starts. The first link starts at the last one.
    previous: u8,
    /// Where the search for the next changed cell resumes.
    next: u8,
    least_cost: Cost,
    /// The cost of the candidate's bulk edit, its characters and its links so far.
    cost: Cost,
    least_detour: Cost,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    NoPlan,
    PricingCharacters,
    PricingLinks,
    Chosen,
}

impl Planner {
    pub(in crate::screen) const IDLE: Self = Self {
        plan: Plan::PLAIN,
        candidate: Plan::PLAIN,
        stage: Stage::NoPlan,
        cursor: Cursor::At(0),
        previous: 0,
        next: 0,
        least_cost: Cost::FREE,
        cost: Cost::FREE,
        least_detour: Cost::FREE,
    };

    pub(in crate::screen) fn is_searching(&self) -> bool {
        matches!(self.stage, Stage::PricingCharacters | Stage::PricingLinks)
    }

    pub(super) fn has_plan(&self) -> bool {
        self.stage == Stage::Chosen
    }

    pub(in crate::screen) fn forget(&mut self) {
        self.stage = Stage::NoPlan;
    }

    /// Begins the search. A module that is addressed in each frame needs none.
    pub(super) fn begin<M: Model>(&mut self) {
        (self.plan, self.least_cost) = (Plan::PLAIN, Cost::NEVER);
        self.candidate = Plan::PLAIN;
        self.stage = if M::EDITING.has_cursor() { Stage::PricingCharacters } else { Stage::Chosen };
    }

    /// Does one short step of the search, so that `NbVfd` can return between steps.
    pub(in crate::screen) fn work<M: Model>(&mut self, painter: &Painter<'_, M>) {
        if !M::EDITING.has_cursor() {
            return;
        }
        if self.stage == Stage::PricingCharacters {
            if !self.price_characters(painter) {
                self.next_bulk_edit(painter);
            }
        } else if !self.price_link(painter) {
            self.finish_sweep(painter);
        }
    }

    /// Prices the candidate's bulk edit and characters. Returns whether it may still be cheapest.
    fn price_characters<M: Model>(&mut self, painter: &Painter<'_, M>) -> bool {
        let mut cost = self.price_bulk_edit(painter);
        for cell in painter.changes(0, self.shift::<M>()) {
            (self.previous, cost) = (cell as u8, cost + const { Cost::character::<M>() });
            if cost >= self.least_cost {
                return false;
            }
        }
        (self.cost, self.next, self.candidate.next_cell) = (cost, 0, 0);
        (self.least_detour, self.stage) = (Cost::NEVER, Stage::PricingLinks);
        true
    }

    /// Notes where the candidate's bulk edit would leave the cursor, and gives its cost.
    fn price_bulk_edit<M: Model>(&mut self, painter: &Painter<'_, M>) -> Cost {
        self.cursor = painter.state.cursor;
        match self.candidate.bulk_edit {
            BulkEdit::Erase if M::EDITING.erase.is_some() => {
                const { Cost::of_optional::<M>(M::EDITING.erase.as_ref()) }
            }
            BulkEdit::Clear { .. } if const { clear_may_be_cheaper::<M>() } => {
                self.cursor = Cursor::at(0);
                const { Cost::of_all::<M>(M::CLEAR) }
            }
            BulkEdit::ScrollUp if scrolls_up::<M>() => {
                let (cell, mode) = (painter.scrolling_cell(), self.mode_after_bulk_edit(painter));
                let way =
                    Router { mode, ..painter.router() }.route::<M>(self.cursor.certain(), cell);
                self.cursor = Cursor::at(grid::after_line_feed::<M>(cell, ScrollMode::On));
                let cost = way.cost + const { Cost::of_optional::<M>(M::EDITING.line_feed()) };
                match mode == painter.scroll_mode() {
                    true => cost,
                    false => cost + const { Cost::of_optional::<M>(M::EDITING.scroll_on()) },
                }
            }
            _ => Cost::FREE,
        }
    }

    fn mode_after_bulk_edit<M: Model>(&self, painter: &Painter<'_, M>) -> ScrollMode {
        match (self.candidate.bulk_edit, &M::EDITING.scroll) {
            (BulkEdit::ScrollUp, Scroll::UpInMode { .. }) => ScrollMode::On,
            _ => painter.scroll_mode(),
        }
    }

    /// Prices the next link at which the sweep might start, and tells whether there was one.
    fn price_link<M: Model>(&mut self, painter: &Painter<'_, M>) -> bool {
        let router = Router { mode: self.candidate.sweep_mode, ..painter.router() };
        let start = self.cursor.certain();
        for cell in painter.changes(self.next.into(), self.shift::<M>()) {
            let from = grid::after_character::<M>(self.previous.into());
            (self.previous, self.next) = (cell as u8, cell as u8 + 1);
            // Starting within a run of changed cells never pays, unless the cursor is there.
            if from == Some(cell) && start != from && self.least_detour != Cost::NEVER {
                continue;
            }
            let link = router.route::<M>(from, cell).cost;
            // No link costs more than a jump, so adding a jump keeps the detour non-negative.
            let detour = (router.route::<M>(start, cell).cost + router.jump).less(link);
            self.cost = self.cost + link;
            if detour < self.least_detour {
                (self.least_detour, self.candidate.next_cell) = (detour, cell as u8);
            }
            return true;
        }
        false
    }

    /// Keeps the candidate if it is the cheapest, and moves on to the next.
    fn finish_sweep<M: Model>(&mut self, painter: &Painter<'_, M>) {
        let (mode, has_changes) = (self.mode_after_bulk_edit(painter), self.next != 0);
        let leaves_mode = mode == ScrollMode::On && self.candidate.sweep_mode == ScrollMode::Off;
        let mut cost = self.cost;
        if leaves_mode {
            cost = cost + const { Cost::of_optional::<M>(M::EDITING.scroll_off()) };
        }
        if has_changes {
            cost = (cost + self.least_detour).less(painter.router().jump);
        }
        if cost < self.least_cost {
            (self.plan, self.least_cost) = (self.candidate, cost);
        }
        // A sweep with the scrolling mode off is tried first and wins a tie: it has more moves.
        let is_safe = !has_changes || Painter::<M>::is_safe_in_scroll_mode(self.previous.into());
        if leaves_mode && is_safe {
            (self.candidate.sweep_mode, self.stage) = (ScrollMode::On, Stage::PricingCharacters);
        } else {
            self.next_bulk_edit(painter);
        }
    }

    /// Makes the model's next bulk edit the candidate, or ends the search.
    fn next_bulk_edit<M: Model>(&mut self, painter: &Painter<'_, M>) {
        self.stage = Stage::Chosen;
        if painter.mirror.settings.is_restoring {
            return;
        }
        let tried = self.candidate.bulk_edit;
        if tried == BulkEdit::None && can_flash(painter.model) {
            self.least_cost = self.least_cost.less(painter.cost_of_flashing_again());
        }
        self.candidate.bulk_edit = match tried {
            BulkEdit::None if M::EDITING.erase.is_some() => BulkEdit::Erase,
            BulkEdit::None | BulkEdit::Erase if const { clear_may_be_cheaper::<M>() } => {
                BulkEdit::Clear { sent: 0 }
            }
            BulkEdit::None | BulkEdit::Erase | BulkEdit::Clear { .. } if scrolls_up::<M>() => {
                BulkEdit::ScrollUp
            }
            _ => {
                self.plan = painter.shift_left(self.least_cost).unwrap_or(self.plan);
                return;
            }
        };
        (self.candidate.sweep_mode, self.stage) = (ScrollMode::Off, Stage::PricingCharacters);
    }

    /// By how many cells the candidate's bulk edit moves the picture towards cell 0.
    fn shift<M: Model>(&self) -> usize {
        match self.candidate.bulk_edit {
            BulkEdit::None => 0,
            BulkEdit::ScrollUp if scrolls_up::<M>() => M::COLUMNS.into(),
            _ => grid::cell_count::<M>(),
        }
    }
}

const fn scrolls_up<M: Model>() -> bool {
    matches!(M::EDITING.scroll, Scroll::Up | Scroll::UpInMode { .. })
}

impl<M: Model> Painter<'_, M> {
    /// The extra cost of any bulk edit while a field is flashing: the command that starts the
    /// flashing must be sent again. An update without a bulk edit saves that.
    fn cost_of_flashing_again(&self) -> Cost {
        let field = self.rendering.controls.flashing;
        if field == FlashingField::NONE || !self.mirror.settings.flashes(field) {
            return Cost::FREE;
        }
        // Price a one-cell field whatever its size, because a constant takes little program memory.
        Cost::of_optional::<M>(self.model.start_flashing(Position::HOME, Position::HOME).as_ref())
    }

    /// The cell of the last row that is nearest to the cursor, from where a line feed scrolls.
    pub(super) fn scrolling_cell(&self) -> usize {
        let (cursor, last_row) = (self.state.cursor, grid::last_row::<M>());
        match M::EDITING.down.is_some() || cursor.certain().is_some_and(|cell| cell >= last_row) {
            true => last_row + usize::from(grid::position::<M>(cursor.likely()).column),
            false => last_row,
        }
    }

    /// The plan that makes the wanted row by shifting, if there is one and it beats `rival`.
    fn shift_left(&self, rival: Cost) -> Option<Plan> {
        let Scroll::LeftInMode { on, .. } = &M::EDITING.scroll else { return None };
        let (row, character) = (grid::cell_count::<M>(), const { Cost::character::<M>() });
        let fits = |&shift: &usize| (0..row - shift).all(|cell| !self.differs(cell, shift));
        let shift = (1..=LONGEST_SHIFT.min(row)).find(fits)?;
        let (cells, pays) = if self.scroll_mode() == ScrollMode::On {
            (shift, character * shift <= rival)
        } else {
            // The datasheet leaves open whether the first character in the mode shifts the row.
            // After a whole row of characters has been shifted in, the result is the same anyway.
            let way = self.router().route::<M>(self.state.cursor.certain(), grid::last_cell::<M>());
            let cost = way.cost + Cost::of::<M>(on) + character * row;
            (row, cost <= rival + character * SHIFT_ALLOWANCE)
        };
        let bulk_edit = BulkEdit::ShiftLeft { cells: cells as u8 };
        pays.then_some(Plan { bulk_edit, sweep_mode: ScrollMode::On, next_cell: 0 })
    }
}
