//! A 40x2 screen that is given any text and flushed, again and again.

#![no_std]
#![no_main]

use core::hint::black_box;

use charvfd::Screen;
use charvfd::model::Samsung40S203;

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| {
        let mut vfd = board.parallel(Samsung40S203::new());
        vfd.init()?;
        let mut screen = Screen::new(Samsung40S203::new());
        while black_box(true) {
            screen.row(black_box(0))?.print(black_box("Hello"));
            vfd.flush(&mut screen)?;
        }
        Ok::<(), charvfd::Error>(())
    })
}
