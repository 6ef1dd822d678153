//! The module's side of the wire, for testing firmware with no display attached.
//!
//! An [`Emulator`] takes bytes and shows what the module would show. A [`Bench`] puts one behind
//! `embedded-hal` pins, a UART, SPI and I2C on a virtual clock, and checks every edge. Both
//! collect [`Report`]s of what a host should not have done.
//!
//! | To | Use |
//! |---|---|
//! | test blocking firmware | [`Bench::pin`], [`Bench::uart`], [`Bench::spi`], [`Bench::i2c`], [`Bench::delay`] |
//! | test a delay that ends early, as most HALs' do | [`Delay::with_precision`] |
//! | test firmware that polls | [`Bench::clock`] |
//! | test async firmware | `Bench::timer` and `Bench::block_on`, with the feature `async` |
//! | make pins and peripherals fail | [`Faults`] |
//! | write a waveform, or play a logic analyser's | [`Vcd`], [`Bench::replay`] |
//!
//! All of it is written from the datasheets and shares no table with the drivers. It has not been
//! compared with a real module: [`Unknowns`] lists the points where it has to guess.
//!
//! ```
//! use charvfd::emulator::{Bench, Emulator, Report};
//! use charvfd::model::FutabaM20SD03;
//! use charvfd::{Parity, UartSettings};
//! use embedded_hal::delay::DelayNs;
//! use embedded_hal_nb::serial::Write;
//!
//! let mut module = Emulator::new(FutabaM20SD03::new());
//! module.feed(b"\x10\x02Hello");
//! assert_eq!(module.rows(), ["  Hello             "]);
//!
//! // Two bytes back to back: the second arrives while the module still works on the first.
//! let bench = Bench::new(FutabaM20SD03::new());
//! let mut uart = bench.uart(UartSettings::new(9600, Parity::None));
//! bench.delay().delay_ms(500);
//! uart.write(b'H').unwrap();
//! uart.write(b'i').unwrap();
//! bench.delay().delay_ms(5);
//! assert_eq!(bench.emulator().rows()[0].trim_end(), "H");
//! assert_eq!(bench.reports(), [Report::Overrun { byte: b'i' }]);
//! ```

mod bench;
mod cell;
mod faults;
mod log;
mod machine;
mod modes;
mod modules;
mod panel;
mod profile;
mod report;
mod report_list;
mod unknowns;

#[cfg(feature = "async")]
pub use bench::Timer;
pub use bench::{
    Bench, Capture, CaptureError, Counter, Delay, Edge, Finding, I2c, Pin, Precision, Replay, Spi,
    Uart, Vcd,
};
pub use cell::Cell;
pub use faults::{Fault, Faults, Flaky};
pub use log::Decoded;
pub use machine::Emulator;
pub use modes::{Font, Level, Modes, Output, WriteMode};
pub use profile::Emulated;
pub use report::{Report, Rule};
pub use unknowns::Unknowns;

#[cfg(all(doctest, feature = "async"))]
#[doc = include_str!("../../docs/emulator.md")]
struct EmulatorPage;
