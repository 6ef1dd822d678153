//! The clock of `NbVfd`.

use charvfd::{Clock, Nanos};

const TCCR1B: *mut u8 = 0x81 as _;
const TCNT1L: *const u8 = 0x84 as _;
const TCNT1H: *const u8 = 0x85 as _;
const COUNT_EVERY_8TH_CYCLE: u8 = 0b010;

/// The 16-bit timer, widened to 32 bits. It loses time unless it is read every 32 ms.
pub struct Timer1 {
    ticks: u32,
}

impl Timer1 {
    #[inline]
    pub fn start() -> Self {
        // SAFETY: the register exists, and nothing else uses the timer.
        unsafe { TCCR1B.write_volatile(COUNT_EVERY_8TH_CYCLE) };
        Self { ticks: 0 }
    }
}

impl Clock for Timer1 {
    const TICK: Nanos = Nanos::new(500);

    #[inline]
    fn ticks(&mut self) -> u32 {
        // SAFETY: the registers exist. Reading the low byte first latches the high one.
        let count = unsafe { u16::from_le_bytes([TCNT1L.read_volatile(), TCNT1H.read_volatile()]) };
        self.ticks = self.ticks.wrapping_add(count.wrapping_sub(self.ticks as u16).into());
        self.ticks
    }
}
