//! The cheapest way to bring the cursor to a cell.

use super::cost::Cost;
use crate::model::{CursorRule, Edit, Model, ScrollMode, grid};

/// One step of the cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Move {
    /// The command that sets an absolute position.
    Jump,
    Stay,
    /// The model's cursor-right command, or writing the cell again if that is cheaper.
    Right,
    LineFeed,
    RowStart,
    Left,
    Home,
}

impl Move {
    /// The command for a short move, which is any but `Jump` and `Stay`.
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

    const fn alone<M: Model>(self) -> Route {
        Route { cost: self.cost::<M>(), first: self }
    }

    /// Where a short move leads from `cell`.
    pub(super) fn target<M: Model>(self, cell: usize, mode: ScrollMode) -> usize {
        match self {
            Self::Jump | Self::Stay => cell,
            Self::Right => grid::successor::<M>(cell),
            Self::LineFeed => grid::after_line_feed::<M>(cell, mode),
            Self::RowStart => grid::row_start::<M>(cell),
            Self::Left => cell.saturating_sub(1),
            Self::Home => 0,
        }
    }
}

pub(super) const fn rewrites_to_move_right<M: Model>() -> bool {
    Cost::character::<M>().is_below(Cost::of_optional::<M>(M::EDITING.right.as_ref()))
}

/// Whether the model has any command for a short move. If not, the code for short moves is compiled
/// out of the firmware.
pub(super) const fn has_short_moves<M: Model>() -> bool {
    let editing = M::EDITING;
    let moves = [&editing.left, &editing.right, &editing.home, &editing.row_start];
    !matches!(moves, [None, None, None, None]) || editing.line_feed().is_some()
}

/// A series of moves. Only the first is kept: the route is found again after each one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Route {
    pub(super) cost: Cost,
    pub(super) first: Move,
}

impl Route {
    const EMPTY: Self = Self { cost: Cost::FREE, first: Move::Stay };

    fn then(self, rest: Self) -> Self {
        let first = if self.first == Move::Stay { rest.first } else { self.first };
        Self { cost: self.cost + rest.cost, first }
    }

    fn or_better(self, other: Self) -> Self {
        if other.cost < self.cost { other } else { self }
    }
}

/// Finds routes in one state of the scrolling mode.
#[derive(Clone, Copy)]
pub(super) struct Router {
    /// The cost of [`Move::Jump`].
    pub(super) jump: Cost,
    pub(super) mode: ScrollMode,
}

impl Router {
    /// Tries a jump, and each of: at most one short move, at most one line feed, then a walk.
    pub(super) fn route<M: Model>(&self, from: Option<usize>, to: usize) -> Route {
        if from == Some(to) {
            return Route::EMPTY;
        }
        let mut best = Route { cost: self.jump, first: Move::Jump };
        if const { !has_short_moves::<M>() } {
            return from.map_or(best, |from| best.or_better(self.walk::<M>(from, to)));
        }
        let mut try_after = |start: Route, cell| {
            // This also skips the moves that the module lacks, since they cost `NEVER`.
            if start.cost < best.cost {
                best = best.or_better(start.then(self.onward::<M>(cell, to)));
            }
        };
        if let Some(from) = from {
            let row_start = grid::row_start::<M>(from);
            try_after(Route::EMPTY, from);
            if from != row_start {
                try_after(const { Move::RowStart.alone::<M>() }, row_start);
            } else if from > 0 && M::EDITING.cursor == CursorRule::RunsOn {
                // Step back to the end of the row above, from where a line feed may be cheapest.
                try_after(const { Move::Left.alone::<M>() }, from - 1);
            }
        }
        try_after(const { Move::Home.alone::<M>() }, 0);
        best
    }

    /// The cheaper of a walk, and a line feed followed by a walk.
    fn onward<M: Model>(&self, from: usize, to: usize) -> Route {
        let walk = self.walk::<M>(from, to);
        if M::EDITING.line_feed().is_none() || grid::line_feed_scrolls::<M>(from, self.mode) {
            return walk;
        }
        let below = self.walk::<M>(grid::after_line_feed::<M>(from, ScrollMode::Off), to);
        walk.or_better(const { Move::LineFeed.alone::<M>() }.then(below))
    }

    /// The route that moves left or right, a cell at a time.
    fn walk<M: Model>(&self, from: usize, to: usize) -> Route {
        let (left, right) = const { (Move::Left.cost::<M>(), Move::Right.cost::<M>()) };
        let rightwards = |cells| Route { cost: right * cells, first: Move::Right };
        let runs_on = M::EDITING.cursor == CursorRule::RunsOn;
        if !runs_on && grid::row_start::<M>(from) != grid::row_start::<M>(to) {
            return Route { cost: Cost::NEVER, first: Move::Jump };
        }
        if from <= to {
            return rightwards(to - from);
        }
        let back = Route { cost: left * (from - to), first: Move::Left };
        if !runs_on || self.mode == ScrollMode::On {
            return back;
        }
        back.or_better(rightwards(grid::cell_count::<M>() - from + to))
    }
}
