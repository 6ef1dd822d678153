//! The kinds of delay that an AVR's users bring.

use core::arch::asm;

use embedded_hal::delay::DelayNs;

const TURNS_A_MICROSECOND: u16 = 4;
/// A long wait is cut into such pieces, whose turns fit 16 bits.
const PIECE_MICROS: u16 = 8_000;

/// Four cycles a turn, less one for the last.
#[inline(always)]
fn spin(turns: u16) {
    // SAFETY: it only counts a register down.
    unsafe { asm!("1:", "sbiw {0}, 1", "brne 1b", inout(reg_iw) turns => _) }
}

/// Waits until at most one piece of `micros` is left, and gives that.
#[inline(always)]
fn spin_whole_pieces(mut micros: u32) -> u16 {
    while micros > PIECE_MICROS.into() {
        spin(PIECE_MICROS * TURNS_A_MICROSECOND);
        micros -= u32::from(PIECE_MICROS);
    }
    micros as u16
}

/// Counts nanoseconds, and rounds up with shifts. It is never short.
pub struct Shifting;

impl DelayNs for Shifting {
    #[inline(always)]
    fn delay_ns(&mut self, mut nanos: u32) {
        while nanos >> 23 != 0 {
            spin(PIECE_MICROS * TURNS_A_MICROSECOND);
            nanos -= u32::from(PIECE_MICROS) * 1_000;
        }
        // A turn takes 250 ns, and 1/256 + 1/8192 is just over 1/250.
        let turns = (nanos >> 8) as u16;
        spin(turns + (turns >> 5) + 2);
    }
}

/// Counts microseconds, so that nanoseconds cost a 32-bit division. It is never short.
pub struct Dividing;

impl DelayNs for Dividing {
    fn delay_ns(&mut self, nanos: u32) {
        self.delay_us(nanos.div_ceil(1_000));
    }

    fn delay_us(&mut self, micros: u32) {
        spin(spin_whole_pieces(micros) * TURNS_A_MICROSECOND + 1);
    }
}

/// Behaves as avr-hal's does. It divides, and takes off the time of a call although it is inlined,
/// so it is up to 1.3 us short.
pub struct Short;

impl DelayNs for Short {
    #[inline(always)]
    fn delay_ns(&mut self, nanos: u32) {
        self.delay_us(nanos.div_ceil(1_000));
    }

    #[inline(always)]
    fn delay_us(&mut self, micros: u32) {
        const TURNS_A_CALL: u16 = 5;
        let micros = spin_whole_pieces(micros);
        if micros > 1 {
            spin(micros * TURNS_A_MICROSECOND - TURNS_A_CALL);
        }
    }
}

/// Wrong on purpose, to show that the bench notices: it cuts each wait under 100 us to a quarter.
pub struct Hasty;

impl DelayNs for Hasty {
    #[inline(always)]
    fn delay_ns(&mut self, nanos: u32) {
        Shifting.delay_ns(if nanos < 100_000 { nanos / 4 } else { nanos });
    }
}
