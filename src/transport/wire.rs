//! The context for a transport's step: the module's timings, and a delay to meet them with.

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::Operation;

use super::SpinDelay;
use crate::Nanos;
use crate::delay::sealed::Accuracy;

/// The module's timings on the bus `B`, and the delay for the short waits within a waveform.
#[derive(Debug)]
pub struct Wire<'a, B: 'static, D> {
    pub(crate) bus: &'static B,
    pub(crate) delay: &'a mut SpinDelay<D>,
    /// A constant of the driver's type, so that padding a constant time is done at compile time.
    pub(crate) accuracy: Accuracy,
    pub(crate) waiting: Waiting,
}

/// What the driver does with the wait that a step returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Waiting {
    /// It blocks. A transport may just as well do that itself, which is faster.
    Blocks,
    /// It lets other work run.
    Yields,
}

impl<B, D: DelayNs> Wire<'_, B, D> {
    /// The module's timings.
    #[inline]
    pub fn bus(&self) -> &'static B {
        self.bus
    }

    /// The margin that the user adds to every time, for long wires. The driver adds it to holds and
    /// steps; a transport must add it to times that it hands to a peripheral.
    #[inline]
    pub fn margin(&self) -> Nanos {
        self.delay.margin_at(self.accuracy)
    }

    /// Blocks for at least `time`.
    #[inline]
    pub fn hold(&mut self, time: Nanos) {
        self.delay.wait(time);
    }

    /// As [`hold`](Self::hold), but faster, for a `time` that is a compile-time constant.
    #[inline(always)]
    pub(super) fn hold_constant(&mut self, time: Nanos) {
        self.delay.wait_constant(time, self.accuracy);
    }

    /// A delay of at least `time` within an SPI transaction. It is rounded up to microseconds,
    /// because Linux would round it down.
    pub(super) fn spi_pause(&self, time: Nanos) -> Operation<'static, u8> {
        let time = self.accuracy.padded(time + self.margin());
        Operation::DelayNs(Nanos::from_micros(time.to_micros()).get())
    }

    /// Waits for the constant `time` if the driver is blocking. Returns the time still to wait.
    #[inline(always)]
    pub(super) fn hold_if_blocking(&mut self, time: Nanos) -> Nanos {
        if self.waiting == Waiting::Yields {
            return time;
        }
        self.hold_constant(time);
        Nanos::ZERO
    }
}
