//! The time source of the `nb` driver.

use crate::Nanos;

/// A free-running counter.
///
/// The driver reads it after each step, because a time passed in before the step would end the
/// wait too soon. A closure that returns microseconds is a clock.
pub trait Clock {
    /// The time between two counts. A wait overruns by up to two ticks, so a finer clock makes the
    /// driver faster.
    const TICK: Nanos;

    /// The count, which wraps from [`u32::MAX`] to 0.
    ///
    /// A step back counts as no time. So a 16-bit timer will do as it is: the driver only loses the
    /// time between the two readings around each of its wraps. A reading that is too high cannot be
    /// told from time that has passed, and shortens a wait.
    fn ticks(&mut self) -> u32;
}

impl<F: FnMut() -> u32> Clock for F {
    const TICK: Nanos = Nanos::from_micros(1);

    fn ticks(&mut self) -> u32 {
        self()
    }
}

/// A [`Clock`] whose count never steps back.
#[derive(Debug)]
pub(super) struct SteadyClock<C> {
    pub(super) clock: C,
    now: Instant,
    last_count: u32,
    /// The count before the latest step back, kept until the clock catches up. So one low reading,
    /// as from a timer that is read while it overflows, adds no time afterwards.
    peak: u32,
}

impl<C: Clock> SteadyClock<C> {
    pub(super) const fn new(clock: C) -> Self {
        Self { clock, now: Instant(0), last_count: 0, peak: 0 }
    }

    pub(super) fn now(&mut self) -> Instant {
        let count = self.clock.ticks();
        // A difference of more than half the counter's range is a step back.
        let since = |earlier: u32| u32::try_from(count.wrapping_sub(earlier) as i32).ok();
        let ticks;
        (ticks, self.peak) = match (since(self.last_count), since(self.peak)) {
            (None, _) => (0, self.last_count),
            (Some(ticks), None) => (ticks, self.peak),
            (Some(_), Some(ticks)) => (ticks, count),
        };
        (self.now.0, self.last_count) = (self.now.0.wrapping_add(ticks), count);
        self.now
    }
}

/// A reading of a [`SteadyClock`], in ticks.
#[derive(Clone, Copy, Debug)]
pub(super) struct Instant(u32);

impl Instant {
    /// The ticks of the clock `C` since `earlier`, as a time. The true time may be one tick less.
    pub(super) fn since<C: Clock>(self, earlier: Self) -> Nanos {
        let ticks = self.0.wrapping_sub(earlier.0);
        // `saturating_mul` would take a 64-bit product, which is slow on a small core.
        let most_ticks = const { u32::MAX / if C::TICK.get() == 0 { 1 } else { C::TICK.get() } };
        Nanos::new(if ticks <= most_ticks { ticks * C::TICK.get() } else { u32::MAX })
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Countdown {
    started: Instant,
    length: Nanos,
}

pub(super) enum Reading {
    Left(Nanos),
    /// The countdown expired this long ago.
    Overdue(Nanos),
}

impl Countdown {
    pub(super) fn start<C: Clock>(length: Nanos, now: Instant) -> Self {
        // The current tick may be almost over, so it does not count.
        Self { started: now, length: length + C::TICK }
    }

    pub(super) fn read<C: Clock>(self, now: Instant) -> Reading {
        match now.since::<C>(self.started) {
            passed if passed < self.length => Reading::Left(self.length - passed),
            passed => Reading::Overdue(passed - self.length),
        }
    }
}
