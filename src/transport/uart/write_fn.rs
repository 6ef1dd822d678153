//! A function as a UART's writer.

use core::fmt;

use embedded_hal_nb::serial::{ErrorKind, ErrorType, Write};

/// The writer of [`Uart::from_fn`](super::Uart::from_fn).
pub struct WriteFn<F>(pub(super) F);

impl<F> ErrorType for WriteFn<F> {
    type Error = ErrorKind;
}

impl<F: FnMut(u8) -> nb::Result<(), E>, E> Write for WriteFn<F> {
    fn write(&mut self, byte: u8) -> nb::Result<(), ErrorKind> {
        (self.0)(byte).map_err(|error| error.map(|_| ErrorKind::Other))
    }

    /// The transport has already waited for the byte's time on the wire.
    fn flush(&mut self) -> nb::Result<(), ErrorKind> {
        Ok(())
    }
}

impl<F> fmt::Debug for WriteFn<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("WriteFn").finish_non_exhaustive()
    }
}
