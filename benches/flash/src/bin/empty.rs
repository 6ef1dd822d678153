//! The baseline: it sets up the pins and links the delay, and has no driver.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::delay::DelayNs;

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|mut board| {
        board.delay.delay_ns(black_box(1));
        Ok::<(), Infallible>(())
    })
}
