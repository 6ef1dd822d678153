//! Chooses how an update opens, and where its lap starts.

use super::Painter;
use super::cost::Cost;
use super::route::Router;
use crate::Position;
use crate::model::{Model, Scroll, grid};

/// The most cells that a row is shifted by.
const LONGEST_SHIFT: usize = 4;

/// What entering the mode that shifts a row may cost beyond the cheapest update, in characters.
/// Each further step of a marquee then takes one character instead of a whole row.
const SHIFT_INVESTMENT: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Opening {
    None,
    Erase,
    /// This many frames of the model's `CLEAR` have gone out.
    Clear(u8),
    ScrollUp,
    /// This many characters are yet to be pushed in from the right.
    ShiftLeft(u8),
}

#[derive(Clone, Copy, Debug)]
pub(in crate::screen) struct Plan {
    pub(super) opening: Opening,
    /// Whether the scrolling mode, if it is on after the opening, stays on for the lap.
    pub(super) stays_in_scroll_mode: bool,
    /// Where the lap goes on.
    pub(super) next: Position,
}

/// The module just after an opening.
#[derive(Clone, Copy)]
struct Start {
    opening: Opening,
    cost: Cost,
    /// By how many cells the picture has moved towards the first.
    shift: usize,
    cursor: Option<Position>,
    in_scroll_mode: bool,
}

impl<M: Model> Painter<'_, M> {
    pub(super) fn plan(&self) -> Plan {
        let (cursor, in_scroll_mode) = (self.known.cursor, self.in_scroll_mode());
        let plain =
            Start { opening: Opening::None, cost: Cost::FREE, shift: 0, cursor, in_scroll_mode };
        let next = Position::HOME;
        let mut best =
            (Cost::UNREACHED, Plan { opening: Opening::None, stays_in_scroll_mode: false, next });
        self.consider(plain, &mut best);
        if self.mirror.restoring {
            return best.1;
        }
        let shift = grid::cell_count::<M>();
        if M::EDITING.erase.is_some() {
            let cost = const { Cost::of_optional::<M>(M::EDITING.erase.as_ref()) };
            self.consider(Start { opening: Opening::Erase, cost, shift, ..plain }, &mut best);
        }
        let (cost, cursor) = (const { Cost::of_all::<M>(M::CLEAR) }, Some(Position::HOME));
        self.consider(
            Start { opening: Opening::Clear(0), cost, shift, cursor, ..plain },
            &mut best,
        );
        if let Some(scrolled) = self.after_scrolling_up() {
            self.consider(scrolled, &mut best);
        }
        match self.shift_left(best.0) {
            Some(opening) => Plan { opening, stays_in_scroll_mode: true, next },
            None => best.1,
        }
    }

    /// Improves `best` with the laps from `start`.
    fn consider(&self, start: Start, best: &mut (Cost, Plan)) {
        let cells = 0..grid::cell_count::<M>();
        let changed = cells.filter(|&index| self.differs(index, start.shift)).count();
        let writing = start.cost + const { Cost::character::<M>() } * changed;
        if writing >= best.0 {
            return;
        }
        // Leaving comes first and wins a tie: outside the mode there are more short moves.
        for stays_in_scroll_mode in [false, true] {
            let mut cost = writing;
            if stays_in_scroll_mode {
                let last_changes = self.differs(grid::cell_count::<M>() - 1, start.shift);
                let blocked = last_changes || (changed > 0 && !self.moves_in_scroll_mode());
                if !start.in_scroll_mode || blocked {
                    return;
                }
            } else if start.in_scroll_mode {
                cost = cost + const { Cost::of_optional::<M>(M::EDITING.scroll_off()) };
            }
            let (travel, next) =
                self.cheapest_lap(start, Router::new(self.model, stays_in_scroll_mode));
            if cost + travel < best.0 {
                *best =
                    (cost + travel, Plan { opening: start.opening, stays_in_scroll_mode, next });
            }
        }
    }

    /// The cost of all moves in the cheapest lap, and its first cell.
    ///
    /// A lap is the closed tour of the changed cells, less the link that leads to its first cell,
    /// plus the way there from the cursor.
    fn cheapest_lap(&self, start: Start, router: Router) -> (Cost, Position) {
        let is_changed = |&cell: &Position| self.differs(grid::index::<M>(cell), start.shift);
        let mut changed = grid::lap::<M>(Position::HOME).filter(is_changed);
        let Some(first) = changed.next() else { return (Cost::FREE, Position::HOME) };
        let (mut tour, mut previous) = (Cost::FREE, first);
        // The link saved and the way there, of the best start so far.
        let (mut best, mut saved, mut approach) = (first, Cost::FREE, Cost::NEVER);
        // The first cell comes last, and so wins a tie.
        for cell in changed.chain([first]) {
            let cursor = grid::after_character::<M>(previous);
            previous = cell;
            if cursor == Some(cell) && start.cursor != cursor && cell != first {
                continue;
            }
            let link = router.route::<M>(cursor, cell).cost;
            let way = router.route::<M>(start.cursor, cell).cost;
            tour = tour + link;
            let (this, rival) = (way + saved, approach + link);
            if this < rival || (this == rival && cell == first) {
                (best, saved, approach) = (cell, link, way);
            }
        }
        (tour.without(saved) + approach, best)
    }

    fn after_scrolling_up(&self) -> Option<Start> {
        let (entry, in_scroll_mode) = match &M::EDITING.scroll {
            Scroll::Up => (Cost::FREE, false),
            Scroll::UpInMode { .. } if self.in_scroll_mode() => (Cost::FREE, true),
            Scroll::UpInMode { on, .. } => (Cost::of::<M>(on), true),
            Scroll::Never | Scroll::LeftInMode { .. } => return None,
        };
        let spot = self.scrolling_spot();
        let way = Router::new(self.model, in_scroll_mode).route::<M>(self.known.cursor, spot);
        Some(Start {
            opening: Opening::ScrollUp,
            cost: entry + way.cost + Cost::of::<M>(M::EDITING.line_feed()?),
            shift: M::COLUMNS.into(),
            cursor: Some(grid::after_line_feed::<M>(spot, true)),
            in_scroll_mode,
        })
    }

    /// The cell of the last row that is nearest to the cursor.
    pub(super) fn scrolling_spot(&self) -> Position {
        let row = M::ROWS - 1;
        match self.known.cursor {
            Some(cursor) if cursor.row == row || M::EDITING.down.is_some() => {
                Position { row, ..cursor }
            }
            _ => Position { row, column: 0 },
        }
    }

    /// The shift that gives the wanted row, if it beats `rival`.
    fn shift_left(&self, rival: Cost) -> Option<Opening> {
        let Scroll::LeftInMode { on, .. } = &M::EDITING.scroll else { return None };
        let (cells, character) = (grid::cell_count::<M>(), const { Cost::character::<M>() });
        let fits = |&shift: &usize| (0..cells - shift).all(|index| !self.differs(index, shift));
        let shift = (1..=LONGEST_SHIFT.min(cells)).find(fits)?;
        let pays = if self.in_scroll_mode() {
            character * shift <= rival
        } else {
            let way = Router::new(self.model, false)
                .route::<M>(self.known.cursor, grid::last_cell::<M>());
            way.cost + Cost::of::<M>(on) + character * cells <= rival + character * SHIFT_INVESTMENT
        };
        pays.then_some(Opening::ShiftLeft(shift as u8))
    }
}
