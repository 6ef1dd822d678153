//! The wiring. These modules have 5 V logic, so put a level shifter, such as a 74AHCT245, between.
//!
//! | Module    | Line: edge connector pin                |
//! |-----------|-----------------------------------------|
//! | 40S203DA3 | RXD: 0                                  |
//! | 16L102DA4 | /SEL: 16, SCLK: 13, SDATA: 15, /RST: 14 |
//! | 20T201DA2 | CLK: 8, DATA: 12, RESET: 2              |
//!
//! Pull pin 0 up: a 40S203DA3 that finds RXD low at power-on starts its self-test.

use charvfd::transport::{ClockDataPins, ThreeWirePins};
use nrf51_hal::gpio::{Level, Output, Pin, PushPull, p0};
use nrf51_hal::pac::{Peripherals, UART0};
use nrf51_hal::uart::{self, Baudrate, Parity, Uart};

use crate::clock::MicrosClock;

type Out = Pin<Output<PushPull>>;

pub struct Board {
    pub uart: Uart<UART0>,
    pub three_wire: ThreeWirePins<Out, Out, Out, Out>,
    pub clock_data: ClockDataPins<Out, Out, Out>,
    pub clock: MicrosClock,
}

impl Board {
    /// Sets each output up at its idle level, so that no module sees a stray edge.
    pub fn take() -> Option<Self> {
        let chip = Peripherals::take()?;
        let port = p0::Parts::new(chip.GPIO);
        // The baud rate is accurate only when the clock runs from the crystal.
        nrf51_hal::Clocks::new(chip.CLOCK).enable_ext_hfosc();

        let uart_pins = uart::Pins {
            txd: port.p0_03.into_push_pull_output(Level::High).degrade(),
            // The HAL requires an RXD pin. It stays unconnected.
            rxd: port.p0_02.into_floating_input().degrade(),
            cts: None,
            rts: None,
        };
        // 19200 8E1, as the 40S203DA3 leaves the factory.
        let uart = Uart::new(chip.UART0, uart_pins, Parity::INCLUDED, Baudrate::BAUD19200);
        #[cfg(feature = "qemu")]
        crate::qemu::mark_uart_ready();

        Some(Self {
            uart,
            three_wire: ThreeWirePins {
                sel: port.p0_16.into_push_pull_output(Level::High).degrade(),
                sclk: port.p0_23.into_push_pull_output(Level::High).degrade(),
                sdata: port.p0_21.into_push_pull_output(Level::High).degrade(),
                rst: port.p0_22.into_push_pull_output(Level::High).degrade(),
            },
            clock_data: ClockDataPins {
                clk: port.p0_18.into_push_pull_output(Level::High).degrade(),
                data: port.p0_20.into_push_pull_output(Level::High).degrade(),
                reset: port.p0_01.into_push_pull_output(Level::Low).degrade(),
            },
            clock: MicrosClock::start(chip.TIMER0)?,
        })
    }
}
