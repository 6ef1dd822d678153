//! `print_ascii` on the 03601-86-080.

#![no_std]
#![no_main]

use charvfd::model::Iee03601;

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| flash::greet_in_ascii(board.parallel(Iee03601::new())))
}
