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
    ///
    /// A step back counts as no time. So a 16-bit timer will do as it is: the driver only loses the
    /// time between the two readings around each of its wraps.
    fn ticks(&mut self) -> u32;
}

impl<F: FnMut() -> u32> Clock for F {
    const TICK: Nanos = Nanos::from_micros(1);

    fn ticks(&mut self) -> u32 {
        self()
    }
}

/// Measures the time since it was started.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stopwatch {
    last_count: u32,
    passed: Nanos,
}

impl Stopwatch {
    pub(super) fn start(clock: &mut impl Clock) -> Self {
        Self { last_count: clock.ticks(), passed: Nanos::ZERO }
    }

    /// The ticks so far, as a time. The true time may be up to one tick less.
    pub(super) fn read<C: Clock>(&mut self, clock: &mut C) -> Nanos {
        let count = clock.ticks();
        // More than half a round forwards is a step back.
        let ticks = (count.wrapping_sub(self.last_count) as i32).max(0) as u32;
        // `saturating_mul` would take a 64-bit product, which is slow on a small core.
        let most_ticks = const { u32::MAX / if C::TICK.get() == 0 { 1 } else { C::TICK.get() } };
        let time = Nanos::new(if ticks <= most_ticks { ticks * C::TICK.get() } else { u32::MAX });
        (self.last_count, self.passed) = (count, self.passed + time);
        self.passed
    }
}

/// A wait that has begun.
#[derive(Clone, Copy, Debug)]
pub(super) struct Countdown {
    stopwatch: Stopwatch,
    length: Nanos,
}

/// Where a [`Countdown`] stands.
pub(super) enum Reading {
    Left(Nanos),
    /// It ran out this long ago.
    Overdue(Nanos),
}

impl Countdown {
    pub(super) fn start<C: Clock>(length: Nanos, clock: &mut C) -> Self {
        // The tick under way may be all but over, so it does not count.
        Self { stopwatch: Stopwatch::start(clock), length: length + C::TICK }
    }

    pub(super) fn read(&mut self, clock: &mut impl Clock) -> Reading {
        match self.stopwatch.read(clock) {
            passed if passed < self.length => Reading::Left(self.length - passed),
            passed => Reading::Overdue(passed - self.length),
        }
    }
}
