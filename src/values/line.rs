//! The names of the wires.

use core::fmt;
use core::str::FromStr;

/// A signal between host and module, named as in the datasheets.
///
/// It parses from the name that it prints as, in any case and with or without a leading `/`.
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
    /// /SEL, the active-low select of the parallel and 3-wire buses. On an HD44780 type's serial bus
    /// it is /STB.
    Sel,
    /// High while the module works.
    Busy,
    /// The clock of the clock-and-data bus.
    Clk,
    /// The data line of the clock-and-data bus, which also carries its handshakes.
    Data,
    /// The active-high reset of the clock-and-data bus.
    Reset,
    /// The clock of the 3-wire bus, and of an HD44780 type's serial bus.
    Sclk,
    /// The data line of the 3-wire bus, and of an HD44780 type's serial bus.
    Sdata,
    /// /RST, the active-low reset of the 3-wire bus.
    Rst,
    /// The module's UART input.
    Rxd,
    /// The serial adapter's input that reads BUSY.
    Cts,
    /// The register select of an HD44780 type: low for an instruction, high for data.
    Rs,
    /// R/W of an HD44780 type: low for a write.
    Rw,
    /// The strobe of an HD44780 type. Its fall latches.
    E,
}

impl Line {
    /// D0 to D7, in that order.
    pub const DATA_BUS: [Self; 8] =
        [Self::D0, Self::D1, Self::D2, Self::D3, Self::D4, Self::D5, Self::D6, Self::D7];

    /// D4 to D7, in that order.
    pub const NIBBLE_BUS: [Self; 4] = [Self::D4, Self::D5, Self::D6, Self::D7];
}

/// Indexed by discriminant, so it must keep the order of the variants.
const NAMES: [(Line, &str); 22] = {
    use Line::*;
    [
        (D0, "D0"),
        (D1, "D1"),
        (D2, "D2"),
        (D3, "D3"),
        (D4, "D4"),
        (D5, "D5"),
        (D6, "D6"),
        (D7, "D7"),
        (Wr, "WR"),
        (Sel, "SEL"),
        (Busy, "BUSY"),
        (Clk, "CLK"),
        (Data, "DATA"),
        (Reset, "RESET"),
        (Sclk, "SCLK"),
        (Sdata, "SDATA"),
        (Rst, "RST"),
        (Rxd, "RXD"),
        (Cts, "CTS"),
        (Rs, "RS"),
        (Rw, "RW"),
        (E, "E"),
    ]
};

impl fmt::Display for Line {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(NAMES.get(*self as usize).map_or("", |(_, name)| name))
    }
}

impl FromStr for Line {
    type Err = UnknownLine;

    fn from_str(name: &str) -> Result<Self, UnknownLine> {
        let name = name.trim().trim_start_matches('/');
        let found = NAMES.iter().find(|(_, known)| known.eq_ignore_ascii_case(name));
        found.map(|&(line, _)| line).ok_or(UnknownLine)
    }
}

/// The error for an unknown [`Line`] name. Its message lists the valid names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct UnknownLine;

impl fmt::Display for UnknownLine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the signals are D0 to D7")?;
        NAMES
            .iter()
            .skip(Line::DATA_BUS.len())
            .try_for_each(|(_, name)| write!(formatter, ", {name}"))
    }
}

impl core::error::Error for UnknownLine {}
