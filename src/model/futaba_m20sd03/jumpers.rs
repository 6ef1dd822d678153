//! The solder jumpers of the M20SD03GS.

use crate::model::Pad;
use crate::{Parity, UartSettings};

/// What the two solder jumpers select.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Jumpers {
    /// J1 and J2.
    pub baud: Baud,
}

/// A speed of the serial input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Baud {
    /// 1200 baud.
    B1200,
    /// 2400 baud.
    B2400,
    /// 4800 baud.
    B4800,
    /// 9600 baud.
    B9600,
}

impl Jumpers {
    /// Both open: 9600 baud.
    pub const FACTORY: Self = Self::from_pads([Pad::Open; 2]);

    /// Reads the pads J1 and J2, in that order.
    pub const fn from_pads(pads: [Pad; 2]) -> Self {
        Self {
            baud: match pads {
                [Pad::Short, Pad::Short] => Baud::B1200,
                [Pad::Open, Pad::Short] => Baud::B2400,
                [Pad::Short, Pad::Open] => Baud::B4800,
                [Pad::Open, Pad::Open] => Baud::B9600,
            },
        }
    }

    /// The pads J1 and J2 for this speed.
    pub fn pads(&self) -> [Pad; 2] {
        [0b01, 0b10].map(|bit| Pad::open_if(self.baud as u8 & bit != 0))
    }

    /// The settings that the host must use. The character format is that of a related module: the
    /// datasheet's text does not give it.
    pub const fn uart_settings(&self) -> UartSettings {
        UartSettings::new(1_200 << self.baud as u32, Parity::None)
    }
}
