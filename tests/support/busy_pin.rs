//! A pin on BUSY that a test can have polled less often.

use std::cell::Cell;
use std::rc::Rc;

use charvfd::Nanos;
use charvfd::emulator::{Delay, Pin};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorKind, ErrorType, InputPin};

use super::Flaky;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Polling {
    /// As often as the driver likes, which is about a hundred times a byte.
    #[default]
    Eager,
    /// A reading of "busy" takes [`SLOW_READING`], as it would behind a port expander.
    Sparse,
}

const SLOW_READING: Nanos = Nanos::from_micros(400);

pub struct BusyPin {
    pub(super) pin: Flaky<Pin>,
    pub(super) delay: Delay,
    pub(super) polling: Rc<Cell<Polling>>,
}

impl ErrorType for BusyPin {
    type Error = ErrorKind;
}

impl InputPin for BusyPin {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        let is_busy = self.pin.is_high()?;
        if is_busy && self.polling.get() == Polling::Sparse {
            self.delay.delay_ns(SLOW_READING.get());
        }
        Ok(is_busy)
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        self.is_high().map(|is_high| !is_high)
    }
}
