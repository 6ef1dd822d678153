//! The wanted picture, and the way from it to the fewest bytes.
//!
//! `picture` holds what the user asked for. `rendering` turns that into codes and glyph slots.
//! `mirror` holds what the module shows, and `planner` closes the gap between the two.

mod api;
mod area;
mod mirror;
mod picture;
mod pieces;
mod planner;
mod region;
mod rendering;
mod round;
mod slots;
mod update;
mod widgets;

pub use api::Screen;
pub use region::{Align, Region};
pub(crate) use round::Round;
