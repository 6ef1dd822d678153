//! The error for a value that is out of range.

use core::ops::RangeInclusive;

/// A value that the module cannot take. Nothing was sent or changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[error("{what} {value} is outside {min}..={max}")]
pub struct RangeError {
    what: &'static str,
    value: u32,
    min: u32,
    max: u32,
}

impl RangeError {
    /// Creates the error for `value`. `what` names it in the message, such as `"column"`.
    pub const fn new(what: &'static str, value: u32, allowed: RangeInclusive<u32>) -> Self {
        Self { what, value, min: *allowed.start(), max: *allowed.end() }
    }

    /// The refused value.
    pub const fn value(&self) -> u32 {
        self.value
    }

    /// The range of valid values.
    pub const fn allowed(&self) -> RangeInclusive<u32> {
        self.min..=self.max
    }

    #[inline]
    pub(crate) fn check(
        what: &'static str,
        value: impl Into<usize>,
        allowed: RangeInclusive<u8>,
    ) -> Result<(), Self> {
        let (value, (min, max)) = (value.into(), allowed.into_inner());
        if usize::from(min) <= value && value <= usize::from(max) {
            Ok(())
        } else {
            Err(Self::new(what, u32::try_from(value).unwrap_or(u32::MAX), min.into()..=max.into()))
        }
    }
}
