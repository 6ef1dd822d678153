//! Brightness on a scale that all modules share.

use super::RangeError;

/// A brightness between a module's dimmest and brightest level. The scale is split evenly among the
/// levels that the module has. The dimmest is still lit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Brightness(u8);

impl Brightness {
    /// The dimmest level.
    pub const MIN: Self = Self(0);
    /// The brightest level, which start-up selects.
    pub const MAX: Self = Self(u8::MAX);

    /// From 0, the dimmest, to 255, the brightest.
    pub const fn new(level: u8) -> Self {
        Self(level)
    }

    /// From 0, the dimmest, to 100, the brightest.
    ///
    /// # Errors
    /// A value above 100.
    pub const fn from_percent(percent: u8) -> Result<Self, RangeError> {
        if percent > 100 {
            return Err(RangeError::new("brightness", percent as u32, 0..=100));
        }
        Ok(Self((percent as u16 * 255 / 100) as u8))
    }

    /// The brightness on the scale from 0 to 255.
    pub const fn get(self) -> u8 {
        self.0
    }
}
