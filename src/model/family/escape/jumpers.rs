//! The solder jumpers of the two Samsung modules.

use super::Font;
use crate::model::Pad;
use crate::{Parity, UartSettings};

/// What the six solder jumpers select.
///
/// ```
/// use charvfd::Parity;
/// use charvfd::model::Pad;
/// use charvfd::model::samsung_40s203::{Baud, Jumpers};
///
/// let mut jumpers = Jumpers::FACTORY;
/// jumpers.baud = Baud::B9600;
/// jumpers.parity = Parity::None;
/// let (open, short) = (Pad::Open, Pad::Short);
/// assert_eq!(jumpers.pads(), [open, short, open, open, open, short]);
/// assert_eq!(jumpers.uart_settings().to_string(), "9600 8N1");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Jumpers {
    /// B2, B1 and B0.
    pub baud: Baud,
    /// P1 and P0.
    pub parity: Parity,
    /// F0: the font after a reset.
    pub font: Font,
}

/// A speed of the serial input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Baud {
    /// 300 baud.
    B300,
    /// 600 baud.
    B600,
    /// 1200 baud.
    B1200,
    /// 2400 baud.
    B2400,
    /// 4800 baud.
    B4800,
    /// 9600 baud.
    B9600,
    /// 19200 baud.
    B19200,
}

impl Jumpers {
    /// All open: 19200 baud, even parity, the European font.
    pub const FACTORY: Self = Self::from_pads([Pad::Open; 6]);

    /// Reads the pads F0, P1, P0, B2, B1 and B0, in that order.
    pub const fn from_pads([f0, p1, p0, b2, b1, b0]: [Pad; 6]) -> Self {
        Self {
            baud: match (b2 as u8) << 2 | (b1 as u8) << 1 | b0 as u8 {
                0 | 1 => Baud::B300,
                2 => Baud::B600,
                3 => Baud::B1200,
                4 => Baud::B2400,
                5 => Baud::B4800,
                6 => Baud::B9600,
                _ => Baud::B19200,
            },
            parity: match (p1, p0) {
                (Pad::Open, Pad::Open) => Parity::Even,
                (Pad::Open, Pad::Short) => Parity::Odd,
                (Pad::Short, _) => Parity::None,
            },
            font: match f0 {
                Pad::Open => Font::European,
                Pad::Short => Font::Katakana,
            },
        }
    }

    /// The pads F0, P1, P0, B2, B1 and B0 for these settings, with the fewest bridges.
    pub fn pads(&self) -> [Pad; 6] {
        let speed = self.baud as u8 + 1;
        [
            self.font == Font::European,
            self.parity != Parity::None,
            self.parity != Parity::Odd,
            speed & 0b100 != 0,
            speed & 0b010 != 0,
            speed & 0b001 != 0,
        ]
        .map(Pad::open_if)
    }

    /// The settings that the host must use.
    pub const fn uart_settings(&self) -> UartSettings {
        UartSettings::new(300 << self.baud as u32, self.parity)
    }
}
