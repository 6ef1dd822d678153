//! The cost of a frame: its time on the wire, from the model's timings.

use core::ops::{Add, Mul};

use crate::Frame;
use crate::model::Model;

/// Time in a unit scaled to the model: a character costs at most 127, so 255 cells fit 16 bits.
/// Sums saturate. Every plan gives the right picture, so a wrong cost can only waste time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cost(u16);

impl Cost {
    pub(super) const FREE: Self = Self(0);
    /// The cost of an operation that the module lacks.
    pub(super) const NEVER: Self = Self(u16::MAX);

    #[inline]
    pub(super) const fn of<M: Model>(frame: &Frame) -> Self {
        let byte =
            units::<M>(frame.execution().get().saturating_add(M::EDITING.byte_overhead.get()));
        let fixed = units::<M>(frame.pause().get().saturating_add(M::EDITING.frame_overhead.get()));
        // A move that cost nothing could be repeated for ever.
        Self(if byte == 0 { 1 } else { byte }.saturating_mul(frame.len() as u16)).plus(Self(fixed))
    }

    pub(super) const fn of_optional<M: Model>(frame: Option<&Frame>) -> Self {
        match frame {
            Some(frame) => Self::of::<M>(frame),
            None => Self::NEVER,
        }
    }

    pub(super) const fn of_all<M: Model>(mut frames: &[Frame]) -> Self {
        let mut sum = Self::FREE;
        while let [frame, rest @ ..] = frames {
            (sum, frames) = (sum.plus(Self::of::<M>(frame)), rest);
        }
        sum
    }

    /// The cost of one more character in a frame.
    pub(super) const fn character<M: Model>() -> Self {
        let units = units::<M>(character_nanos::<M>());
        Self(if units == 0 { 1 } else { units })
    }

    pub(super) const fn is_below(self, other: Self) -> bool {
        self.0 < other.0
    }

    pub(super) const fn plus(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }

    /// Saturating subtraction.
    pub(super) const fn less(self, saving: Self) -> Self {
        Self(self.0.saturating_sub(saving.0))
    }
}

const fn character_nanos<M: Model>() -> u32 {
    M::EDITING.character_time.get().saturating_add(M::EDITING.byte_overhead.get())
}

/// The unit is a power of two of nanoseconds, which needs no division.
const fn units<M: Model>(nanos: u32) -> u16 {
    let units = nanos >> const { (character_nanos::<M>() | 64).ilog2() - 6 };
    if units < u16::MAX as u32 { units as u16 } else { u16::MAX }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.plus(other)
    }
}

/// Multiplies by a number of cells. Repeating a step that costs over two characters gives `NEVER`,
/// since it is never the cheapest.
impl Mul<usize> for Cost {
    type Output = Self;

    fn mul(self, cells: usize) -> Self {
        match cells {
            _ if self.0 <= u16::MAX / 255 => Self(self.0.wrapping_mul(cells as u16)),
            0 => Self::FREE,
            1 => self,
            _ => Self::NEVER,
        }
    }
}
