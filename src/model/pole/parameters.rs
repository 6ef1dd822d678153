//! The values that the commands of all three sets take.

use crate::Brightness;

/// A brightness level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Level {
    /// About 20 %.
    Percent20,
    /// About 40 %.
    Percent40,
    /// About 60 %.
    Percent60,
    /// Full brightness.
    Percent100,
}

impl Level {
    pub(super) const fn of(brightness: Brightness) -> Self {
        match brightness.get() / 64 {
            0 => Self::Percent20,
            1 => Self::Percent40,
            2 => Self::Percent60,
            _ => Self::Percent100,
        }
    }

    /// The highest brightness that selects this level.
    pub(super) const fn brightness(self) -> Brightness {
        Brightness::new(self as u8 * 64 + 63)
    }
}

/// What follows the last cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum WriteMode {
    /// The first cell.
    Overwrite,
    /// The second row moves up.
    Scroll,
}
