//! A host's UART.

use core::convert::Infallible;

use embedded_hal_nb::serial;

use super::Bench;
use crate::UartSettings;

/// A transmitter from [`Bench::uart`], with a shift register and one holding register.
///
/// The module receives a byte in the middle of its stop bit. An `nb` call takes no time, unless it
/// is polled in a loop, as by `nb::block!`. The `embedded-io` calls advance the clock for as long
/// as they would block.
#[derive(Clone, Debug)]
pub struct Uart {
    pub(super) bench: Bench,
    pub(super) settings: UartSettings,
}

impl serial::ErrorType for Uart {
    type Error = Infallible;
}

impl serial::Write for Uart {
    fn write(&mut self, byte: u8) -> nb::Result<(), Infallible> {
        let rig = &mut *self.bench.rig.borrow_mut();
        if rig.transmitter.full_until().is_some() {
            rig.note_poll();
            return Err(nb::Error::WouldBlock);
        }
        rig.transmitter.load(rig.board.now, byte, self.settings);
        Ok(())
    }

    fn flush(&mut self) -> nb::Result<(), Infallible> {
        let rig = &mut *self.bench.rig.borrow_mut();
        if rig.transmitter.sending_until().is_some() {
            rig.note_poll();
            return Err(nb::Error::WouldBlock);
        }
        Ok(())
    }
}

#[cfg(feature = "embedded-io")]
impl embedded_io::ErrorType for Uart {
    type Error = Infallible;
}

#[cfg(feature = "embedded-io")]
impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        let full_until = self.bench.rig.borrow().transmitter.full_until();
        if let Some(time) = full_until.filter(|_| !bytes.is_empty()) {
            self.bench.rig.borrow_mut().run_until(time);
        }
        Ok(bytes.iter().take_while(|&&byte| serial::Write::write(self, byte).is_ok()).count())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        let mut rig = self.bench.rig.borrow_mut();
        if let Some(time) = rig.transmitter.sending_until() {
            rig.run_until(time);
        }
        Ok(())
    }
}

#[cfg(feature = "embedded-io-async")]
impl embedded_io_async::Write for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        embedded_io::Write::write(self, bytes)
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        embedded_io::Write::flush(self)
    }
}
