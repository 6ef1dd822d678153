//! One timer as the clock and the delay of every driver.
//!
//! The HAL's own `Timer` would do as the delay of one driver. But it cannot be shared or serve as a
//! clock meanwhile, and the chip has only one timer of 32 bits.

use charvfd::{Clock, Nanos};
use embedded_hal::delay::DelayNs;
use nrf51_hal::pac::TIMER0;
use nrf51_hal::timer::Instance;

#[derive(Clone, Copy)]
pub struct MicrosClock(&'static TIMER0);

impl MicrosClock {
    /// Counts through all 32 bits at 1 MHz. Only the first call gives a clock.
    pub fn start(timer: TIMER0) -> Option<Self> {
        timer.set_periodic();
        timer.shorts.reset();
        timer.timer_start(u32::MAX);
        Some(Self(cortex_m::singleton!(: TIMER0 = timer)?))
    }

    pub fn now(self) -> u32 {
        self.0.read_counter()
    }

    pub fn since(self, then: u32) -> u32 {
        self.now().wrapping_sub(then)
    }
}

impl Clock for MicrosClock {
    const TICK: Nanos = Nanos::from_micros(1);

    fn ticks(&mut self) -> u32 {
        self.now()
    }
}

impl DelayNs for MicrosClock {
    fn delay_ns(&mut self, nanos: u32) {
        let started = self.now();
        let micros = Nanos::new(nanos).to_micros();
        // Wait one extra tick, since the current one may be almost over.
        while self.since(started) <= micros {}
    }
}
