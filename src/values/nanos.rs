//! A span of time that fits a register.

use core::ops::{Add, Sub};
use core::time::Duration;

/// A span of time in nanoseconds, up to 4.29 s. All arithmetic saturates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Nanos(u32);

impl Nanos {
    /// No time.
    pub const ZERO: Self = Self(0);

    /// Creates a span of `nanos` nanoseconds.
    pub const fn new(nanos: u32) -> Self {
        Self(nanos)
    }

    /// Creates a span of `micros` microseconds.
    pub const fn from_micros(micros: u32) -> Self {
        Self(micros.saturating_mul(1_000))
    }

    /// Creates a span of `millis` milliseconds.
    pub const fn from_millis(millis: u32) -> Self {
        Self(millis.saturating_mul(1_000_000))
    }

    /// The span in nanoseconds.
    pub const fn get(self) -> u32 {
        self.0
    }

    /// The span in microseconds, rounded up so that a wait is never cut short.
    pub const fn to_micros(self) -> u32 {
        self.0.div_ceil(1_000)
    }
}

impl Add for Nanos {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Nanos {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl From<Nanos> for Duration {
    fn from(span: Nanos) -> Self {
        Self::from_nanos(span.0.into())
    }
}
