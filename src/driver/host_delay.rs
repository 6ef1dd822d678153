//! A delay for programs on an operating system.

use std::time::Duration;

use embedded_hal::delay::DelayNs;

/// A delay that sleeps through most of a long wait, and spins for the rest.
///
/// A plain sleep takes some 60 us however little is asked, which is slow for these buses.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct HostDelay;

impl HostDelay {
    /// Creates the delay.
    pub const fn new() -> Self {
        Self
    }
}

impl DelayNs for HostDelay {
    fn delay_ns(&mut self, nanos: u32) {
        spin_sleep::SpinSleeper::default()
            .with_spin_strategy(spin_sleep::SpinStrategy::SpinLoopHint)
            .sleep(Duration::from_nanos(nanos.into()));
    }
}
