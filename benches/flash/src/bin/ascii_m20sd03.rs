//! `print_ascii` on the M20SD03GS.

#![no_std]
#![no_main]

use charvfd::model::FutabaM20SD03;

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| flash::greet_in_ascii(board.parallel(FutabaM20SD03::new())))
}
