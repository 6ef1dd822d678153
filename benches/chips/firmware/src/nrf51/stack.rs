//! Finds the peak stack by filling the free RAM with a pattern, and looking for what is left of it.

use core::arch::asm;

const PAINT: u32 = 0xA5C3_5A3C;
const RAM_END: usize = 0x2000_4000;

#[inline(always)]
pub fn paint() {
    let stack_pointer: *mut u32;
    // SAFETY: nothing uses the RAM between the statics and the stack pointer.
    unsafe {
        asm!("mov {}, sp", out(reg) stack_pointer);
        let mut word = cortex_m_rt::heap_start();
        while word < stack_pointer {
            word.write_volatile(PAINT);
            word = word.add(1);
        }
    }
}

/// The bytes from the deepest word that was written to the end of the RAM.
#[inline(always)]
pub fn peak() -> usize {
    let mut word = cortex_m_rt::heap_start();
    // SAFETY: the search ends within the RAM, at the latest on `main`'s return address.
    unsafe {
        while word.read_volatile() == PAINT {
            word = word.add(1);
        }
    }
    RAM_END - word.addr()
}
