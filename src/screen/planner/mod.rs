//! Plans cheap commands that turn the cells on the module into the wanted ones.
//!
//! On a module with a cursor, an update is an optional bulk edit (a clear, scroll or shift) and one
//! sweep through the changed cells in reading order, which wraps from the last to the first.
//! `search` prices every bulk edit with every cell to start the sweep at, and `route` finds the
//! cheapest moves from cell to cell. On a module that is addressed in each frame, `runs` joins
//! changed cells where that saves a frame.

mod cost;
mod painter;
mod plan;
mod route;
mod runs;
mod search;

pub(super) use painter::{Flow, Painter};
pub(super) use search::Planner;
