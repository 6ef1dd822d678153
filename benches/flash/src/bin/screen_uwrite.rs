//! The same as `screen_write` through ufmt's `uwrite!`, which links none of `core::fmt`.

#![no_std]
#![no_main]

use core::hint::black_box;

use charvfd::Screen;
use charvfd::model::Samsung40S203;
use ufmt::uwrite;

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| {
        let mut vfd = board.parallel(Samsung40S203::new());
        vfd.init()?;
        let mut screen = Screen::new(Samsung40S203::new());
        while black_box(true) {
            uwrite!(screen.row(black_box(0))?, "{} {}", black_box("Hello"), black_box(42_u32))?;
            vfd.flush(&mut screen)?;
        }
        Ok::<(), charvfd::Error>(())
    })
}
