//! `print_ascii` on the M202MD15FA.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| flash::greet_in_ascii(board.eight_bit()))
}
