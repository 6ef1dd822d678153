//! What all images share: the pins, the delay and the panic handler.

#![no_std]

mod board;
mod delay;

use core::hint::{black_box, spin_loop};
use core::panic::PanicInfo;

pub use board::Board;
use charvfd::model::Accepts;
use charvfd::transport::Transport;
use charvfd::{Error, Position, Vfd};
use delay::Delay;

/// Runs `program` on the board. Only its success is kept, as by firmware that lights an LED.
#[inline(always)]
pub fn run<E>(program: impl FnOnce(Board) -> Result<(), E>) -> ! {
    black_box(Board::take().is_some_and(|board| program(board).is_ok()));
    halt()
}

/// The same as the image `print`, by the call that links no character table.
#[inline(always)]
pub fn greet_in_ascii<M: Accepts<T::Bus>, T: Transport>(
    mut vfd: Vfd<M, T, Delay>,
) -> Result<(), Error> {
    vfd.init()?;
    vfd.clear()?;
    vfd.move_to(Position { row: M::ROWS - 1, column: 2 })?;
    vfd.print_ascii(black_box("Hello"))
}

fn halt() -> ! {
    loop {
        spin_loop();
    }
}

/// An image holds this text if, and only if, the optimiser left it a way to panic.
#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    black_box(("this image can panic", info));
    halt()
}
