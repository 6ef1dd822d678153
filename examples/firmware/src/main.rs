//! A till's display on three modules at once, from a BBC micro:bit v1. `board.rs` has the wiring.
//!
//! Build it with `rustup target add thumbv6m-none-eabi` and `cargo build --release`.
//! It has run under QEMU, and on no real board.

#![no_std]
#![no_main]

mod board;
mod clock;
#[cfg(feature = "qemu")]
mod qemu;

use core::convert::Infallible;

use charvfd::model::{Model, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::transport::{ClockData, ThreeWire, Uart};
use charvfd::{Align, Error, NbVfd, Screen, Vfd};

use board::Board;

const CENTS_A_CUP: u32 = 250;
const CUPS_A_POT: u32 = 10;
const MICROS_A_SALE: u32 = 500_000;

/// The same code works for every module. One that lacks `€` gets it as a user glyph.
fn draw<M: Model>(screen: &mut Screen<M>, cups: u32) -> Result<(), Error> {
    let (middle, cents) = (M::COLUMNS / 2, cups * CENTS_A_CUP);
    write!(screen.region(0..1, 0..middle)?, "{cups} Café")?;
    let mut price = screen.region(0..1, middle..M::COLUMNS)?.align(Align::Right);
    write!(price, "{}.{:02} €", cents / 100, cents % 100)?;
    if M::ROWS > 1 {
        screen.row(1)?.bar(cups, CUPS_A_POT);
    }
    Ok(())
}

fn run(Board { uart, three_wire, clock_data, clock }: Board) -> Result<Infallible, Error> {
    let mut large = Vfd::new(Samsung40S203::new(), Uart::new_io(uart), clock);
    let mut small = Vfd::new(Samsung16L102::new(), ThreeWire::new(three_wire), clock);
    // This bus is slow, so its driver returns instead of waiting.
    let mut medium = NbVfd::new(Samsung20T201::new(), ClockData::new(clock_data), clock, clock);
    large.init()?;
    small.init()?;
    nb::block!(medium.init())?;
    nb::block!(medium.poll())?;

    let mut large_screen = Screen::new(Samsung40S203::new());
    let mut small_screen = Screen::new(Samsung16L102::new());
    let mut medium_screen = Screen::new(Samsung20T201::new());

    let mut cups = 0;
    loop {
        cups = cups % CUPS_A_POT + 1;
        let sold_at = clock.now();
        draw(&mut large_screen, cups)?;
        draw(&mut small_screen, cups)?;
        draw(&mut medium_screen, cups)?;

        large.flush(&mut large_screen)?;
        small.flush(&mut small_screen)?;
        while clock.since(sold_at) < MICROS_A_SALE {
            if let Err(nb::Error::Other(error)) = medium.flush(&mut medium_screen) {
                return Err(error);
            }
            // The rest of a superloop goes here.
        }

        #[cfg(feature = "qemu")]
        if cups == 3 {
            qemu::succeed();
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let board = Board::take().expect("the board is taken only here");
    let Err(error) = run(board);
    panic!("the displays stopped: {error}");
}

#[cfg(not(feature = "qemu"))]
#[panic_handler]
fn restart(_: &core::panic::PanicInfo) -> ! {
    cortex_m::peripheral::SCB::sys_reset()
}
