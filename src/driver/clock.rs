//! The time source of the `nb` driver.

use crate::Nanos;

/// A counter that runs by itself.
///
/// The driver reads it after each step, because a time passed in before the step would end the
/// wait too soon. A closure that returns microseconds is a clock.
pub trait Clock {
    /// The time between two counts. A wait takes up to two ticks more than it must, so the finer
    /// the faster.
    const TICK: Nanos;

    /// The count, which wraps from [`u32::MAX`] to 0.
    fn ticks(&mut self) -> u32;
}

impl<F: FnMut() -> u32> Clock for F {
    const TICK: Nanos = Nanos::from_micros(1);

    fn ticks(&mut self) -> u32 {
        self()
    }
}

/// A wait that has begun.
#[derive(Clone, Copy, Debug)]
pub(super) struct Countdown {
    started: u32,
    length: Nanos,
}

impl Countdown {
    pub(super) fn start<C: Clock>(length: Nanos, clock: &mut C) -> Self {
        // The tick under way may be all but over.
        Self { started: clock.ticks(), length: length + C::TICK }
    }

    pub(super) fn left<C: Clock>(self, clock: &mut C) -> Nanos {
        let ticks = clock.ticks().wrapping_sub(self.started);
        self.length - Nanos::new(ticks.saturating_mul(C::TICK.get()))
    }
}
