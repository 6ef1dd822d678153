//! Sets of characters, stored as sorted runs of consecutive code points.

use super::{Symbol, Table};

const LENGTH_BITS: u32 = 6;

/// Consecutive characters that map to consecutive numbers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Run {
    first: u16,
    /// The first character's number in the high bits, and the length in the low [`LENGTH_BITS`].
    number_and_length: u16,
}

impl Run {
    pub(crate) const LONGEST: u16 = (1 << LENGTH_BITS) - 1;

    /// Call this only at compile time, where a run that does not fit fails the build.
    pub(crate) const fn new(first: u16, length: u16, number: u16) -> Self {
        assert!(length <= Self::LONGEST, "a run is too long");
        assert!(number <= u16::MAX >> LENGTH_BITS, "a table is too long");
        Self { first, number_and_length: number << LENGTH_BITS | length }
    }

    pub(crate) const fn first(self) -> u16 {
        self.first
    }

    pub(crate) const fn length(self) -> u16 {
        self.number_and_length & Self::LONGEST
    }

    pub(crate) const fn number(self) -> u16 {
        self.number_and_length >> LENGTH_BITS
    }
}

impl Table<Run> {
    /// The symbol that has `number`, if any does.
    pub(crate) fn symbol_of(self, number: u16) -> Option<Symbol> {
        let offset = |run: &Run| number.wrapping_sub(run.number());
        let run = self.iter().find(|run| offset(run) < run.length())?;
        Some(Symbol(run.first + offset(&run)))
    }

    /// The number of a symbol, if a run holds it. The runs are sorted, and do not overlap.
    pub(crate) fn number_of(self, Symbol(wanted): Symbol) -> Option<u16> {
        // Binary search for the last run that begins at or before `wanted`.
        let (mut low, mut size) = (0, self.0.len());
        while size > 1 {
            let half = size / 2;
            if self.get(low + half)?.first <= wanted {
                low += half;
            }
            size -= half;
        }
        let run = self.get(low)?;
        let offset = wanted.wrapping_sub(run.first);
        (offset < run.length()).then(|| run.number() + offset)
    }
}
