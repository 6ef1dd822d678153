//! What the commands draw on: a driver and its screen, whose frames are recorded for a destination.

mod recorder;
mod row;

pub use recorder::{Canvas, Recording};
pub use row::{Dimming, Row};
