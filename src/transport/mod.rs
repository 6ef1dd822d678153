//! Transports, which carry frames to a module. A transport knows no commands, and takes its timings
//! from the model.
//!
//! | Transport | Bus | Takes |
//! |---|---|---|
//! | [`Parallel`] | [`ParallelBus`] | GPIO pins, or a whole port |
//! | [`Uart`] | [`UartBus`] | an embedded-hal-nb or embedded-io writer, or a function |
//! | `SerialPort` | [`UartBus`] | a port of the operating system |
//! | [`ClockData`] | [`ClockDataBus`] | GPIO pins |
//! | [`ClockDataSpi`] | [`ClockDataBus`] | an SPI bus |
//! | [`ThreeWire`] | [`ThreeWireBus`] | GPIO pins |
//! | [`ThreeWireSpi`] | [`ThreeWireBus`] | an SPI device |
//! | [`FourBit`], [`EightBit`] | [`Hd44780Bus`] | GPIO pins, or a whole port |
//! | [`Backpack`] | [`Hd44780Bus`] | an I2C bus with a PCF8574 |
//! | [`Hd44780Serial`] | [`Hd44780SerialBus`] | GPIO pins |
//! | [`Hd44780Spi`] | [`Hd44780SerialBus`] | an SPI device |
//!
//! A new one implements [`Transport`], and then works blocking, with `nb` and async alike:
//!
//! ```
//! use charvfd::model::bus::UartBus;
//! use charvfd::transport::{Outgoing, Step, Transport, Wire};
//! use charvfd::{BusError, Vfd};
//! use embedded_hal::delay::DelayNs;
//!
//! struct Recorder(Vec<u8>);
//!
//! impl Transport for Recorder {
//!     type Bus = UartBus;
//!
//!     fn send(
//!         &mut self,
//!         outgoing: Outgoing<'_>,
//!         _: &mut Wire<'_, UartBus, impl DelayNs>,
//!     ) -> Result<Step, BusError> {
//!         self.0.push(outgoing.byte());
//!         Ok(Step::Done(outgoing.frame().execution()))
//!     }
//! }
//!
//! # let delay = embedded_hal_mock::eh1::delay::NoopDelay;
//! let mut vfd = Vfd::new(charvfd::model::FutabaM20SD03::new(), Recorder(Vec::new()), delay);
//! vfd.init()?;
//! vfd.print("é")?;
//! assert_eq!(vfd.release().0.0.last(), Some(&0x82));
//! # Ok::<(), charvfd::Error>(())
//! ```
//!
//! [`ParallelBus`]: crate::model::bus::ParallelBus
//! [`UartBus`]: crate::model::bus::UartBus
//! [`ClockDataBus`]: crate::model::bus::ClockDataBus
//! [`ThreeWireBus`]: crate::model::bus::ThreeWireBus
//! [`Hd44780Bus`]: crate::model::bus::Hd44780Bus
//! [`Hd44780SerialBus`]: crate::model::bus::Hd44780SerialBus

#[cfg(feature = "async")]
pub mod asynchronous;
pub mod kind;

mod clock_data;
mod hd44780;
mod parallel;
mod pins;
mod spin_delay;
mod three_wire;
mod traits;
mod uart;
mod wire;

pub use clock_data::{ClockData, ClockDataPins, ClockDataSpi};
pub use hd44780::{
    Backpack, BackpackWiring, BackpackWiringError, EightBit, FourBit, Hd44780Pins, Hd44780Serial,
    Hd44780SerialPins, Hd44780Spi, NibbleBus, NibblePins,
};
pub use parallel::{DataBus, DataPins, Parallel, ParallelPins};
pub use pins::{MaybePin, NoPin, OptionalInput, OptionalOutput};
pub(crate) use spin_delay::{HalDelay, SpinDelay};
pub use three_wire::{ThreeWire, ThreeWirePins, ThreeWireSpi};
pub use traits::{Outgoing, Restart, Step, Transport};
#[cfg(feature = "serialport")]
pub use uart::{OpenError, SerialPort};
pub use uart::{Uart, WriteFn};
pub(crate) use wire::Waiting;
pub use wire::Wire;
