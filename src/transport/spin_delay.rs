//! The user's delay, asked in a way that is fast and never short on each target.

use embedded_hal::delay::DelayNs;

use crate::Nanos;

/// What is added to each delay. avr-hal takes the cost of a call off a delay, also where inlining
/// has removed the call, and is then up to a microsecond short.
const ALLOWANCE: Nanos = Nanos::new(if cfg!(target_arch = "avr") { 1_000 } else { 0 });

/// A blocking delay, and the margin that the user adds to every time.
#[derive(Debug)]
pub(crate) struct SpinDelay<D> {
    margin: Option<Nanos>,
    delay: D,
}

impl<D> SpinDelay<D> {
    pub(crate) const fn new(delay: D) -> Self {
        Self { margin: None, delay }
    }

    pub(crate) fn margin(&self) -> Nanos {
        self.margin.unwrap_or(Nanos::ZERO)
    }

    pub(crate) fn set_margin(&mut self, margin: Nanos) {
        self.margin = (margin != Nanos::ZERO).then_some(margin);
    }

    pub(crate) fn release(self) -> D {
        self.delay
    }
}

impl<D: DelayNs> SpinDelay<D> {
    /// Blocks for `time` and the margin.
    #[inline(never)]
    pub(crate) fn wait(&mut self, time: Nanos) {
        let time = time + self.margin();
        if cfg!(target_arch = "avr") {
            // Its HAL would take some 40 us to divide nanoseconds into microseconds.
            self.delay.delay_us(micros_without_dividing(time) + ALLOWANCE.get() / 1_000);
        } else {
            self.delay.delay_ns(time.get());
        }
    }

    /// As [`wait`](Self::wait), but inlined, so that the compiler works out the delay's arithmetic.
    #[inline(always)]
    pub(super) fn wait_constant(&mut self, time: Nanos) {
        self.delay.delay_ns((time + ALLOWANCE).get());
        self.wait_margin();
    }

    fn wait_margin(&mut self) {
        if self.margin.is_some() {
            self.wait(Nanos::ZERO);
        }
    }
}

/// At least `time` in microseconds, and at most 0.8 % and 2 us more.
const fn micros_without_dividing(time: Nanos) -> u32 {
    // 1/1024 + 1/32768 is a little more than 1/1000, and each shift drops less than 1.
    let nanos = time.get();
    (nanos >> 10) + (nanos >> 15) + 2
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shifting_is_never_short_and_never_much_too_long() {
        for nanos in (0..2_000_000).chain((0..=u32::MAX).rev().step_by(9_973)) {
            let micros = f64::from(micros_without_dividing(Nanos::new(nanos)));
            let exact = f64::from(nanos) / 1e3;
            assert!((exact..=exact * 1.008 + 2.0).contains(&micros), "{nanos} ns");
        }
    }
}
