//! Holds the wanted picture, and finds the fewest bytes that make the module show it.
//!
//! `picture` holds what the user asked for, spelled as `supply` allowed. `rendering` turns that
//! into codes and glyph slots. `mirror` holds what the module shows, and `planner` closes the gap
//! between the two, in the order that `update` sets.

mod api;
mod area;
mod blocks;
mod cell;
#[cfg(feature = "font")]
mod demand;
mod drawing;
mod flashing;
mod font_choice;
#[cfg(feature = "std")]
mod hand_over;
mod inspect;
mod line;
mod marks;
mod mirror;
mod picture;
mod planner;
mod region;
mod rendering;
mod slots;
mod span;
mod supply;
mod update;
mod widgets;

pub use api::Screen;
pub(crate) use region::detached::Detached;
pub use region::fit::Fit;
pub use region::{Align, Region};
pub use span::Span;
pub use widgets::Marquee;
pub(crate) use widgets::Progress;
