//! The micro:bit's Cortex-M0, in QEMU. The firmware times itself, finds its own peak stack, and
//! sends the figures out of the UART.

pub mod delay;
mod stack;

use core::sync::atomic::{Ordering, compiler_fence};

use cortex_m_semihosting::debug;
use embedded_hal::digital::PinState;

use crate::mark::Mark;

const UART_START_TX: usize = 0x4000_2008;
const UART_TX_READY: usize = 0x4000_211C;
const UART_ENABLE: usize = 0x4000_2500;
const UART_TX: usize = 0x4000_251C;
const UART_ENABLED: u32 = 4;

const TIMER_START: usize = 0x4000_8000;
/// The first of four. Each copies the count into its own `TIMER_CAPTURED`.
const TIMER_CAPTURE: usize = 0x4000_8040;
const TIMER_WIDTH: usize = 0x4000_8508;
const TIMER_PRESCALER: usize = 0x4000_8510;
const TIMER_CAPTURED: usize = 0x4000_8540;
const TIMER_32_BITS: u32 = 3;

const GPIO_SET: usize = 0x5000_0508;
const GPIO_CLEAR: usize = 0x5000_050C;
const GPIO_MAKE_OUTPUT: usize = 0x5000_0518;

#[inline(always)]
fn write(register: usize, value: u32) {
    // SAFETY: each register above exists, and no interrupt is enabled.
    unsafe { (register as *mut u32).write_volatile(value) }
}

#[inline(always)]
fn read(register: usize) -> u32 {
    // SAFETY: as for `write`.
    unsafe { (register as *const u32).read_volatile() }
}

#[inline(always)]
pub fn set_level<const PIN: u8>(level: PinState) {
    write(if level == PinState::High { GPIO_SET } else { GPIO_CLEAR }, 1 << PIN);
}

#[inline(always)]
pub fn make_output<const PIN: u8>() {
    write(GPIO_MAKE_OUTPUT, 1 << PIN);
}

/// Starts the timer at 16 MHz.
#[inline(always)]
pub fn start() {
    stack::paint();
    write(TIMER_WIDTH, TIMER_32_BITS);
    write(TIMER_PRESCALER, 0);
    write(TIMER_START, 1);
}

/// Captures the time of `Draw`, `Start` or `Stop`.
#[inline(always)]
pub fn mark(mark: Mark) {
    compiler_fence(Ordering::SeqCst);
    write(TIMER_CAPTURE + 4 * mark as usize, 1);
    compiler_fence(Ordering::SeqCst);
}

/// Sends five little-endian words: `ending`, the peak stack, and the three captured times.
#[inline(always)]
pub fn finish(ending: Mark) -> ! {
    let peak_stack = stack::peak();
    write(UART_ENABLE, UART_ENABLED);
    write(UART_START_TX, 1);
    send(ending as u32);
    send(peak_stack as u32);
    for mark in [Mark::Draw, Mark::Start, Mark::Stop] {
        send(read(TIMER_CAPTURED + 4 * mark as usize));
    }
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}

fn send(word: u32) {
    for byte in word.to_le_bytes() {
        write(UART_TX_READY, 0);
        write(UART_TX, byte.into());
        while read(UART_TX_READY) == 0 {}
    }
}
