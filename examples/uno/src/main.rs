//! Shows `Größe 21°C` on a Samsung 16L102DA4, from an Arduino Uno.
//!
//! | Module's pin | Line  | Goes to                             |
//! |--------------|-------|-------------------------------------|
//! | 7            | SCLK  | the Uno's pin 2                     |
//! | 5            | /SEL  | the Uno's pin 3                     |
//! | 9            | SDATA | the Uno's pin 4                     |
//! | 10           | /RST  | the Uno's pin 5                     |
//! | 1, 2         | +12 V | a supply of its own, for 400 mA     |
//! | 11, 12       | GND   | that supply's ground, and the Uno's |
//!
//! Read `docs/modules/16l102da4.md` before you connect anything: 12 V on a logic pin can destroy
//! both boards. Install gcc-avr, avr-libc and avrdude, and then, in this folder:
//!
//! ```sh
//! rustup toolchain install nightly --component rust-src
//! cargo +nightly build --release
//! avrdude -p atmega328p -c arduino -P /dev/ttyACM0 -U flash:w:target/avr-none/release/uno.elf:e
//! ```
//!
//! It has run in simavr against the emulator, and on no real board.

#![no_std]
#![no_main]

mod board;

use avr_device::atmega328p::{PORTD, Peripherals};
use charvfd::model::Samsung16L102;
use charvfd::transport::{ThreeWire, ThreeWirePins};
use charvfd::{Error, Vfd};

use board::{Delay, Pin};

fn show(port: &PORTD) -> Result<(), Error> {
    let bus = ThreeWire::new(ThreeWirePins {
        sclk: Pin::<2>::high(port),
        sel: Pin::<3>::high(port),
        sdata: Pin::<4>::high(port),
        rst: Pin::<5>::high(port),
    });
    let mut vfd = Vfd::new(Samsung16L102::new(), bus, Delay);
    vfd.init()?;
    vfd.print("Größe 21°C")
}

#[avr_device::entry]
fn main() -> ! {
    let Some(chip) = Peripherals::take() else { board::halt() };
    if show(&chip.PORTD).is_err() {
        board::light_led(&chip.PORTB);
    }
    board::halt()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    board::halt()
}
