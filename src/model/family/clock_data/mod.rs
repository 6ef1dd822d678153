//! The 20T201DA2 and the US162SD03CB: one protocol on the clock-and-data bus.

mod command;
pub mod fonts;
mod model;
pub mod packing;
mod parameters;

pub(in crate::model) use command::commands;
pub(in crate::model) use model::model;
pub use parameters::{Buffering, FlashRate, Flashing, Font, Level, SlotBytes, WriteMode};
