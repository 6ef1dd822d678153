//! The speed and frame of a UART.

use core::fmt;
use core::str::FromStr;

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
/// It prints and parses in the usual form, such as `19200 8E1`:
///
/// ```
/// use charvfd::{Parity, UartSettings};
///
/// assert_eq!("9600 8N1".parse(), Ok(UartSettings::new(9600, Parity::None)));
/// ```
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

/// Takes either case, and blanks, `,`, `-` or `/` between the parts, as in `9600,8,n,1`.
impl FromStr for UartSettings {
    type Err = ParseUartSettingsError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_separator = |it: char| it.is_whitespace() || matches!(it, ',' | '-' | '/');
        let (baud, frame) = text.trim().split_once(is_separator).ok_or(Self::Err::Form)?;
        let baud = baud.parse().ok().filter(|&baud| baud > 0).ok_or(Self::Err::Baud)?;
        let mut frame = frame.chars().filter(|&it| !is_separator(it));
        let (Some(data_bits @ '0'..='9'), Some(parity), Some(stop_bits @ '0'..='9')) =
            (frame.next(), frame.next(), frame.next())
        else {
            return Err(Self::Err::Form);
        };
        let parity = match parity.to_ascii_uppercase() {
            '0'..='9' => return Err(Self::Err::Form),
            'N' => Parity::None,
            'E' => Parity::Even,
            'O' => Parity::Odd,
            _ => return Err(Self::Err::Parity),
        };
        match (data_bits, stop_bits, frame.next()) {
            ('8', '1', None) => Ok(Self::new(baud, parity)),
            // A `.` here begins the fraction of 1.5 stop bits.
            (_, _, None | Some('.')) => Err(Self::Err::Bits),
            _ => Err(Self::Err::Form),
        }
    }
}

/// Why a text cannot be parsed as [`UartSettings`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ParseUartSettingsError {
    /// A part is missing, or there is one too many.
    #[error("give the speed and the frame, such as `9600 8N1`")]
    Form,
    /// The speed is not a number, or is 0.
    #[error("the speed must be a whole number above 0, as in `9600 8N1`")]
    Baud,
    /// The parity is not N, E or O.
    #[error("the parity must be N, E or O, as in `9600 8N1`")]
    Parity,
    /// The frame does not have 8 data bits and 1 stop bit.
    #[error("the modules take 8 data bits and 1 stop bit: give 8N1, 8E1 or 8O1")]
    Bits,
}
