//! The same as the image `print`, on a pole display. It links every code page.

#![no_std]
#![no_main]

use core::hint::black_box;

use charvfd::model::EscPos;
use charvfd::transport::Uart;
use charvfd::{Position, Vfd};

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| {
        let uart = Uart::from_fn(|byte| black_box((byte, Ok::<(), nb::Error<()>>(()))).1);
        let mut vfd = Vfd::new(EscPos::new(), uart, board.delay);
        vfd.init()?;
        vfd.clear()?;
        vfd.move_to(Position { row: 1, column: 2 })?;
        vfd.print(black_box("Hello"))
    })
}
