//! Init, clear, move and any text by the calls that work on every module.

#![no_std]
#![no_main]

use core::hint::black_box;

use charvfd::Position;
use charvfd::model::Samsung40S203;

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| {
        let mut vfd = board.parallel(Samsung40S203::new());
        vfd.init()?;
        vfd.clear()?;
        vfd.move_to(Position { row: 1, column: 2 })?;
        vfd.print(black_box("Hello"))
    })
}
