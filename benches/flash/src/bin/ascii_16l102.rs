//! `print_ascii` on the 16L102DA4.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| flash::greet_in_ascii(board.three_wire()))
}
