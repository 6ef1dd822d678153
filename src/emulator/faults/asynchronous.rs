//! The async trait implementations of [`Flaky`].

use core::future::{pending, poll_fn};
use core::mem;
use core::task::Poll;

use embedded_hal::i2c::{self, Operation};
use embedded_hal::spi::SpiBus;

use super::{Fault, Flaky};
use crate::emulator::{I2c, Spi};

impl<T> Flaky<T> {
    async fn between_yields<R>(&mut self, call: impl FnOnce(&mut Self) -> R) -> R {
        yield_now().await;
        if self.faults.strikes(Fault::Stuck) {
            pending::<()>().await;
        }
        let result = call(self);
        yield_now().await;
        result
    }
}

/// Yields to the executor once, without advancing the clock.
async fn yield_now() {
    let mut has_yielded = false;
    poll_fn(|context| {
        if mem::replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

#[cfg(feature = "embedded-io-async")]
impl embedded_io_async::Write for Flaky<crate::emulator::Uart> {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        self.between_yields(|uart| embedded_io::Write::write(uart, bytes)).await
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        self.between_yields(embedded_io::Write::flush).await
    }
}

impl embedded_hal_async::spi::SpiBus for Flaky<Spi> {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), Self::Error> {
        self.between_yields(|spi| SpiBus::read(spi, words)).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), Self::Error> {
        self.between_yields(|spi| SpiBus::write(spi, words)).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Self::Error> {
        self.between_yields(|spi| SpiBus::transfer(spi, read, write)).await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Self::Error> {
        self.between_yields(|spi| SpiBus::transfer_in_place(spi, words)).await
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        self.between_yields(SpiBus::flush).await
    }
}

impl embedded_hal_async::i2c::I2c for Flaky<I2c> {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Self::Error> {
        self.between_yields(|bus| i2c::I2c::transaction(bus, address, operations)).await
    }
}
