//! The 20T201DA2 and the US162SD03CB: one protocol on the clock-and-data bus.

mod command;
pub mod fonts;
mod model;
pub mod packing;
mod parameters;

pub(in crate::model) use command::commands;
pub(in crate::model) use model::model;
pub use parameters::{Buffering, FlashRate, Flashing, Font, Level, SlotBytes, WriteMode};

use crate::Nanos;
use crate::model::bus::ClockDataBus;

/// The timings that both datasheets give.
pub const BUS: ClockDataBus = ClockDataBus {
    period: Nanos::from_micros(40),
    // The datasheet prints this as -3 us.
    setup: Nanos::from_micros(3),
    hold: Nanos::from_micros(15),
    // Twice the minimum, which costs nothing within the period.
    low: Nanos::from_micros(4),
    // The 20T201DA2's Fig. 3 draws it after the whole period of bit 0.
    byte_gap: Nanos::from_micros(20),
    answer: Nanos::from_micros(25),
    after_answer: Nanos::from_micros(2),
    after_opening: Nanos::from_micros(10),
    after_closing: Nanos::from_micros(20),
    mode_change: packing::MODE_CHANGE,
    reset_pulse: Nanos::from_micros(30),
    after_reset: Nanos::from_millis(2),
};
