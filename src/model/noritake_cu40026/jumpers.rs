//! The CU40026-TW200A's jumpers: as on the Samsungs, but no 300 baud, and the font pad inverted.

use super::Font;
use crate::model::Pad;
use crate::model::family::escape as samsung;
use crate::{Parity, UartSettings};

/// What the six jumpers select.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Jumpers {
    /// J2, J1 and J0.
    pub baud: Baud,
    /// J4 and J3.
    pub parity: Parity,
    /// JA: the font after a reset.
    pub font: Font,
}

/// A speed of the serial input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Baud {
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

/// Each speed, with the same speed of the Samsung modules.
const SPEEDS: [(Baud, samsung::Baud); 6] = [
    (Baud::B600, samsung::Baud::B600),
    (Baud::B1200, samsung::Baud::B1200),
    (Baud::B2400, samsung::Baud::B2400),
    (Baud::B4800, samsung::Baud::B4800),
    (Baud::B9600, samsung::Baud::B9600),
    (Baud::B19200, samsung::Baud::B19200),
];

impl Jumpers {
    /// Only JA bridged: 19200 baud, even parity, the European font.
    pub const FACTORY: Self =
        Self { baud: Baud::B19200, parity: Parity::Even, font: Font::European };

    /// Reads the pads JA, J4, J3, J2, J1 and J0, in that order.
    ///
    /// **On the board they lie as JA, J0, J3, J2, J1, J4**, with J0 and J4 swapped:
    ///
    /// ```
    /// use charvfd::model::Pad::{Open, Short};
    /// use charvfd::model::noritake_cu40026::{Baud, Jumpers};
    ///
    /// let [ja, j0, j3, j2, j1, j4] = [Short, Short, Open, Open, Open, Open]; // as on the board
    /// assert_eq!(Jumpers::from_pads([ja, j4, j3, j2, j1, j0]).baud, Baud::B9600);
    /// ```
    pub const fn from_pads(pads: [Pad; 6]) -> Self {
        let samsung::Jumpers { baud, parity, font } = samsung::Jumpers::from_pads(invert_ja(pads));
        // The pads that select 300 baud on the Samsungs select 600 here.
        Self { baud: SPEEDS[(baud as usize).saturating_sub(1)].0, parity, font }
    }

    /// The pads JA, J4, J3, J2, J1 and J0 for these settings, with the fewest bridges.
    ///
    /// **On the board they lie as JA, J0, J3, J2, J1, J4.**
    pub fn pads(&self) -> [Pad; 6] {
        invert_ja(self.as_samsung().pads())
    }

    /// The settings that the host must use.
    pub const fn uart_settings(&self) -> UartSettings {
        self.as_samsung().uart_settings()
    }

    const fn as_samsung(self) -> samsung::Jumpers {
        samsung::Jumpers {
            baud: SPEEDS[self.baud as usize].1,
            parity: self.parity,
            font: self.font,
        }
    }
}

const fn invert_ja(mut pads: [Pad; 6]) -> [Pad; 6] {
    pads[0] = Pad::open_if(matches!(pads[0], Pad::Short));
    pads
}
