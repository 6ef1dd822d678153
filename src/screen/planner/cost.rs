//! Wire time, from the model's own figures.

use core::ops::{Add, Mul};

use crate::model::Model;
use crate::{Frame, Nanos};

/// Time in units of 1024 ns, which needs no division. No update of 255 cells overflows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cost(u32);

impl Cost {
    pub(super) const FREE: Self = Self(0);
    /// The cost of what a module cannot do. It leaves room to be multiplied by a number of cells.
    pub(super) const NEVER: Self = Self(1 << 20);
    /// More than any plan costs: the start of a search for the least.
    pub(super) const UNREACHED: Self = Self(u32::MAX);

    pub(super) const fn units(self) -> u32 {
        self.0
    }

    const fn of_time(time: Nanos) -> Self {
        Self(time.get() >> 10)
    }

    #[inline]
    pub(super) const fn of<M: Model>(frame: &Frame) -> Self {
        let byte = Self::of_time(frame.execution()).0 + Self::of_time(M::EDITING.byte_overhead).0;
        let fixed = Self::of_time(frame.pause()).0 + Self::of_time(M::EDITING.frame_overhead).0;
        // A move that cost nothing could be repeated for ever.
        Self(if byte == 0 { 1 } else { byte } * frame.len() as u32 + fixed).capped()
    }

    pub(super) const fn of_optional<M: Model>(frame: Option<&Frame>) -> Self {
        match frame {
            Some(frame) => Self::of::<M>(frame),
            None => Self::NEVER,
        }
    }

    pub(super) const fn of_all<M: Model>(mut frames: &[Frame]) -> Self {
        let mut sum = 0;
        while let [frame, rest @ ..] = frames {
            (sum, frames) = (sum + Self::of::<M>(frame).0, rest);
        }
        Self(sum).capped()
    }

    /// The cost of one more character in a frame.
    pub(super) const fn character<M: Model>() -> Self {
        let (work, overhead) = (M::EDITING.character_time, M::EDITING.byte_overhead);
        let units = Self::of_time(work).0 + Self::of_time(overhead).0;
        Self(if units == 0 { 1 } else { units }).capped()
    }

    pub(super) const fn is_below(self, other: Self) -> bool {
        self.0 < other.0
    }

    /// This cost less `other`, which must be a part of it.
    pub(super) const fn without(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }

    /// This cost less `saving`, or nothing if the saving is greater.
    pub(super) const fn less(self, saving: Self) -> Self {
        Self(self.0.saturating_sub(saving.0))
    }

    const fn capped(self) -> Self {
        if self.is_below(Self::NEVER) { self } else { Self::NEVER }
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }
}

impl Mul<usize> for Cost {
    type Output = Self;

    fn mul(self, times: usize) -> Self {
        Self(self.0.wrapping_mul(times as u32))
    }
}
