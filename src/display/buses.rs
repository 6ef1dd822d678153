//! The buses as values.

use core::fmt;

use crate::Line;

/// A way to wire a module. Each is one of the buses in [`model::bus`](crate::model::bus).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusKind {
    /// Eight data lines and a strobe.
    Parallel,
    /// An asynchronous serial input.
    Uart,
    /// CLK and DATA.
    ClockData,
    /// /SEL, SCLK and SDATA.
    ThreeWire,
    /// RS, E, and D4 to D7 of an HD44780 type.
    FourBit,
    /// RS, E, and D0 to D7 of an HD44780 type.
    EightBit,
    /// /STB, SCLK and SDATA of an HD44780 type.
    Hd44780Serial,
    /// The lines of [`FourBit`](Self::FourBit), behind a PCF8574 on I2C.
    Backpack,
}

impl BusKind {
    /// The lines that must be wired. See also [`optional_lines`](super::AnyModel::optional_lines).
    pub const fn needed_lines(self) -> &'static [Line] {
        use Line::*;
        match self {
            Self::Parallel => &[D0, D1, D2, D3, D4, D5, D6, D7, Wr],
            Self::Uart => &[Rxd],
            Self::ClockData => &[Clk, Data],
            Self::ThreeWire | Self::Hd44780Serial => &[Sel, Sclk, Sdata],
            Self::FourBit | Self::Backpack => &[Rs, E, D4, D5, D6, D7],
            Self::EightBit => &[Rs, E, D0, D1, D2, D3, D4, D5, D6, D7],
        }
    }

    /// Whether the rise of /SEL ends each command. A plain stream of bytes cannot carry that.
    pub const fn is_framed(self) -> bool {
        matches!(self, Self::ThreeWire)
    }

    /// Whether each byte is for a [`Register`](crate::Register).
    #[cfg(feature = "std")]
    pub(super) const fn has_registers(self) -> bool {
        matches!(self, Self::FourBit | Self::EightBit | Self::Hd44780Serial | Self::Backpack)
    }
}

impl fmt::Display for BusKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Parallel => "parallel",
            Self::Uart => "UART",
            Self::ClockData => "clock and data",
            Self::ThreeWire => "3-wire",
            Self::FourBit => "4-bit",
            Self::EightBit => "8-bit",
            Self::Hd44780Serial => "serial",
            Self::Backpack => "backpack",
        })
    }
}

/// A model was paired with a bus that its module lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[error("the {model} has no {}", match bus {
    BusKind::Parallel => "parallel bus",
    BusKind::Uart => "serial input",
    BusKind::ClockData => "clock-and-data bus",
    BusKind::ThreeWire => "3-wire bus",
    BusKind::FourBit | BusKind::EightBit | BusKind::Backpack => "bus with RS and E",
    BusKind::Hd44780Serial => "serial bus of the HD44780 types",
})]
pub struct MissingBus {
    pub(crate) model: &'static str,
    pub(crate) bus: BusKind,
}
