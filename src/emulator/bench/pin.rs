//! A host's GPIO pin.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin, PinState};

use super::Bench;
use crate::Line;

/// A pin from [`Bench::pin`]. Setting and reading it take no time.
///
/// DATA is open-drain with a pull-up: setting it high releases it, and it reads low while either
/// end pulls it down. BUSY is an output of the module, so setting it does nothing.
#[derive(Clone, Debug)]
pub struct Pin {
    pub(super) bench: Bench,
    pub(super) line: Line,
}

impl Pin {
    fn drive(&self, level: PinState) -> Result<(), Infallible> {
        self.bench.rig.borrow_mut().drive(self.line, level);
        Ok(())
    }

    fn is(&self, level: PinState) -> Result<bool, Infallible> {
        let rig = &mut *self.bench.rig.borrow_mut();
        rig.note_poll();
        Ok(rig.board.level(self.line) == level)
    }
}

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.drive(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.drive(PinState::High)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.is(PinState::High)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is(PinState::Low)
    }
}
