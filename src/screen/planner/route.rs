//! The cheapest way to bring the cursor to a cell.

use super::cost::Cost;
use super::edit::Edit;
use crate::model::{CursorRule, Model, grid};

/// Of two routes that cost the same, the one that starts with the earlier move is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Move {
    Jump = 0,
    Stay = 1,
    /// By the model's own command, or by writing the cell again if that is cheaper.
    Right = 2,
    LineFeed = 3,
    RowStart = 4,
    Left = 5,
    Home = 6,
}

impl Move {
    /// The command of a short move.
    pub(super) const fn edit(self) -> Option<Edit> {
        match self {
            Self::Jump | Self::Stay => None,
            Self::Right => Some(Edit::Right),
            Self::LineFeed => Some(Edit::LineFeed),
            Self::RowStart => Some(Edit::RowStart),
            Self::Left => Some(Edit::Left),
            Self::Home => Some(Edit::Home),
        }
    }

    const fn cost<M: Model>(self) -> Cost {
        match self.edit() {
            Some(Edit::Right) if rewrites_to_move_right::<M>() => Cost::character::<M>(),
            Some(edit) => Cost::of_optional::<M>(edit.frame::<M>()),
            None => Cost::NEVER,
        }
    }

    /// Where a short move leads from `cell`.
    pub(super) fn target<M: Model>(self, cell: usize, in_scroll_mode: bool) -> usize {
        match self {
            Self::Jump | Self::Stay => cell,
            Self::Right => grid::successor::<M>(cell),
            Self::LineFeed => grid::after_line_feed::<M>(cell, in_scroll_mode),
            Self::RowStart => grid::row_start::<M>(cell),
            Self::Left => cell.saturating_sub(1),
            Self::Home => 0,
        }
    }
}

pub(super) const fn rewrites_to_move_right<M: Model>() -> bool {
    Cost::character::<M>().is_below(Cost::of_optional::<M>(M::EDITING.right.as_ref()))
}

/// A cost and a first move in one word, so that the better route is the smaller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Route(u32);

impl Route {
    const fn new(cost: Cost, first: Move) -> Self {
        Self(cost.units() << 3 | first as u32)
    }

    #[inline]
    pub(super) fn cost(self) -> Cost {
        Cost::from_units(self.0 >> 3)
    }

    #[inline]
    pub(super) fn first(self) -> Move {
        match self.0 % 8 {
            0 => Move::Jump,
            1 => Move::Stay,
            2 => Move::Right,
            3 => Move::LineFeed,
            4 => Move::RowStart,
            5 => Move::Left,
            _ => Move::Home,
        }
    }

    const EMPTY: Self = Self::new(Cost::FREE, Move::Stay);

    #[inline]
    fn then(self, rest: Self) -> Self {
        if self == Self::EMPTY { rest } else { Self(self.0 + (rest.0 & !7)) }
    }
}

/// Finds routes in one state of the scrolling mode.
#[derive(Clone, Copy)]
pub(super) struct Router {
    pub(super) jump: Cost,
    pub(super) in_scroll_mode: bool,
}

impl Router {
    /// Tries a jump, and each of: at most one short move, at most one line feed, then a walk.
    pub(super) fn route<M: Model>(self, from: Option<usize>, to: usize) -> Route {
        if from == Some(to) {
            return Route::EMPTY;
        }
        let mut best = Route::new(self.jump, Move::Jump);
        if let Some(from) = from {
            let row_start = grid::row_start::<M>(from);
            best = self.improve::<M>(best, Route::EMPTY, from, to);
            if from != row_start {
                best =
                    self.improve::<M>(best, const { single::<M>(Move::RowStart) }, row_start, to);
            } else if from > 0 && M::EDITING.cursor == CursorRule::RunsOn {
                // Back across the edge of the row, from where a line feed may lead on.
                best = self.improve::<M>(best, const { single::<M>(Move::Left) }, from - 1, to);
            }
        }
        self.improve::<M>(best, const { single::<M>(Move::Home) }, 0, to)
    }

    /// The best of `best` and the ways that go on from `start`, which ends in the cell `from`.
    fn improve<M: Model>(self, best: Route, start: Route, from: usize, to: usize) -> Route {
        let best = best.min(start.then(self.walk::<M>(from, to)));
        if grid::line_feed_scrolls::<M>(from, self.in_scroll_mode) {
            return best;
        }
        let below = self.walk::<M>(grid::after_line_feed::<M>(from, false), to);
        best.min(start.then(const { single::<M>(Move::LineFeed) }).then(below))
    }

    /// A cell at a time.
    #[inline]
    fn walk<M: Model>(self, from: usize, to: usize) -> Route {
        let (left, right) = const { (Move::Left.cost::<M>(), Move::Right.cost::<M>()) };
        let runs_on = M::EDITING.cursor == CursorRule::RunsOn;
        if !runs_on && grid::row_start::<M>(from) != grid::row_start::<M>(to) {
            return Route::new(Cost::NEVER, Move::Jump);
        }
        if from <= to {
            return Route::new(right * (to - from), Move::Right);
        }
        let back = Route::new(left * (from - to), Move::Left);
        if !runs_on || self.in_scroll_mode {
            return back;
        }
        back.min(Route::new(right * (grid::cell_count::<M>() - from + to), Move::Right))
    }
}

const fn single<M: Model>(step: Move) -> Route {
    Route::new(step.cost::<M>(), step)
}
