//! A delay for a Cortex-M0, which cannot divide.

use core::arch::asm;

use embedded_hal::delay::DelayNs;

/// Counts turns of two instructions, which QEMU's counter makes 128 ns. It is never short.
pub struct Shifting;

impl DelayNs for Shifting {
    #[inline]
    fn delay_ns(&mut self, nanos: u32) {
        let turns = (nanos >> 7) + 1;
        // SAFETY: it only counts a register down.
        unsafe { asm!("1:", "subs {0}, #1", "bne 1b", inout(reg) turns => _, options(nostack)) }
    }
}
