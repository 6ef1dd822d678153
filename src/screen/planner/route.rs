//! The cheapest way to bring the cursor to a cell.

use super::cost::Cost;
use crate::Position;
use crate::model::{CursorRule, Model, grid};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Move {
    Stay,
    Left,
    /// By the model's own command, or by writing the cell again if that is cheaper.
    Right,
    Home,
    RowStart,
    LineFeed,
    Jump,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Route {
    pub(super) cost: Cost,
    pub(super) first: Move,
}

impl Route {
    const NONE: Self = Self { cost: Cost::FREE, first: Move::Stay };

    #[inline]
    fn then(self, step: Move, cost: Cost) -> Self {
        Self {
            cost: self.cost + cost,
            first: if self.first == Move::Stay { step } else { self.first },
        }
    }
}

pub(super) const fn rewrites_to_move_right<M: Model>() -> bool {
    Cost::character::<M>().is_below(Cost::of_optional::<M>(M::EDITING.right.as_ref()))
}

/// Finds routes in one state of the scrolling mode.
#[derive(Clone, Copy)]
pub(super) struct Router {
    jump: Cost,
    in_scroll_mode: bool,
}

impl Router {
    #[inline]
    pub(super) fn new<M: Model>(model: &M, in_scroll_mode: bool) -> Self {
        Self { jump: Cost::of::<M>(&model.move_to(Position::HOME)), in_scroll_mode }
    }

    /// Tries a jump, and each of: at most one short move, at most one line feed, then a walk.
    pub(super) fn route<M: Model>(self, from: Option<Position>, to: Position) -> Route {
        if from == Some(to) {
            return Route::NONE;
        }
        let mut best = Route { cost: self.jump, first: Move::Jump };
        let home = const { Cost::of_optional::<M>(M::EDITING.home.as_ref()) };
        if let Some(from) = from {
            self.finish::<M>(Route::NONE, from, to, &mut best);
            let row_start = const { Cost::of_optional::<M>(M::EDITING.row_start.as_ref()) };
            let start = Position { column: 0, ..from };
            self.finish::<M>(Route::NONE.then(Move::RowStart, row_start), start, to, &mut best);
            // Back across the edge of the row, from where a line feed may lead on.
            if from.column == 0
                && let Some(before) = grid::predecessor::<M>(from)
            {
                self.finish::<M>(self.walk::<M>(Route::NONE, from, before), before, to, &mut best);
            }
        }
        self.finish::<M>(Route::NONE.then(Move::Home, home), Position::HOME, to, &mut best);
        best
    }

    /// Improves `best` with the ways that go on from `start`, which ends at `from`.
    fn finish<M: Model>(
        self,
        mut start: Route,
        mut from: Position,
        to: Position,
        best: &mut Route,
    ) {
        for _ in 0..2 {
            if start.cost >= best.cost {
                return;
            }
            let route = self.walk::<M>(start, from, to);
            if route.cost < best.cost {
                *best = route;
            }
            if from.row == M::ROWS - 1 && grid::line_feed_scrolls::<M>(self.in_scroll_mode) {
                return;
            }
            let line_feed = const { Cost::of_optional::<M>(M::EDITING.line_feed()) };
            start = start.then(Move::LineFeed, line_feed);
            from = grid::after_line_feed::<M>(from, self.in_scroll_mode);
        }
    }

    /// Goes on from `start` a cell at a time.
    #[inline]
    fn walk<M: Model>(self, start: Route, from: Position, to: Position) -> Route {
        let left = const { Cost::of_optional::<M>(M::EDITING.left.as_ref()) };
        let right = const {
            if rewrites_to_move_right::<M>() {
                Cost::character::<M>()
            } else {
                Cost::of_optional::<M>(M::EDITING.right.as_ref())
            }
        };
        let runs_on = M::EDITING.cursor == CursorRule::RunsOn;
        if !runs_on && from.row != to.row {
            return start.then(Move::Jump, Cost::NEVER);
        }
        let (from, to) = (grid::index::<M>(from), grid::index::<M>(to));
        if from == to {
            return start;
        } else if from < to {
            return start.then(Move::Right, right * (to - from));
        }
        let (back, around) = (left * (from - to), right * (grid::cell_count::<M>() - from + to));
        if runs_on && !self.in_scroll_mode && around < back {
            start.then(Move::Right, around)
        } else {
            start.then(Move::Left, back)
        }
    }
}
