//! Maps a run of cells to addresses, which may count from either end of the tube.

use crate::model::{Model, check_position};
use crate::{Frame, Position, RangeError};

/// The direction in which the addresses of the 16-SD-13GINK go up. Its sources disagree.
///
/// Positions count from the left in both, and text reads from left to right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum AddressOrder {
    /// Address 0 is the leftmost cell, as published drivers have it.
    #[default]
    LeftToRight,
    /// Address 0 is the rightmost cell, as the datasheet draws it.
    RightToLeft,
}

impl AddressOrder {
    /// The frame that writes `bytes` to the cells from `first` on, in the memory of `opcode`.
    pub(in crate::model) fn run<M: Model>(
        self,
        opcode: u8,
        first: Position,
        bytes: impl ExactSizeIterator<Item = u8>,
    ) -> Result<Frame, RangeError> {
        check_position::<M>(first)?;
        // The RAM extends beyond the last cell, so a longer run would not wrap.
        RangeError::check("number of cells", bytes.len(), 0..=M::COLUMNS - first.column)?;
        let mut frame = self.open_run::<M>(opcode, first);
        bytes.for_each(|byte| frame.push(byte));
        self.close_run(&mut frame);
        Ok(frame)
    }

    pub(in crate::model) fn open_run<M: Model>(self, opcode: u8, first: Position) -> Frame {
        let address = match self {
            Self::LeftToRight => first.column,
            Self::RightToLeft => (M::COLUMNS - 1).wrapping_sub(first.column),
        };
        Frame::new([opcode | address])
    }

    /// The tube's address only increments, so a right-to-left run is sent last cell first.
    pub(in crate::model) fn close_run(self, frame: &mut Frame) {
        if self == Self::LeftToRight {
            return;
        }
        if let [opening, cells @ ..] = frame.bytes_mut() {
            *opening = opening.wrapping_sub(cells.len().saturating_sub(1) as u8);
            cells.reverse();
        }
    }
}
