//! The 3-wire bus, on GPIO or on an SPI device.

mod gpio;
mod spi;

use embedded_hal::digital::PinState;
pub use gpio::{ThreeWire, ThreeWirePins};
pub use spi::ThreeWireSpi;

use super::{OptionalOutput, Restart, Step};
use crate::model::bus::ThreeWireBus;
use crate::{BusError, Line};

/// The /RST line, which is pulsed only at start-up.
#[derive(Debug)]
struct ResetLine<Pin> {
    pin: Pin,
    level: PinState,
}

impl<Pin: OptionalOutput> ResetLine<Pin> {
    const fn new(pin: Pin) -> Self {
        Self { pin, level: PinState::High }
    }

    fn drive(&mut self, level: PinState) -> Result<(), BusError> {
        self.level = level;
        self.pin.drive(Line::Rst, level)
    }

    fn idle(&mut self) -> Result<(), BusError> {
        self.drive(PinState::High)
    }

    #[inline(always)]
    fn prepare(&mut self, restart: Restart, bus: &ThreeWireBus) -> Result<Step, BusError> {
        if !self.pin.is_wired() || restart == Restart::Warm {
            return Ok(Step::Done(bus.select_high));
        }
        self.drive(!self.level)?;
        Ok(match self.level {
            PinState::Low => Step::Pending(bus.reset_pulse),
            PinState::High => Step::Done(bus.after_reset),
        })
    }
}
