//! The values that the family's commands take.

use crate::Brightness;

/// A character table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Font {
    /// CT0: Latin-1, Greek and signs.
    European,
    /// CT1: katakana, Cyrillic and bar pieces.
    Katakana,
}

/// A brightness level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Level {
    /// About 25 %.
    Percent25,
    /// About 50 %.
    Percent50,
    /// About 75 %.
    Percent75,
    /// Full brightness.
    Percent100,
}

impl Level {
    pub(in crate::model) const fn of(brightness: Brightness) -> Self {
        [Self::Percent25, Self::Percent50, Self::Percent75, Self::Percent100]
            [brightness.get() as usize / 64]
    }

    /// The highest parameter byte that selects this level.
    pub(in crate::model) const fn byte(self) -> u8 {
        self as u8 * 0x40 + 0x3F
    }
}

/// A blink period in steps of about 30 ms. 20 is the default, and 0 counts as 256.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BlinkPeriod(pub u8);
