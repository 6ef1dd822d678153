//! [`Flaky`], with its blocking and `nb` trait implementations.

use core::convert::Infallible;

use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::i2c::{self, Operation};
use embedded_hal::spi::{self, SpiBus};
use embedded_hal_nb::serial;

use super::{Fault, Faults};
use crate::BusError;
use crate::emulator::{I2c, Pin, Spi, Uart};
use crate::transport::DataBus;

/// A pin, port, UART, SPI or I2C bus from [`Faults::flaky`]. Its faults are of the kind `Other`.
///
/// An async call is pending once before its work and once after it, so that its future can be
/// dropped at either point.
#[derive(Clone, Debug)]
pub struct Flaky<T> {
    pub(super) part: T,
    pub(super) faults: Faults,
}

impl<T> Flaky<T> {
    /// Runs the infallible `call`, but returns `error` if the armed fault triggers.
    fn attempt<R, E>(
        &mut self,
        error: E,
        call: impl FnOnce(&mut T) -> Result<R, Infallible>,
    ) -> Result<R, E> {
        if self.faults.strikes(Fault::Refused) {
            return Err(error);
        }
        let Ok(result) = call(&mut self.part);
        if self.faults.strikes(Fault::FalseAlarm) { Err(error) } else { Ok(result) }
    }
}

impl digital::ErrorType for Flaky<Pin> {
    type Error = digital::ErrorKind;
}

impl OutputPin for Flaky<Pin> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.attempt(digital::ErrorKind::Other, Pin::set_low)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.attempt(digital::ErrorKind::Other, Pin::set_high)
    }
}

impl InputPin for Flaky<Pin> {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        let is_stuck = self.faults.strikes(Fault::Stuck);
        Ok(self.attempt(digital::ErrorKind::Other, Pin::is_high)? || is_stuck)
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        self.is_high().map(|is_high| !is_high)
    }
}

/// D0 to D7 as one port, which fails as a whole.
impl DataBus for Flaky<[Pin; 8]> {
    fn put(&mut self, byte: u8) -> Result<(), BusError> {
        self.attempt(BusError::DataBus, |pins| {
            (0..8).try_for_each(|bit| pins[bit].set_state((byte >> bit & 1 == 1).into()))
        })
    }
}

impl serial::ErrorType for Flaky<Uart> {
    type Error = serial::ErrorKind;
}

impl Flaky<Uart> {
    fn poll(
        &mut self,
        call: impl FnOnce(&mut Uart) -> nb::Result<(), Infallible>,
    ) -> nb::Result<(), serial::ErrorKind> {
        if self.faults.strikes(Fault::Stuck) {
            return Err(nb::Error::WouldBlock);
        }
        let progress = self.attempt(serial::ErrorKind::Other, |uart| Ok(call(uart)))?;
        progress.map_err(|_| nb::Error::WouldBlock)
    }
}

impl serial::Write for Flaky<Uart> {
    fn write(&mut self, byte: u8) -> nb::Result<(), Self::Error> {
        self.poll(|uart| uart.write(byte))
    }

    fn flush(&mut self) -> nb::Result<(), Self::Error> {
        self.poll(Uart::flush)
    }
}

#[cfg(feature = "embedded-io")]
impl embedded_io::ErrorType for Flaky<Uart> {
    type Error = embedded_io::ErrorKind;
}

#[cfg(feature = "embedded-io")]
impl embedded_io::Write for Flaky<Uart> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        if self.faults.strikes(Fault::ShortWrite) {
            return Ok(0);
        }
        self.attempt(embedded_io::ErrorKind::Other, |uart| uart.write(bytes))
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        self.attempt(embedded_io::ErrorKind::Other, Uart::flush)
    }
}

impl spi::ErrorType for Flaky<Spi> {
    type Error = spi::ErrorKind;
}

impl SpiBus for Flaky<Spi> {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Self::Error> {
        self.attempt(spi::ErrorKind::Other, |spi| spi.read(words))
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Self::Error> {
        self.attempt(spi::ErrorKind::Other, |spi| spi.write(words))
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Self::Error> {
        self.attempt(spi::ErrorKind::Other, |spi| spi.transfer(read, write))
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Self::Error> {
        self.attempt(spi::ErrorKind::Other, |spi| spi.transfer_in_place(words))
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        // The peripheral shifts its byte out, whatever the call reports.
        let flushed = self.part.flush();
        self.attempt(spi::ErrorKind::Other, |_| flushed)
    }
}

impl i2c::ErrorType for Flaky<I2c> {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Flaky<I2c> {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Self::Error> {
        let faults = self.faults.clone();
        let breaks_off = || faults.strikes(Fault::BrokenOff);
        self.attempt(
            i2c::ErrorKind::Other,
            |bus| Ok(bus.transact(address, operations, breaks_off)),
        )?
    }
}
