//! Pins that may be left unwired, and pin errors that name their line.

use embedded_hal::digital::{InputPin, OutputPin, PinState};

use crate::{BusError, Line};

/// Stands for a line that is not wired to the host.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoPin;

/// A pin that may be left out at run time. `MaybePin(None)` behaves just as [`NoPin`] does.
///
/// ```
/// use charvfd::transport::{ClockData, ClockDataPins, MaybePin};
/// use embedded_hal::digital::OutputPin;
///
/// fn wire<P: OutputPin>(clk: P, data: P, reset: Option<P>) -> ClockData<P, P, MaybePin<P>> {
///     ClockData::new(ClockDataPins { clk, data, reset: MaybePin(reset) })
/// }
/// ```
// A bare `Option` would clash with the blanket implementations for pins.
#[derive(Clone, Copy, Debug)]
pub struct MaybePin<P>(pub Option<P>);

/// An [`OutputPin`], [`NoPin`], or a [`MaybePin`].
pub trait OptionalOutput: sealed::Output {}
impl<P: sealed::Output> OptionalOutput for P {}

/// An [`InputPin`], [`NoPin`], or a [`MaybePin`].
pub trait OptionalInput: sealed::Input {}
impl<P: sealed::Input> OptionalInput for P {}

pub(super) mod sealed {
    use super::{BusError, InputPin, Line, MaybePin, NoPin, OutputPin, PinState};

    pub trait Output {
        #[doc(hidden)]
        fn is_wired(&self) -> bool;

        #[doc(hidden)]
        fn drive(&mut self, line: Line, level: PinState) -> Result<(), BusError>;
    }

    impl<P: OutputPin> Output for P {
        #[inline]
        fn is_wired(&self) -> bool {
            true
        }

        #[inline]
        fn drive(&mut self, line: Line, level: PinState) -> Result<(), BusError> {
            self.set_state(level).map_err(|_| BusError::Pin(line))
        }
    }

    impl Output for NoPin {
        #[inline]
        fn is_wired(&self) -> bool {
            false
        }

        fn drive(&mut self, _: Line, _: PinState) -> Result<(), BusError> {
            Ok(())
        }
    }

    impl<P: OutputPin> Output for MaybePin<P> {
        fn is_wired(&self) -> bool {
            self.0.is_some()
        }

        fn drive(&mut self, line: Line, level: PinState) -> Result<(), BusError> {
            self.0.as_mut().map_or(Ok(()), |pin| pin.drive(line, level))
        }
    }

    pub trait Input {
        #[doc(hidden)]
        fn is_wired(&self) -> bool;

        #[doc(hidden)]
        fn reads_high(&mut self, line: Line) -> Result<bool, BusError>;
    }

    impl<P: InputPin> Input for P {
        #[inline]
        fn is_wired(&self) -> bool {
            true
        }

        #[inline]
        fn reads_high(&mut self, line: Line) -> Result<bool, BusError> {
            self.is_high().map_err(|_| BusError::Pin(line))
        }
    }

    impl Input for NoPin {
        #[inline]
        fn is_wired(&self) -> bool {
            false
        }

        fn reads_high(&mut self, _: Line) -> Result<bool, BusError> {
            Ok(false)
        }
    }

    impl<P: InputPin> Input for MaybePin<P> {
        fn is_wired(&self) -> bool {
            self.0.is_some()
        }

        fn reads_high(&mut self, line: Line) -> Result<bool, BusError> {
            self.0.as_mut().map_or(Ok(false), |pin| pin.reads_high(line))
        }
    }
}

/// The level of one bit of `byte`.
#[inline]
pub(super) fn level_of(byte: u8, bit: usize) -> PinState {
    PinState::from(byte >> bit & 1 == 1)
}
