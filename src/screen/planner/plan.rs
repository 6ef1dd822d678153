//! Chooses an update's bulk edit, and the cell where its sweep starts.

use super::Painter;
use super::cost::Cost;
use super::route::Router;
use crate::Position;
use crate::model::{Model, Scroll, ScrollMode, grid};
use crate::screen::flashing::{FlashingField, can_flash};

/// The most cells that a row is shifted by.
const LONGEST_SHIFT: usize = 4;

/// What entering the mode that shifts a row may cost beyond the cheapest update, in characters.
/// Each further step of a marquee then takes one character instead of a whole row.
const SHIFT_INVESTMENT: usize = 4;

/// A command that changes many cells at once, before the sweep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BulkEdit {
    None,
    /// The model's `erase`, which leaves the cursor alone.
    Erase,
    /// The frames of the model's `CLEAR`, of which so many are `sent`.
    Clear {
        sent: u8,
    },
    ScrollUp,
    /// Pushing the row's last `cells` in from the right.
    ShiftLeft {
        cells: u8,
    },
}

/// What is left to do for the text of an update.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub(in crate::screen) struct Plan {
    pub(super) bulk_edit: BulkEdit,
    /// The scrolling mode during the sweep. `On` only keeps a mode that is on already.
    pub(super) sweep_mode: ScrollMode,
    /// The cell where the sweep goes on.
    pub(super) next_cell: u8,
}

impl Plan {
    const PLAIN: Self =
        Self { bulk_edit: BulkEdit::None, sweep_mode: ScrollMode::Off, next_cell: 0 };
}

/// The cheapest plan so far.
struct Best {
    plan: Plan,
    cost: Cost,
}

/// A bulk edit, and the module just after it.
struct Start {
    bulk_edit: BulkEdit,
    cost: Cost,
    /// By how many cells the picture has moved towards the first.
    shift: usize,
    cursor: Option<usize>,
    mode: ScrollMode,
}

/// Whether the model's `CLEAR` can ever beat an erase and a move home.
pub(super) const fn clear_may_pay<M: Model>() -> bool {
    let erase = Cost::of_optional::<M>(M::EDITING.erase.as_ref());
    let home = Cost::of_optional::<M>(M::EDITING.home.as_ref());
    Cost::of_all::<M>(M::CLEAR).units() < erase.units() + home.units()
}

