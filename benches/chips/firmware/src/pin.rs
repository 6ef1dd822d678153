//! Pins that each have their own type, as a HAL hands them out.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin, PinState};

use crate::chip;

/// The output `NUMBER`, as an Arduino Uno or an nRF51 counts them.
pub struct Output<const NUMBER: u8>(());

impl<const NUMBER: u8> Output<NUMBER> {
    /// The level comes before the direction, so that the module sees no stray edge.
    #[inline(always)]
    pub fn new(level: PinState) -> Self {
        chip::set_level::<NUMBER>(level);
        chip::make_output::<NUMBER>();
        Self(())
    }
}

impl<const NUMBER: u8> ErrorType for Output<NUMBER> {
    type Error = Infallible;
}

impl<const NUMBER: u8> OutputPin for Output<NUMBER> {
    #[inline]
    fn set_low(&mut self) -> Result<(), Infallible> {
        chip::set_level::<NUMBER>(PinState::Low);
        Ok(())
    }

    #[inline]
    fn set_high(&mut self) -> Result<(), Infallible> {
        chip::set_level::<NUMBER>(PinState::High);
        Ok(())
    }
}
