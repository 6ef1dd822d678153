//! The Futaba US162SD03CB: 16x2 cells, clock and data, 8 user glyphs, two fonts, flashing.

use embedded_hal::spi::Mode;

use super::bus::ClockDataBus;
use super::family::clock_data::{self as family, SlotBytes, fonts};
pub use super::family::clock_data::{Buffering, FlashRate, Flashing, Font, Level, WriteMode};
use super::{Accepts, Samsung20T201, Size};

/// The Futaba US162SD03CB.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FutabaUS162;

impl FutabaUS162 {
    /// The mode for a hardware SPI peripheral, most significant bit first.
    pub const SPI_MODE: Mode = Samsung20T201::SPI_MODE;
    /// The fastest clock that the module takes, in hertz.
    ///
    /// Some HALs round a rate up, and so overclock the module. Ask rp2040-hal for 24,000 Hz, and
    /// check the rate that you receive: many peripherals cannot run this slowly.
    pub const SPI_MAX_HZ: u32 = Samsung20T201::SPI_MAX_HZ;

    /// Creates the model.
    pub const fn new() -> Self {
        Self
    }

    const fn slot_bytes(self) -> SlotBytes {
        SlotBytes::From01
    }
}

family::commands!(FutabaUS162);
family::model!(
    FutabaUS162, "Futaba", "US162SD03CB", Size<16, 2, 8>,
    fonts: [fonts::WESTERN, fonts::KATAKANA]
);

impl Accepts<ClockDataBus> for FutabaUS162 {
    const BUS: &'static ClockDataBus = &ClockDataBus {
        // The module needs 30 us, and its board has no capacitor on RESET.
        reset_pulse: Nanos::from_millis(1),
        ..family::BUS
    };
}
