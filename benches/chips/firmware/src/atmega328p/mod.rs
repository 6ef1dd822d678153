//! An ATmega328P at 16 MHz, in simavr. The simulator notes the cycle of each mark, and watches the
//! stack pointer.

pub mod delay;
mod gpio;
mod timer;

use core::arch::asm;

pub use gpio::{Input, make_output, set_level};
pub use timer::Timer1;

use crate::mark::Mark;

/// The I/O address of a register that has no function in the chip.
const GPIOR0: u8 = 0x1E;

/// Another such register, in which the simulator gives its input.
const GPIOR1: *const u8 = 0x4A as _;

#[inline(always)]
pub fn start() {}

/// The compiler moves no access to memory across a mark.
#[inline(always)]
pub fn mark(mark: Mark) {
    // SAFETY: nothing else uses the register.
    unsafe { asm!("out {}, {}", const GPIOR0, in(reg) mark as u8, options(preserves_flags)) }
}

/// The next byte of the simulator's input, which is UTF-8 and so holds no FFh.
pub fn input() -> Option<u8> {
    // SAFETY: the register exists, and nothing else uses it.
    Some(unsafe { GPIOR1.read_volatile() }).filter(|&byte| byte != 0xFF)
}

#[inline(always)]
pub fn finish(ending: Mark) -> ! {
    loop {
        mark(ending);
    }
}
