//! Finds a cheap way from the cells that are shown to those that are wanted.
//!
//! On a module with a cursor, an update is an optional opening (clear, scroll or shift) and then
//! one lap through the changed cells in reading order. `plan` prices every opening with every
//! place to start the lap, and `route` finds the cheapest moves from cell to cell. On a module
//! that is addressed in each frame, `runs` joins changed cells where that saves a frame.

mod cost;
mod edit;
mod painter;
mod plan;
mod route;
mod runs;

pub(super) use painter::{Flow, Painter};
pub(super) use plan::Plan;
