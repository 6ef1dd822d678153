//! The clock-and-data bus, on GPIO or on an SPI bus.

mod gpio;
mod handshake;
mod reset;
mod shifter;
mod spi;

pub use gpio::{ClockData, ClockDataPins};
pub use spi::ClockDataSpi;
