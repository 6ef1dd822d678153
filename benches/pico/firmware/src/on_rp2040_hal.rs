//! The programs on rp2040-hal.

#![no_std]
#![no_main]

#[expect(dead_code, reason = "the benchmark uses the rest")]
mod protocol;
mod rounds;
mod simulator;
mod slow_tick;

use charvfd::CoarseDelay;
use charvfd::model::{Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::transport::{
    ClockData, ClockDataPins, ClockDataSpi, NoPin, Parallel, ParallelPins, ThreeWire,
    ThreeWirePins, ThreeWireSpi, Uart,
};
use embassy_futures::block_on;
use embedded_hal_bus::spi::ExclusiveDevice;
use rp2040_hal::fugit::RateExtU32;
use rp2040_hal::gpio::{FunctionSpi, FunctionUart, PinState, Pins};
use rp2040_hal::uart::{DataBits, Parity, StopBits, UartConfig, UartPeripheral};
use rp2040_hal::{Clock, Sio, Spi, Timer, Watchdog, clocks, pac};

use protocol::Delay::{Coarse, Slow, Stock};
use protocol::Driver::{Async, Blocking, Nb};
use protocol::{Setup, Wiring};
use rounds::{awaiting, blocking, polling};

const CRYSTAL_HZ: u32 = 12_000_000;

#[rp2040_hal::entry]
fn main() -> ! {
    let mut chip = pac::Peripherals::take().unwrap();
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
    .unwrap();
    let peripheral_hz = clocks.peripheral_clock.freq();
    let pins = Pins::new(chip.IO_BANK0, chip.PADS_BANK0, Sio::new(chip.SIO).gpio_bank0, resets);

    let timer = Timer::new(chip.TIMER, resets, &clocks);
    let clock = || timer.get_counter_low();
    let coarse = || CoarseDelay::new(embassy_time::Delay, slow_tick::TICK);

    // These are macros, because the wirings take the same pins, and only one is set up.
    macro_rules! output {
        ($pin:ident, $state:ident) => {
            pins.$pin.into_push_pull_output_in_state(PinState::$state).into_dyn_pin()
        };
    }
    macro_rules! spi {
        ($hz:expr, $mode:expr) => {{
            let pins = (pins.gpio19.into_function::<FunctionSpi>(), pins.gpio18.into_function());
            Spi::<_, _, _, 8>::new(chip.SPI0, pins).init(resets, peripheral_hz, $hz.Hz(), $mode)
        }};
    }
    macro_rules! clock_data {
        () => {{
            let (clk, data) = (output!(gpio18, High), output!(gpio19, High));
            ClockData::new(ClockDataPins { clk, data, reset: output!(gpio20, Low) })
        }};
    }
    macro_rules! clock_data_spi {
        ($hz:expr) => {
            ClockDataSpi::new(spi!($hz, Samsung20T201::SPI_MODE), output!(gpio20, Low))
        };
    }
    macro_rules! three_wire {
        () => {{
            let (sel, rst) = (output!(gpio17, High), output!(gpio20, High));
            let (sclk, sdata) = (output!(gpio18, High), output!(gpio19, High));
            ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst })
        }};
    }
    macro_rules! three_wire_spi {
        ($delay:expr) => {{
            let bus = spi!(Samsung16L102::SPI_MAX_HZ, Samsung16L102::SPI_MODE);
            let Ok(device) = ExclusiveDevice::new(bus, output!(gpio17, High), $delay);
            ThreeWireSpi::new(device, output!(gpio20, High))
        }};
    }
    macro_rules! parallel {
        ($($pin:ident)*) => {{
            let (wr, sel) = (output!(gpio10, High), output!(gpio17, High));
            Parallel::new(ParallelPins { data: [$(output!($pin, High)),*], wr, sel, busy: NoPin })
        }};
    }
    macro_rules! uart {
        () => {{
            let pins = (pins.gpio0.into_function::<FunctionUart>(), pins.gpio1.into_function());
            let config =
                UartConfig::new(19_200.Hz(), DataBits::Eight, Some(Parity::Even), StopBits::One);
            let uart = UartPeripheral::new(chip.UART0, pins, resets);
            Uart::new(uart.enable(config, peripheral_hz).unwrap())
        }};
    }

    let (t201, l102, s203) = (Samsung20T201::new(), Samsung16L102::new(), Samsung40S203::new());
    let Setup(wiring, driver, delay) = simulator::setup();
    simulator::finish(match (wiring, driver, delay) {
        (Wiring::ClockData, Blocking, Stock) => blocking(t201, clock_data!(), timer),
        (Wiring::ClockData, Blocking, Slow) => blocking(t201, clock_data!(), embassy_time::Delay),
        (Wiring::ClockData, Blocking, Coarse) => blocking(t201, clock_data!(), coarse()),
        (Wiring::ClockData, Nb, Stock) => polling(t201, clock_data!(), timer, clock),
        (Wiring::ClockData, Async, Coarse) => {
            block_on(awaiting(t201, clock_data!(), coarse(), coarse()))
        }
        (Wiring::ClockDataSpi, Blocking, Stock) => {
            blocking(t201, clock_data_spi!(Samsung20T201::SPI_MAX_HZ), timer)
        }
        (Wiring::ClockDataSpi24k, Blocking, Stock) => {
            blocking(t201, clock_data_spi!(24_000_u32), timer)
        }
        (Wiring::ThreeWire, Blocking, Stock) => blocking(l102, three_wire!(), timer),
        (Wiring::ThreeWire, Nb, Stock) => polling(l102, three_wire!(), timer, clock),
        (Wiring::ThreeWireSpi, Blocking, Stock) => blocking(l102, three_wire_spi!(timer), timer),
        (Wiring::ThreeWireSpi, Blocking, Coarse) => {
            blocking(l102, three_wire_spi!(coarse()), coarse())
        }
        (Wiring::Parallel, Blocking, Stock) => {
            blocking(s203, parallel!(gpio2 gpio3 gpio4 gpio5 gpio6 gpio7 gpio8 gpio9), timer)
        }
        (Wiring::Uart, Blocking, Stock) => blocking(s203, uart!(), timer),
        (Wiring::Uart, Nb, Stock) => polling(s203, uart!(), timer, clock),
        _ => panic!("this image has no such program"),
    })
}
