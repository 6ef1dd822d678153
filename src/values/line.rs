//! The names of the wires.

use core::fmt;

/// A signal between host and module, named as in the datasheets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Line {
    /// Parallel data, bit 0.
    D0,
    /// Parallel data, bit 1.
    D1,
    /// Parallel data, bit 2.
    D2,
    /// Parallel data, bit 3.
    D3,
    /// Parallel data, bit 4.
    D4,
    /// Parallel data, bit 5.
    D5,
    /// Parallel data, bit 6.
    D6,
    /// Parallel data, bit 7.
    D7,
    /// The parallel write strobe.
    Wr,
    /// /SEL, the active-low select of the parallel and 3-wire buses.
    Sel,
    /// High while the module works.
    Busy,
    /// The clock of the clock-and-data bus.
    Clk,
    /// The data line of the clock-and-data bus, which also carries its handshakes.
    Data,
    /// The active-high reset of the clock-and-data bus.
    Reset,
    /// The clock of the 3-wire bus.
    Sclk,
    /// The data line of the 3-wire bus.
    Sdata,
    /// /RST, the active-low reset of the 3-wire bus.
    Rst,
    /// The module's UART input.
    Rxd,
    /// The serial adapter's input that reads BUSY.
    Cts,
}

impl Line {
    /// D0 to D7, in that order.
    pub const DATA_BUS: [Self; 8] =
        [Self::D0, Self::D1, Self::D2, Self::D3, Self::D4, Self::D5, Self::D6, Self::D7];
}

impl fmt::Display for Line {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::D0 => "D0",
            Self::D1 => "D1",
            Self::D2 => "D2",
            Self::D3 => "D3",
            Self::D4 => "D4",
            Self::D5 => "D5",
            Self::D6 => "D6",
            Self::D7 => "D7",
            Self::Wr => "WR",
            Self::Sel => "SEL",
            Self::Busy => "BUSY",
            Self::Clk => "CLK",
            Self::Data => "DATA",
            Self::Reset => "RESET",
            Self::Sclk => "SCLK",
            Self::Sdata => "SDATA",
            Self::Rst => "RST",
            Self::Rxd => "RXD",
            Self::Cts => "CTS",
        })
    }
}
