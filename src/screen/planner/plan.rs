//! Chooses how an update opens, and where its lap starts.

use super::Painter;
use super::cost::Cost;
use super::route::Router;
use crate::model::{Model, Scroll, grid};

/// The most cells that a row is shifted by.
const LONGEST_SHIFT: usize = 4;

/// What entering the mode that shifts a row may cost beyond the cheapest update, in characters.
/// Each further step of a marquee then takes one character instead of a whole row.
const SHIFT_INVESTMENT: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Opening {
    /// There is no plan yet.
    Undecided,
    None,
    Erase,
    Clear,
    ScrollUp,
    ShiftLeft,
}

#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub(in crate::screen) struct Plan {
    pub(super) opening: Opening,
    /// The frames of a clear, or the characters of a shift, that are yet to go out.
    pub(super) remaining: u8,
    /// Whether the scrolling mode, if it is on after the opening, stays on for the lap.
    pub(super) stays_in_scroll_mode: bool,
    /// The cell where the lap goes on.
    pub(super) next: u8,
}

impl Plan {
    pub(in crate::screen) const UNDECIDED: Self =
        Self { opening: Opening::Undecided, ..Self::PLAIN };
    const PLAIN: Self =
        Self { opening: Opening::None, remaining: 0, stays_in_scroll_mode: false, next: 0 };
}

/// The module just after an opening.
struct Start {
    opening: Opening,
    cost: Cost,
    /// By how many cells the picture has moved towards the first.
    shift: usize,
    cursor: Option<usize>,
    in_scroll_mode: bool,
}

/// Whether the model's `CLEAR` can ever beat an erase and a move home.
pub(super) const fn clear_may_pay<M: Model>() -> bool {
    let erase = Cost::of_optional::<M>(M::EDITING.erase.as_ref());
    let home = Cost::of_optional::<M>(M::EDITING.home.as_ref());
    Cost::of_all::<M>(M::CLEAR).units() < erase.units() + home.units()
}

