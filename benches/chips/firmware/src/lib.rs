//! The parts from which the benchmark puts one firmware image together for each of its rows.
//!
//! A row's `main` is one line, such as
//! `run(|| calls::print(wiring::three_wire(delay::Shifting), "Hello"))`. The linker drops all that
//! this line does not use.

#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

pub mod calls;
#[cfg_attr(target_arch = "avr", path = "atmega328p/mod.rs")]
#[cfg_attr(target_arch = "arm", path = "nrf51/mod.rs")]
mod chip;
mod expander;
mod mark;
mod pin;
pub mod wiring;

pub use charvfd::{Error, ExactDelay, Nanos, model};
pub use chip::delay;
use mark::Mark;

/// Runs `program`, and tells the simulator how it ended.
#[inline(always)]
pub fn run(program: impl FnOnce() -> Result<(), Error>) -> ! {
    chip::start();
    chip::finish(if program().is_ok() { Mark::Succeeded } else { Mark::Failed })
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    chip::finish(Mark::Panicked)
}
