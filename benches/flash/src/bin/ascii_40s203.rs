//! `print_ascii` on the 40S203DA3.

#![no_std]
#![no_main]

use charvfd::model::Samsung40S203;

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| flash::greet_in_ascii(board.parallel(Samsung40S203::new())))
}
