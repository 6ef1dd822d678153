//! Pins and peripherals that fail on request.

use std::time::Duration;

use charvfd::BusError;
use charvfd::emulator::{Delay, Pin, Spi, Uart};
use charvfd::transport::DataBus;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, SpiBus};
use embedded_hal_nb::serial;

use super::Rig;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// A call does nothing, and fails.
    Refused,
    /// A call does its work, and fails all the same.
    FalseAlarm,
    /// From now on inputs read high, and peripherals that can wait never get done.
    Stuck,
    /// A write takes no byte.
    ShortWrite,
    /// The future is dropped.
    Drop,
}

pub struct Flaky<T> {
    pub inner: T,
    pub rig: Rig,
}

impl<T> Flaky<T> {
    pub fn attempt<R, E: Copy>(
        &mut self,
        error: E,
        call: impl FnOnce(&mut T) -> R,
    ) -> Result<R, E> {
        if self.rig.strikes(Fault::Refused) {
            return Err(error);
        }
        let result = call(&mut self.inner);
        if self.rig.strikes(Fault::FalseAlarm) { Err(error) } else { Ok(result) }
    }

    /// Can be dropped both before and after its work.
    async fn attempt_later<R>(&mut self, call: impl FnOnce(&mut Self) -> R) -> R {
        self.rig.yield_now().await;
        if self.rig.strikes(Fault::Stuck) {
            std::future::pending::<()>().await;
        }
        let result = call(self);
        self.rig.yield_now().await;
        result
    }
}

impl digital::ErrorType for Flaky<Pin> {
    type Error = digital::ErrorKind;
}

impl OutputPin for Flaky<Pin> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.attempt(digital::ErrorKind::Other, |pin| pin.set_low().unwrap())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.attempt(digital::ErrorKind::Other, |pin| pin.set_high().unwrap())
    }
}

impl InputPin for Flaky<Pin> {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        let stuck = self.rig.strikes(Fault::Stuck);
        self.attempt(digital::ErrorKind::Other, |pin| stuck || pin.is_high().unwrap())
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        self.is_high().map(|high| !high)
    }
}

/// A whole port.
impl DataBus for Flaky<[Pin; 8]> {
    fn put(&mut self, byte: u8) -> Result<(), BusError> {
        self.attempt(BusError::DataBus, |pins| {
            for (bit, pin) in pins.iter_mut().enumerate() {
                pin.set_state((byte >> bit & 1 == 1).into()).unwrap();
            }
        })
    }
}

impl embedded_hal::delay::DelayNs for Flaky<Delay> {
    fn delay_ns(&mut self, nanos: u32) {
        self.inner.delay_ns(nanos);
    }
}

impl embedded_hal_async::delay::DelayNs for Flaky<Delay> {
    async fn delay_ns(&mut self, nanos: u32) {
        self.rig.sleep(Duration::from_nanos(nanos.into())).await;
    }
}

impl serial::ErrorType for Flaky<Uart> {
    type Error = serial::ErrorKind;
}

impl Flaky<Uart> {
    fn poll(
        &mut self,
        call: impl FnOnce(&mut Uart) -> nb::Result<(), std::convert::Infallible>,
    ) -> nb::Result<(), serial::ErrorKind> {
        if self.rig.strikes(Fault::Stuck) {
            return Err(nb::Error::WouldBlock);
        }
        self.attempt(serial::ErrorKind::Other, call)?.map_err(|_| nb::Error::WouldBlock)
    }
}

impl serial::Write for Flaky<Uart> {
    fn write(&mut self, byte: u8) -> nb::Result<(), Self::Error> {
        self.poll(|uart| uart.write(byte))
    }

    fn flush(&mut self) -> nb::Result<(), Self::Error> {
        self.poll(serial::Write::flush)
    }
}

impl embedded_io::ErrorType for Flaky<Uart> {
    type Error = embedded_io::ErrorKind;
}

impl embedded_io::Write for Flaky<Uart> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        if self.rig.strikes(Fault::ShortWrite) {
            return Ok(0);
        }
        self.attempt(embedded_io::ErrorKind::Other, |uart| {
            embedded_io::Write::write(uart, bytes).unwrap()
        })
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        self.attempt(embedded_io::ErrorKind::Other, |uart| embedded_io::Write::flush(uart).unwrap())
    }
}

impl embedded_io_async::Write for Flaky<Uart> {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        self.attempt_later(|uart| embedded_io::Write::write(uart, bytes)).await
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        self.attempt_later(embedded_io::Write::flush).await
    }
}

impl spi::ErrorType for Flaky<Spi> {
    type Error = spi::ErrorKind;
}

impl SpiBus for Flaky<Spi> {
    fn write(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        self.attempt(spi::ErrorKind::Other, |spi| spi.write(bytes).unwrap())
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        // The peripheral shifts its byte out, whatever the call reports.
        self.inner.flush().unwrap();
        self.attempt(spi::ErrorKind::Other, |_| ())
    }

    fn read(&mut self, _: &mut [u8]) -> Result<(), Self::Error> {
        unreachable!("no module can be read")
    }

    fn transfer(&mut self, read: &mut [u8], _: &[u8]) -> Result<(), Self::Error> {
        self.read(read)
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Self::Error> {
        self.read(bytes)
    }
}

impl embedded_hal_async::spi::SpiBus for Flaky<Spi> {
    async fn write(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        self.attempt_later(|spi| SpiBus::write(spi, bytes)).await
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        self.attempt_later(SpiBus::flush).await
    }

    async fn read(&mut self, bytes: &mut [u8]) -> Result<(), Self::Error> {
        SpiBus::read(self, bytes)
    }

    async fn transfer(&mut self, read: &mut [u8], _: &[u8]) -> Result<(), Self::Error> {
        SpiBus::read(self, read)
    }

    async fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Self::Error> {
        SpiBus::read(self, bytes)
    }
}
