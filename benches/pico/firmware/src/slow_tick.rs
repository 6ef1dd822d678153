//! Gives embassy-time the tick of 32,768 Hz that embassy-stm32 recommends.

use core::task::Waker;

use charvfd::Nanos;
use embassy_time_driver::{Driver, TICK_HZ, time_driver_impl};
use rp2040_hal::pac::TIMER;

pub const TICK: Nanos = Nanos::new(1_000_000_000_u32.div_ceil(TICK_HZ as u32));

struct SlowTick;

impl Driver for SlowTick {
    fn now(&self) -> u64 {
        // SAFETY: reading the raw counter has no effect.
        let micros = unsafe { TIMER::steal() }.timerawl().read().bits();
        // A division would take a good part of a tick.
        (u64::from(micros) * ((TICK_HZ << 32) / 1_000_000)) >> 32
    }

    /// Nothing needs waking, since `block_on` polls without a pause.
    fn schedule_wake(&self, _: u64, _: &Waker) {}
}

time_driver_impl!(static DRIVER: SlowTick = SlowTick);
