//! The speed and frame of a UART.

use core::fmt;

use super::Nanos;

/// The parity bit of a UART frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Parity {
    /// No parity bit.
    None,
    /// Even parity.
    Even,
    /// Odd parity.
    Odd,
}

/// A UART's speed and parity. Every module takes 8 data bits and 1 stop bit.
///
/// It prints in the usual form, such as `19200 8E1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct UartSettings {
    /// Bits a second.
    pub baud: u32,
    /// The parity bit.
    pub parity: Parity,
}

impl UartSettings {
    /// `baud` bits a second with `parity`.
    pub const fn new(baud: u32, parity: Parity) -> Self {
        Self { baud, parity }
    }

    /// The time of one byte on the wire, rounded up.
    pub(crate) const fn byte_time(self) -> Nanos {
        let bits = if matches!(self.parity, Parity::None) { 10 } else { 11 };
        let baud = if self.baud == 0 { 1 } else { self.baud };
        Nanos::new(1_000_000_000_u32.div_ceil(baud).saturating_mul(bits))
    }
}

impl fmt::Display for UartSettings {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parity = match self.parity {
            Parity::None => 'N',
            Parity::Even => 'E',
            Parity::Odd => 'O',
        };
        write!(formatter, "{} 8{parity}1", self.baud)
    }
}
