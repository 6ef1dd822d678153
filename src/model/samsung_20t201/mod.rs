//! The Samsung 20T201DA2: 20x2 cells, clock and data, 8 user glyphs, two fonts, flashing.

use embedded_hal::spi::{MODE_2, Mode};

use super::bus::ClockDataBus;
use super::family::clock_data::{self as family, fonts};
pub use super::family::clock_data::{
    Buffering, FlashRate, Flashing, Font, Level, SlotBytes, WriteMode,
};
use super::{Accepts, Setting, Size};

/// The Samsung 20T201DA2.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Samsung20T201 {
    slot_bytes: SlotBytes,
}

impl Samsung20T201 {
    /// The mode for a hardware SPI peripheral, most significant bit first.
    pub const SPI_MODE: Mode = MODE_2;
    /// The fastest clock that the module takes, in hertz.
    ///
    /// Some HALs round a rate up, and so overclock the module. Ask rp2040-hal for 24,000 Hz, and
    /// check the rate that you receive: many peripherals cannot run this slowly.
    pub const SPI_MAX_HZ: u32 = 25_000;

    /// Creates the model, with [`SlotBytes::From01`].
    pub const fn new() -> Self {
        Self { slot_bytes: SlotBytes::From01 }
    }

    /// Chooses how a glyph definition names its slot. Change this if glyphs do not load.
    #[must_use]
    pub const fn with_slot_bytes(self, slot_bytes: SlotBytes) -> Self {
        Self { slot_bytes }
    }

    const fn slot_bytes(self) -> SlotBytes {
        self.slot_bytes
    }
}

const WESTERN: Charset = fonts::WESTERN.with(Code(0xF4), "ﾆﾎｺ");
const KATAKANA: Charset = fonts::KATAKANA.with(Code(0xF7), "çñ");

family::commands!(Samsung20T201);
family::model!(
    Samsung20T201, "Samsung", "20T201DA2", Size<20, 2, 8>, fonts: [WESTERN, KATAKANA],
    fn with_setting(self, setting: Setting) -> Option<Self> {
        let Setting::SlotBytes(slot_bytes) = setting else { return None };
        Some(self.with_slot_bytes(slot_bytes))
    }
);

impl Accepts<ClockDataBus> for Samsung20T201 {
    const BUS: &'static ClockDataBus = &ClockDataBus {
        // The module needs 30 us and 2 ms, but a board may carry 10 uF on RESET, which takes a weak
        // pin some 5 ms to charge.
        reset_pulse: Nanos::from_millis(10),
        after_reset: Nanos::from_millis(20),
        ..family::BUS
    };
}
