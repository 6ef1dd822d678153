//! The programs on embassy-rp, under Embassy's executor.

#![no_std]
#![no_main]

#[expect(dead_code, reason = "the benchmark uses the rest")]
mod protocol;
mod rounds;
mod simulator;

use charvfd::ExactDelay;
use charvfd::model::{Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::transport::{
    ClockData, ClockDataPins, ClockDataSpi, ThreeWire, ThreeWirePins, ThreeWireSpi, Uart,
};
use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, UART0};
use embassy_rp::spi::{Phase, Polarity, Spi};
use embassy_rp::uart::{BufferedUartTx, Parity, UartTx};
use embassy_rp::{bind_interrupts, dma, spi, uart};
use embassy_time::{Delay, Instant};
use embedded_hal_bus::spi::ExclusiveDevice;

use protocol::Delay::{Exact, Stock};
use protocol::Driver::{Async, Blocking, Nb};
use protocol::{Setup, Wiring};
use rounds::{awaiting, blocking, polling};

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
    UART0_IRQ => uart::BufferedInterruptHandler<UART0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let clock = || Instant::now().as_micros() as u32;

    let mut uart_config = uart::Config::default();
    (uart_config.baudrate, uart_config.parity) = (19_200, Parity::ParityEven);
    let mut buffer = [0; 8];

    // These are macros, because the wirings take the same pins, and only one is set up.
    macro_rules! output {
        ($pin:ident, $level:ident) => {
            Output::new(chip.$pin, Level::$level)
        };
    }
    macro_rules! spi {
        ($hz:expr, $phase:ident) => {{
            let mut config = spi::Config::default();
            config.frequency = $hz;
            (config.polarity, config.phase) = (Polarity::IdleHigh, Phase::$phase);
            Spi::new_txonly(chip.SPI0, chip.PIN_18, chip.PIN_19, chip.DMA_CH0, Interrupts, config)
        }};
    }
    macro_rules! clock_data {
        () => {{
            let (clk, data) = (output!(PIN_18, High), output!(PIN_19, High));
            ClockData::new(ClockDataPins { clk, data, reset: output!(PIN_20, Low) })
        }};
    }
    macro_rules! three_wire {
        () => {{
            let (sel, rst) = (output!(PIN_17, High), output!(PIN_20, High));
            let (sclk, sdata) = (output!(PIN_18, High), output!(PIN_19, High));
            ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst })
        }};
    }

    let (t201, l102, s203) = (Samsung20T201::new(), Samsung16L102::new(), Samsung40S203::new());
    let Setup(wiring, driver, delay) = simulator::setup();
    simulator::finish(match (wiring, driver, delay) {
        (Wiring::ClockData, Blocking, Stock) => blocking(t201, clock_data!(), Delay),
        (Wiring::ClockData, Blocking, Exact) => blocking(t201, clock_data!(), ExactDelay(Delay)),
        (Wiring::ClockData, Nb, Stock) => polling(t201, clock_data!(), Delay, clock),
        (Wiring::ClockData, Async, Stock) => awaiting(t201, clock_data!(), Delay, Delay).await,
        (Wiring::ClockDataSpi, Async, Stock) => {
            let bus = spi!(Samsung20T201::SPI_MAX_HZ, CaptureOnFirstTransition);
            awaiting(t201, ClockDataSpi::new_async(bus, output!(PIN_20, Low)), Delay, Delay).await
        }
        (Wiring::ThreeWire, Blocking, Stock) => blocking(l102, three_wire!(), Delay),
        (Wiring::ThreeWire, Async, Stock) => awaiting(l102, three_wire!(), Delay, Delay).await,
        (Wiring::ThreeWireSpi, Async, Stock) => {
            let bus = spi!(Samsung16L102::SPI_MAX_HZ, CaptureOnSecondTransition);
            let Ok(device) = ExclusiveDevice::new(bus, output!(PIN_17, High), Delay);
            let transport = ThreeWireSpi::new_async(device, output!(PIN_20, High));
            awaiting(l102, transport, Delay, Delay).await
        }
        (Wiring::Uart, Blocking, Stock) => {
            let tx = UartTx::new(chip.UART0, chip.PIN_0, chip.DMA_CH0, Interrupts, uart_config);
            blocking(s203, Uart::new(tx), Delay)
        }
        (Wiring::Uart, Async, Stock) => {
            let tx =
                BufferedUartTx::new(chip.UART0, Interrupts, chip.PIN_0, &mut buffer, uart_config);
            awaiting(s203, Uart::new_async(tx), Delay, Delay).await
        }
        _ => panic!("this image has no such program"),
    })
}
