//! Calls the user's delay in a way that is fast on each target, and never waits too little.

use embedded_hal::delay::DelayNs;

use crate::delay::sealed::Accuracy;
use crate::{BlockingDelay, Nanos};

/// Adapts any [`BlockingDelay`] to the [`DelayNs`] that a transport's methods take.
#[derive(Debug)]
pub(crate) struct HalDelay<D>(D);

impl<D: BlockingDelay> DelayNs for HalDelay<D> {
    fn delay_ns(&mut self, nanos: u32) {
        self.0.hal_delay().delay_ns(nanos);
    }

    fn delay_us(&mut self, micros: u32) {
        self.0.hal_delay().delay_us(micros);
    }
}

/// A blocking delay, and the extra time that is added to every wait.
#[derive(Debug)]
pub(crate) struct SpinDelay<D> {
    /// The user's margin, and the padding for a delay that may be short.
    extra: Nanos,
    has_margin: bool,
    delay: D,
}

impl<D: BlockingDelay> SpinDelay<HalDelay<D>> {
    pub(crate) const fn new(delay: D) -> Self {
        Self { extra: D::ACCURACY.most_padding(), has_margin: false, delay: HalDelay(delay) }
    }

    pub(crate) fn set_margin(&mut self, margin: Nanos) {
        (self.extra, self.has_margin) =
            (margin + D::ACCURACY.most_padding(), margin != Nanos::ZERO);
    }

    pub(crate) fn margin(&self) -> Nanos {
        self.margin_at(D::ACCURACY)
    }

    #[cfg(feature = "async")]
    pub(crate) fn wait_without_margin(&mut self, time: Nanos) {
        self.delay.delay_ns((time + D::ACCURACY.most_padding()).get());
    }

    pub(crate) fn release(self) -> D {
        self.delay.0
    }
}

impl<D: DelayNs> SpinDelay<D> {
    pub(super) fn margin_at(&self, accuracy: Accuracy) -> Nanos {
        self.extra - accuracy.most_padding()
    }

    /// Blocks for `time` and the margin.
    #[inline(never)]
    pub(crate) fn wait(&mut self, time: Nanos) {
        let time = time + self.extra;
        if cfg!(target_arch = "avr") {
            // The AVR's HAL would take some 40 us to divide nanoseconds into microseconds.
            self.delay.delay_us(micros_without_dividing(time));
        } else {
            self.delay.delay_ns(time.get());
        }
    }

    /// As [`wait`](Self::wait), but inlined, so that the delay's arithmetic is constant-folded.
    #[inline(always)]
    pub(super) fn wait_constant(&mut self, time: Nanos, accuracy: Accuracy) {
        self.delay.delay_ns(accuracy.padded(time).get());
        if self.has_margin {
            self.wait_margin();
        }
    }

    #[cold]
    fn wait_margin(&mut self) {
        self.wait(Nanos::ZERO);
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