impl<M: Model> Painter<'_, M> {
    pub(super) fn choose_plan(&self) -> Plan {
        if !M::EDITING.has_cursor() {
            return Plan::PLAIN;
        }
        let mut best = Best { plan: Plan::PLAIN, cost: Cost::UNREACHED };
        let (cursor, mode) = (self.state.cursor.certain(), self.scroll_mode());
        let mut start =
            Start { bulk_edit: BulkEdit::None, cost: Cost::FREE, shift: 0, cursor, mode };
        self.consider(&start, &mut best);
        if self.mirror.settings.is_restoring {
            return best.plan;
        }
        if can_flash(self.model) {
            best.cost = best.cost.less(self.cost_of_flashing_again());
        }
        start.shift = grid::cell_count::<M>();
        if M::EDITING.erase.is_some() {
            start.bulk_edit = BulkEdit::Erase;
            start.cost = const { Cost::of_optional::<M>(M::EDITING.erase.as_ref()) };
            self.consider(&start, &mut best);
        }
        if const { clear_may_pay::<M>() } {
            (start.bulk_edit, start.cursor) = (BulkEdit::Clear { sent: 0 }, Some(0));
            start.cost = const { Cost::of_all::<M>(M::CLEAR) };
            self.consider(&start, &mut best);
        }
        if let Some(scrolled) = self.after_scrolling_up() {
            self.consider(&scrolled, &mut best);
        }
        self.shift_left(best.cost).unwrap_or(best.plan)
    }

    /// What every bulk edit costs on top, and an update without one saves: a field that would
    /// have gone on flashing must be sent again.
    fn cost_of_flashing_again(&self) -> Cost {
        let field = self.rendering.controls.flashing;
        if field == FlashingField::NONE || !self.mirror.settings.flashes(field) {
            return Cost::FREE;
        }
        // The price of one cell stands for any field: as a constant it takes little flash.
        Cost::of_optional::<M>(self.model.start_flashing(Position::HOME, Position::HOME).as_ref())
    }

    /// Makes the cheapest sweep from `start` the `best` plan, if it is.
    fn consider(&self, start: &Start, best: &mut Best) {
        let (mut writes, mut last_changed, mut next) = (start.cost, None, 0);
        while let Some(cell) = self.next_change(next, start.shift) {
            (last_changed, next) = (Some(cell), cell + 1);
            writes = writes + const { Cost::character::<M>() };
            if writes >= best.cost {
                return;
            }
        }
        let may_stay_on =
            start.mode == ScrollMode::On && last_changed.is_none_or(Self::is_safe_in_scroll_mode);
        // Leaving the mode comes first and wins a tie: outside it there are more short moves.
        let mut sweep_mode = ScrollMode::Off;
        loop {
            let mut cost = writes;
            if sweep_mode != start.mode {
                cost = cost + const { Cost::of_optional::<M>(M::EDITING.scroll_off()) };
            }
            let router = Router { mode: sweep_mode, ..self.router() };
            let (moves, first) = last_changed
                .map_or((Cost::FREE, 0), |last| self.cheapest_sweep(start, last, &router));
            if cost + moves < best.cost {
                let plan = Plan { bulk_edit: start.bulk_edit, sweep_mode, next_cell: first as u8 };
                *best = Best { plan, cost: cost + moves };
            }
            if sweep_mode == ScrollMode::On || !may_stay_on {
                return;
            }
            sweep_mode = ScrollMode::On;
        }
    }

    /// The cost of all moves in the cheapest sweep, and its first cell.
    ///
    /// Picture the changed cells as a ring, in which `last_changed` leads to the first. A sweep
    /// leaves out one link of that ring, and instead moves from the cursor to the cell after it.
    fn cheapest_sweep(&self, start: &Start, last_changed: usize, router: &Router) -> (Cost, usize) {
        let (mut ring, mut least_detour, mut first) = (Cost::FREE, Cost::UNREACHED, 0);
        let (mut previous, mut next) = (last_changed, 0);
        while let Some(cell) = self.next_change(next, start.shift) {
            let cursor = grid::after_character::<M>(previous);
            (previous, next) = (cell, cell + 1);
            // Starting within a run of changed cells never pays, unless the cursor is there.
            if cursor == Some(cell) && start.cursor != cursor && least_detour != Cost::UNREACHED {
                continue;
            }
            let link = router.route::<M>(cursor, cell).cost;
            // No link costs more than a jump, so adding one keeps the detour from being negative.
            let detour = (router.route::<M>(start.cursor, cell).cost + router.jump).without(link);
            ring = ring + link;
            if detour < least_detour {
                (least_detour, first) = (detour, cell);
            }
        }
        ((ring + least_detour).without(router.jump), first)
    }

    fn after_scrolling_up(&self) -> Option<Start> {
        let mut cost = const { Cost::of_optional::<M>(M::EDITING.line_feed()) };
        let mode = match M::EDITING.scroll {
            Scroll::Up => ScrollMode::Off,
            Scroll::UpInMode { .. } => ScrollMode::On,
            Scroll::Never | Scroll::LeftInMode { .. } => return None,
        };
        if mode != self.scroll_mode() {
            cost = cost + const { Cost::of_optional::<M>(M::EDITING.scroll_on()) };
        }
        let (spot, router) = (self.scrolling_spot(), Router { mode, ..self.router() });
        Some(Start {
            bulk_edit: BulkEdit::ScrollUp,
            cost: cost + router.route::<M>(self.state.cursor.certain(), spot).cost,
            shift: M::COLUMNS.into(),
            cursor: Some(grid::after_line_feed::<M>(spot, ScrollMode::On)),
            mode,
        })
    }

    /// The cell of the last row that is nearest to the cursor, from where a line feed scrolls.
    pub(super) fn scrolling_spot(&self) -> usize {
        let (cursor, last_row) = (self.state.cursor, grid::last_row::<M>());
        match M::EDITING.down.is_some() || cursor.certain().is_some_and(|cell| cell >= last_row) {
            true => last_row + usize::from(grid::position::<M>(cursor.likely()).column),
            false => last_row,
        }
    }

    /// The plan that shifts the row into the wanted one, if there is one and it beats `rival`.
    fn shift_left(&self, rival: Cost) -> Option<Plan> {
        let Scroll::LeftInMode { on, .. } = &M::EDITING.scroll else { return None };
        let (row, character) = (grid::cell_count::<M>(), const { Cost::character::<M>() });
        let fits = |&shift: &usize| (0..row - shift).all(|cell| !self.differs(cell, shift));
        let shift = (1..=LONGEST_SHIFT.min(row)).find(fits)?;
        let (cells, pays) = if self.scroll_mode() == ScrollMode::On {
            (shift, character * shift <= rival)
        } else {
            // The datasheet leaves open whether the first character in the mode shifts the row.
            // After a whole row of them, that no longer matters.
            let way = self.router().route::<M>(self.state.cursor.certain(), grid::last_cell::<M>());
            let cost = way.cost + Cost::of::<M>(on) + character * row;
            (row, cost <= rival + character * SHIFT_INVESTMENT)
        };
        let bulk_edit = BulkEdit::ShiftLeft { cells: cells as u8 };
        pays.then_some(Plan { bulk_edit, sweep_mode: ScrollMode::On, next_cell: 0 })
    }
}
