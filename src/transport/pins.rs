//! Pins that may be left unwired, and pin errors that name their line.

use embedded_hal::digital::{InputPin, OutputPin, PinState};

use crate::{BusError, Line};

/// Stands for a line that is not wired to the host.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoPin;

/// An [`OutputPin`], or [`NoPin`].
pub trait OptionalOutput: sealed::Output {}
impl<P: sealed::Output> OptionalOutput for P {}

/// An [`InputPin`], or [`NoPin`].
pub trait OptionalInput: sealed::Input {}
impl<P: sealed::Input> OptionalInput for P {}

pub(super) mod sealed {
    use super::{BusError, InputPin, Line, NoPin, OutputPin, PinState};

    pub trait Output {
        #[doc(hidden)]
        const WIRED: bool;

        #[doc(hidden)]
        fn drive(&mut self, line: Line, level: PinState) -> Result<(), BusError>;
    }

    impl<P: OutputPin> Output for P {
        const WIRED: bool = true;

        #[inline]
        fn drive(&mut self, line: Line, level: PinState) -> Result<(), BusError> {
            self.set_state(level).map_err(|_| BusError::Pin(line))
        }
    }

    impl Output for NoPin {
        const WIRED: bool = false;

        fn drive(&mut self, _: Line, _: PinState) -> Result<(), BusError> {
            Ok(())
        }
    }

    pub trait Input {
        #[doc(hidden)]
        const WIRED: bool;

        #[doc(hidden)]
        fn reads_high(&mut self, line: Line) -> Result<bool, BusError>;
    }

    impl<P: InputPin> Input for P {
        const WIRED: bool = true;

        #[inline]
        fn reads_high(&mut self, line: Line) -> Result<bool, BusError> {
            self.is_high().map_err(|_| BusError::Pin(line))
        }
    }

    impl Input for NoPin {
        const WIRED: bool = false;

        fn reads_high(&mut self, _: Line) -> Result<bool, BusError> {
            Ok(false)
        }
    }
}

/// The level of one bit of `byte`.
#[inline]
pub(super) fn level_of(byte: u8, bit: usize) -> PinState {
    PinState::from(byte >> bit & 1 == 1)
}
