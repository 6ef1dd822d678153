//! A display behind its object-safe trait, which links every widget.

#![no_std]
#![no_main]

use core::hint::black_box;

use charvfd::model::Samsung40S203;
use charvfd::{AnyDisplay, Screen};

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| {
        let model = Samsung40S203::new();
        let mut display = (board.parallel(model), Screen::new(model));
        let display: &mut dyn AnyDisplay = black_box(&mut display);
        display.init()?;
        display.row(black_box(0))?.marquee(black_box("Hello"), black_box(0));
        display.flush()
    })
}
