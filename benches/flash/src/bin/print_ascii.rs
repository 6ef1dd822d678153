//! The same as `print`, by the call that links no character table.

#![no_std]
#![no_main]

use core::hint::black_box;

use charvfd::Position;

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| {
        let mut vfd = board.into_vfd();
        vfd.init()?;
        vfd.clear()?;
        vfd.move_to(Position { row: 1, column: 2 })?;
        vfd.print_ascii(black_box("Hello"))
    })
}
