//! The settings that a module holds beside its text.

use core::time::Duration;

use crate::IoMode;

/// A module's modes. A mode that the module lacks keeps its power-on value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Modes {
    /// Where the cursor goes after a character.
    pub write_mode: WriteMode,
    /// The font of the next character.
    pub font: Font,
    /// How the 20T201DA2 expects its next byte.
    pub io_mode: IoMode,
    /// Whether the 20T201DA2 writes text to its buffer instead of the display.
    pub buffered: bool,
    /// Whether the 20T201DA2 flashes its marked cells.
    pub flashing: bool,
    /// The 20T201DA2's flash rate as it is sent: 01h is 50 Hz, 30h is 1 Hz, FFh is 0.1 Hz.
    pub flash_rate: Option<u8>,
    /// The period of the blinking cursors, on the 40S203DA3 and its relatives.
    pub blink_period: Option<Duration>,
    /// Whether the CU40026-TW200A gives its refresh priority over input, which makes it slower.
    pub flickerless: bool,
    /// How many digits the controller scans. Only the modules on the 3-wire bus can scan fewer than
    /// they have, and the 8-MD-06INKM scans 16 until it is told otherwise.
    pub digits: u8,
    /// Whether the module waits for the rest of a command.
    pub mid_command: bool,
}

/// Where the cursor goes after a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WriteMode {
    /// Right, and from the last cell to the first.
    Increment,
    /// Left, and from the first cell to the last.
    Decrement,
    /// Nowhere.
    Stationary,
    /// Right; writing the last cell moves the bottom row up.
    VerticalScroll,
    /// Right; the character after the last cell erases the line and starts it again.
    AutoCarriageReturn,
    /// Right; further characters replace the one in the last cell.
    Overwrite,
    /// Right; further characters push the line to the left.
    HorizontalScroll,
}

/// One of a module's character tables.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Font {
    /// The first table, and on some modules the only one.
    #[default]
    Western,
    /// The second table of the 40S203DA3, the 20T201DA2 and their relatives.
    Katakana,
}

/// What the tube is driven with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Output {
    /// The cells' contents.
    Normal,
    /// Nothing is lit.
    AllOff,
    /// Every dot and mark is lit.
    AllOn,
    /// Nothing is lit, because the controller is in stand-by. Waking restores the earlier output.
    Standby,
}

/// One of a module's brightness levels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Level {
    level: u8,
    percent: u8,
}

impl Level {
    pub(super) const fn new(level: u8, percent: u8) -> Self {
        Self { level, percent }
    }

    /// The level's place among those of its module, 0 being the dimmest.
    pub const fn level(self) -> u8 {
        self.level
    }

    /// The nominal share of full light.
    pub const fn percent(self) -> u8 {
        self.percent
    }
}