impl<M: Model> Painter<'_, M> {
    pub(super) fn choose_plan(&mut self) {
        if !M::EDITING.has_cursor() {
            *self.plan = Plan::PLAIN;
            return;
        }
        let (cursor, in_scroll_mode) = (self.known.cursor(), self.in_scroll_mode());
        let mut start =
            Start { opening: Opening::None, cost: Cost::FREE, shift: 0, cursor, in_scroll_mode };
        let mut best = self.consider(&start, Cost::UNREACHED);
        if self.mirror.settings.restoring {
            return;
        }
        start.shift = grid::cell_count::<M>();
        if M::EDITING.erase.is_some() {
            start.opening = Opening::Erase;
            start.cost = const { Cost::of_optional::<M>(M::EDITING.erase.as_ref()) };
            best = self.consider(&start, best);
        }
        if const { clear_may_pay::<M>() } {
            (start.opening, start.cursor) = (Opening::Clear, Some(0));
            start.cost = const { Cost::of_all::<M>(M::CLEAR) };
            best = self.consider(&start, best);
        }
        if let Some(scrolled) = self.after_scrolling_up() {
            best = self.consider(&scrolled, best);
        }
        if let Some(shift) = self.shift_left(best) {
            *self.plan = shift;
        }
    }

    /// Adopts the cheapest lap from `start` if it beats `best`, the cost of the plan so far. Gives
    /// the cost of the plan after that.
    fn consider(&mut self, start: &Start, mut best: Cost) -> Cost {
        let (mut cost, mut end) = (start.cost, 0);
        while cost < best
            && let Some(cell) = self.next_change(end, start.shift)
        {
            (cost, end) = (cost + const { Cost::character::<M>() }, cell + 1);
        }
        let last_changed = end.checked_sub(1);
        // Leaving the mode comes first and wins a tie: outside it there are more short moves.
        let mut router = Router { in_scroll_mode: false, ..self.router() };
        let mut exit = match start.in_scroll_mode {
            true => const { Cost::of_optional::<M>(M::EDITING.scroll_off()) },
            false => Cost::FREE,
        };
        while cost + exit < best {
            let (travel, first) = match last_changed {
                Some(last) => self.cheapest_lap(start, last, router),
                None => (Cost::FREE, 0),
            };
            if cost + exit + travel < best {
                *self.plan = Plan {
                    opening: start.opening,
                    remaining: M::CLEAR.len() as u8,
                    stays_in_scroll_mode: router.in_scroll_mode,
                    next: first as u8,
                };
                best = cost + exit + travel;
            }
            let must_leave = last_changed.is_some_and(|last| !Self::is_safe_in_scroll_mode(last));
            if router.in_scroll_mode || !start.in_scroll_mode || must_leave {
                break;
            }
            (router.in_scroll_mode, exit) = (true, Cost::FREE);
        }
        best
    }

    /// The cost of all moves in the cheapest lap, and its first cell.
    ///
    /// A lap is the closed tour of the changed cells, less the link that leads to its first cell,
    /// plus the way there from the cursor.
    fn cheapest_lap(&self, start: &Start, mut previous: usize, router: Router) -> (Cost, usize) {
        // The jump keeps each detour from being negative: no link costs more.
        let (mut tour, mut least_detour, mut first) = (Cost::FREE, Cost::UNREACHED, 0);
        let mut next = 0;
        while let Some(cell) = self.next_change(next, start.shift) {
            let cursor = grid::after_character::<M>(previous);
            (previous, next) = (cell, cell + 1);
            // To start within a run never pays, unless the cursor is there.
            if cursor == Some(cell) && start.cursor != cursor && least_detour != Cost::UNREACHED {
                continue;
            }
            let link = router.route::<M>(cursor, cell).cost();
            let detour = (router.route::<M>(start.cursor, cell).cost() + router.jump).without(link);
            tour = tour + link;
            if detour < least_detour {
                (least_detour, first) = (detour, cell);
            }
        }
        ((tour + least_detour).without(router.jump), first)
    }

    fn after_scrolling_up(&self) -> Option<Start> {
        let mut cost = const { Cost::of_optional::<M>(M::EDITING.line_feed()) };
        let in_scroll_mode = match M::EDITING.scroll {
            Scroll::Up => false,
            Scroll::UpInMode { .. } => true,
            Scroll::Never | Scroll::LeftInMode { .. } => return None,
        };
        if in_scroll_mode && !self.in_scroll_mode() {
            cost = cost + const { Cost::of_optional::<M>(M::EDITING.scroll_on()) };
        }
        let spot = self.scrolling_spot();
        let way = Router { in_scroll_mode, ..self.router() }.route::<M>(self.known.cursor(), spot);
        Some(Start {
            opening: Opening::ScrollUp,
            cost: cost + way.cost(),
            shift: M::COLUMNS.into(),
            cursor: Some(grid::after_line_feed::<M>(spot, true)),
            in_scroll_mode,
        })
    }

    /// The cell of the last row that is nearest to the cursor.
    pub(super) fn scrolling_spot(&self) -> usize {
        let (cursor, last_row) = (self.known.likely_cursor(), grid::last_row::<M>());
        match M::EDITING.down.is_some() || self.known.cursor().is_some_and(|cell| cell >= last_row)
        {
            true => last_row + usize::from(grid::position::<M>(cursor).column),
            false => last_row,
        }
    }

    /// The shift that gives the wanted row, if it beats `rival`.
    fn shift_left(&self, rival: Cost) -> Option<Plan> {
        let Scroll::LeftInMode { on, .. } = &M::EDITING.scroll else { return None };
        let (cells, character) = (grid::cell_count::<M>(), const { Cost::character::<M>() });
        let fits = |&shift: &usize| (0..cells - shift).all(|cell| !self.differs(cell, shift));
        let shift = (1..=LONGEST_SHIFT.min(cells)).find(fits)?;
        let pays = if self.in_scroll_mode() {
            character * shift <= rival
        } else {
            let way = self.router().route::<M>(self.known.cursor(), grid::last_cell::<M>());
            way.cost() + Cost::of::<M>(on) + character * cells
                <= rival + character * SHIFT_INVESTMENT
        };
        let (opening, remaining) = (Opening::ShiftLeft, shift as u8);
        pays.then_some(Plan { opening, remaining, stays_in_scroll_mode: true, next: 0 })
    }
}
