//! `print_ascii` on the 20T201DA2.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| flash::greet_in_ascii(board.clock_data()))
}
