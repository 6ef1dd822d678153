//! One delay routine for both drivers.

use embedded_hal::delay::DelayNs;
use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};
use nrf51_hal::Timer;
use nrf51_hal::pac::TIMER0;

pub struct Delay(pub Timer<TIMER0>);

impl DelayNs for Delay {
    /// It rounds up with shifts: a division routine in the empty image would hide a driver's.
    #[inline(never)]
    fn delay_ns(&mut self, nanos: u32) {
        self.0.delay((nanos >> 10) + (nanos >> 15) + 2);
    }
}

impl DelayUs<u16> for Delay {
    #[inline(always)]
    fn delay_us(&mut self, micros: u16) {
        self.delay_ns(u32::from(micros) * 1_000);
    }
}

impl DelayMs<u8> for Delay {
    #[inline(always)]
    fn delay_ms(&mut self, millis: u8) {
        self.delay_ns(u32::from(millis) * 1_000_000);
    }
}
