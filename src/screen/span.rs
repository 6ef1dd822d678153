//! Ranges of rows and columns.

use core::ops::{
    Bound, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};

use crate::RangeError;

/// A range of rows or columns: `2..5`, `2..=4`, `2..`, `..5`, `..=4`, `..`, or a pair of
/// [`Bound`]s. An open end reaches the edge of the module.
// `RangeBounds<u8>` alone would accept `Range<&u8>` too, so the type in `start.into()..end.into()`
// could not be inferred.
pub trait Span: RangeBounds<u8> + sealed::Sealed {}

mod sealed {
    pub trait Sealed {}
}

macro_rules! spans {
    ($($range:ty),+) => {$(
        impl sealed::Sealed for $range {}
        impl Span for $range {}
    )+};
}

spans!(Range<u8>, RangeInclusive<u8>, RangeFrom<u8>, RangeTo<u8>, RangeToInclusive<u8>);
spans!(RangeFull, (Bound<u8>, Bound<u8>));

/// The rows or the columns of a module, with the words for them in an error.
pub(super) struct Axis {
    length: u8,
    first: &'static str,
    last: &'static str,
    end: &'static str,
}

impl Axis {
    pub(super) const fn rows(length: u8) -> Self {
        Self { length, first: "row", last: "last row", end: "end of rows" }
    }

    pub(super) const fn columns(length: u8) -> Self {
        Self { length, first: "column", last: "last column", end: "end of columns" }
    }

    /// The start of `span` and its length, which is at least one.
    pub(super) fn measure(self, span: &impl Span) -> Result<(u8, u8), RangeError> {
        let first = match span.start_bound() {
            Bound::Included(&first) => usize::from(first),
            Bound::Excluded(&before) => usize::from(before) + 1,
            Bound::Unbounded => 0,
        };
        RangeError::check(self.first, first, 0..=self.length - 1)?;
        let first = first as u8;
        let end = match span.end_bound() {
            Bound::Included(&last) => {
                RangeError::check(self.last, last, first..=self.length - 1)?;
                last + 1
            }
            Bound::Excluded(&end) => {
                RangeError::check(self.end, end, first + 1..=self.length)?;
                end
            }
            Bound::Unbounded => self.length,
        };
        Ok((first, end - first))
    }
}
