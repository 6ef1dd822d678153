//! Counts seconds on a Samsung 20T201DA2, from a Raspberry Pi Pico with rp2040-hal.
//!
//! | Line  | GPIO |
//! |-------|------|
//! | CLK   | 18   |
//! | DATA  | 19   |
//! | RESET | 20   |
//!
//! The module has 5 V logic, so put a level shifter between, and read
//! `docs/modules/20t201da2.md` before you connect anything. Hold BOOTSEL while you plug the Pico
//! in, and then, in this folder:
//!
//! ```sh
//! rustup target add thumbv6m-none-eabi
//! cargo build --release
//! picotool load -x -t elf target/thumbv6m-none-eabi/release/pico
//! ```
//!
//! It has run on a simulated Pico against the emulator, and on no real board.

#![no_std]
#![no_main]

use charvfd::model::Samsung20T201;
use charvfd::transport::{ClockData, ClockDataPins};
use charvfd::{Align, Error, Screen, Vfd};
use embedded_hal::delay::DelayNs;
use panic_halt as _;
use rp2040_hal::gpio::{PinState, Pins};
use rp2040_hal::{Sio, Timer, Watchdog, clocks, pac};

const CRYSTAL_HZ: u32 = 12_000_000;

/// The second-stage boot loader for the Pico's flash chip.
#[unsafe(link_section = ".boot2")]
#[used]
static BOOT_LOADER: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

fn draw(screen: &mut Screen<Samsung20T201>, seconds: u64) -> Result<(), Error> {
    write!(screen.row(0)?, "Café Pico")?;
    write!(screen.row(1)?.align(Align::Right), "Up {seconds} s")?;
    Ok(())
}

#[rp2040_hal::entry]
fn main() -> ! {
    let mut chip = pac::Peripherals::take().expect("the peripherals are taken only here");
    let resets = &mut chip.RESETS;
    let clocks = clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        resets,
        &mut Watchdog::new(chip.WATCHDOG),
    )
    .expect("the Pico's crystal suits the default clocks");
    let mut timer = Timer::new(chip.TIMER, resets, &clocks);
    let pins = Pins::new(chip.IO_BANK0, chip.PADS_BANK0, Sio::new(chip.SIO).gpio_bank0, resets);

    // Each output starts at its idle level, so that the module sees no stray edge.
    let bus = ClockData::new(ClockDataPins {
        clk: pins.gpio18.into_push_pull_output_in_state(PinState::High),
        data: pins.gpio19.into_push_pull_output_in_state(PinState::High),
        reset: pins.gpio20.into_push_pull_output_in_state(PinState::Low),
    });
    // `Timer` is `Copy`, so the driver and the loop can both have it.
    let mut vfd = Vfd::new(Samsung20T201::new(), bus, timer);
    let mut screen = Screen::new(Samsung20T201::new());

    vfd.init().expect("these pins cannot fail");
    loop {
        let seconds = timer.get_counter().duration_since_epoch().to_secs();
        draw(&mut screen, seconds).expect("the module has two rows");
        // Only the cells that changed are sent.
        vfd.flush(&mut screen).expect("these pins cannot fail");
        timer.delay_ms(100);
    }
}
