//! The 3-wire bus, on GPIO or on an SPI device.

mod gpio;
mod spi;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;
pub use gpio::{ThreeWire, ThreeWirePins};
pub use spi::ThreeWireSpi;

use super::{OptionalOutput, Restart, Step, Wire};
use crate::model::bus::ThreeWireBus;
use crate::{BusError, Line};

fn reset_if_cold(
    rst: &mut impl OptionalOutput,
    restart: Restart,
    wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>,
) -> Result<Step, BusError> {
    if restart == Restart::Cold {
        rst.drive(Line::Rst, PinState::Low)?;
        wire.hold(wire.bus().reset_pulse);
        rst.drive(Line::Rst, PinState::High)?;
    }
    Ok(Step::Done(wire.bus().after_reset + wire.bus().select_high))
}
