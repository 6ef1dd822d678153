//! The firmware's side of the simulator: its argument, its marks and its end.

use charvfd::Error;

use crate::protocol::{Mark, Setup};

/// The watchdog's first scratch register, in which the simulator leaves its argument.
const ARGUMENT: *const u32 = 0x4005_800C as _;

pub fn setup() -> Setup {
    // SAFETY: the register exists, and reading it has no effect.
    Setup::from_word(unsafe { ARGUMENT.read_volatile() }).expect("the argument is a setup")
}

pub fn mark(mark: Mark) {
    // SAFETY: the simulator reads r0, and goes on with the next instruction.
    unsafe { core::arch::asm!("bkpt", in("r0") mark as u32) }
}

pub fn finish(outcome: Result<(), Error>) -> ! {
    assert!(outcome.is_ok());
    loop {
        mark(Mark::End);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    mark(Mark::Panicked);
    finish(Ok(()))
}
