//! The buses as values.

use core::fmt;

use crate::Line;

/// One of the buses in [`model::bus`](crate::model::bus), as a value.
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
}

impl BusKind {
    /// The lines that must be wired. See also [`optional_lines`](super::AnyModel::optional_lines).
    pub const fn needed_lines(self) -> &'static [Line] {
        use Line::*;
        match self {
            Self::Parallel => &[D0, D1, D2, D3, D4, D5, D6, D7, Wr],
            Self::Uart => &[Rxd],
            Self::ClockData => &[Clk, Data],
            Self::ThreeWire => &[Sel, Sclk, Sdata],
        }
    }

    /// Whether the rise of /SEL ends each command. A plain stream of bytes cannot carry that.
    pub const fn is_framed(self) -> bool {
        matches!(self, Self::ThreeWire)
    }
}

impl fmt::Display for BusKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Parallel => "parallel",
            Self::Uart => "UART",
            Self::ClockData => "clock and data",
            Self::ThreeWire => "3-wire",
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
})]
pub struct MissingBus {
    pub(crate) model: &'static str,
    pub(crate) bus: BusKind,
}
