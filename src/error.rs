//! The driver's error types.

use core::fmt;

use crate::{Line, RangeError};

/// Why a call to the driver failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// The transfer broke off. The next call resynchronises with the module by itself.
    #[error(transparent)]
    Bus(#[from] BusError),
    /// A value is out of range. Nothing was sent.
    #[error(transparent)]
    Range(#[from] RangeError),
    /// The command selects an I/O mode that this transport cannot speak. Nothing was sent.
    #[error("I/O mode 2 needs a transport that can read DATA: use ClockData::with_handshake")]
    NoHandshake,
    /// A value given to `write!` failed to format itself.
    #[error("a value failed to format itself")]
    Format,
}

impl From<fmt::Error> for Error {
    fn from(_: fmt::Error) -> Self {
        Self::Format
    }
}

/// Why a transfer broke off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusError {
    /// The line did not reach the expected level in time, or its peripheral stopped taking data.
    ///
    /// On [`Line::Rxd`] the fault is the host's: its serial adapter or UART has stopped sending.
    #[error("timed out waiting on {}: {}", .0, timeout_advice(*.0))]
    Timeout(Line),
    /// The pin of this line could not be set or read.
    #[error("the pin for {0} failed")]
    Pin(Line),
    /// The whole-port data bus could not be written.
    #[error("the port for D0-D7 failed")]
    DataBus,
    /// The SPI peripheral failed.
    #[error("SPI failed: {0}")]
    Spi(#[cfg_attr(feature = "defmt", defmt(Debug2Format))] embedded_hal::spi::ErrorKind),
    /// The UART failed.
    #[error("the UART failed to send on RXD")]
    Uart,
    /// The UART took no byte from a write.
    #[error("the UART took no byte for RXD")]
    ShortWrite,
    /// The serial port has gone.
    #[error("the serial port has gone: plug the adapter in again and reopen the port")]
    Unplugged,
    /// The serial port cannot tell the state of CTS.
    #[error("this serial port cannot read CTS: use an adapter that has it, or do without BUSY")]
    NoCts,
    /// A `HostVfd` has no transport at present.
    #[error("the display is not connected")]
    Disconnected,
    /// A fault of a transport from another crate.
    #[error("the transport failed")]
    Other,
    /// The I2C peripheral failed, or the backpack did not answer.
    #[error("I2C failed: {0}; check the backpack's address and power")]
    I2c(#[cfg_attr(feature = "defmt", defmt(Debug2Format))] embedded_hal::i2c::ErrorKind),
}

fn timeout_advice(line: Line) -> &'static str {
    match line {
        // RXD is an input of the module, so the module cannot be what stalls it.
        Line::Rxd => {
            "the serial adapter or UART has stopped sending; plug the adapter in again, \
             or check the UART's clock and flow control"
        }
        _ => "check that wire and the module's power",
    }
}

impl BusError {
    pub(crate) fn of_spi(error: impl embedded_hal::spi::Error) -> Self {
        Self::Spi(error.kind())
    }

    pub(crate) fn of_i2c(error: impl embedded_hal::i2c::Error) -> Self {
        Self::I2c(error.kind())
    }
}
