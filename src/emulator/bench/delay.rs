//! A host's delay.

use super::Bench;

/// A delay from [`Bench::delay`]. It advances the virtual clock by exactly the time asked for and
/// returns at once, in its async form too.
#[derive(Clone, Debug)]
pub struct Delay {
    bench: Bench,
}

impl Delay {
    pub(super) fn new(bench: Bench) -> Self {
        Self { bench }
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, nanos: u32) {
        self.bench.rig.borrow_mut().run_for(nanos);
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, nanos: u32) {
        embedded_hal::delay::DelayNs::delay_ns(self, nanos);
    }
}
