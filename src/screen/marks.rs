//! The dots and comma tails of the current update, and which of them are still unsent.

use super::picture::{PerCell, Picture};
use crate::Punctuation;
use crate::model::{Blank, Model, Storage};

bitflags::bitflags! {
    #[derive(Clone, Copy)]
    struct CellMarks: u8 {
        const PUNCTUATION = Punctuation::COMMA.bits();
        /// The module may show other marks.
        const UNSENT = 4;
    }
}

impl Blank for CellMarks {
    const BLANK: Self = Self::empty();
}

#[derive(Clone)]
pub(super) struct Marks<M: Model>(PerCell<M, CellMarks>);

impl<M: Model> Marks<M> {
    pub(super) const fn new() -> Self {
        Self(Blank::BLANK)
    }

    /// Notes that the module shows no marks.
    pub(super) fn assume_none(&mut self) {
        self.cells_mut().fill(CellMarks::empty());
    }

    /// Notes that the module may show any marks.
    pub(super) fn forget(&mut self) {
        self.cells_mut().fill(CellMarks::UNSENT);
    }

    /// Takes the marks of `picture` as the wanted ones.
    pub(super) fn want(&mut self, picture: &Picture<M>) {
        for (marks, cell) in self.cells_mut().iter_mut().zip(picture.cells()) {
            let wanted = CellMarks::from_bits_retain(cell.marks().bits());
            if marks.bits() != wanted.bits() {
                *marks = wanted | CellMarks::UNSENT;
            }
        }
    }

    pub(super) fn is_unsent(&self, cell: usize) -> bool {
        M::Size::cells(&self.0).get(cell).is_some_and(|marks| marks.contains(CellMarks::UNSENT))
    }

    /// Returns the wanted marks of `cell`, and records them as sent.
    pub(super) fn take(&mut self, cell: usize) -> Punctuation {
        let Some(marks) = self.cells_mut().get_mut(cell) else { return Punctuation::empty() };
        *marks &= CellMarks::PUNCTUATION;
        Punctuation::from_bits_retain(marks.bits())
    }

    fn cells_mut(&mut self) -> &mut [CellMarks] {
        M::Size::cells_mut(&mut self.0)
    }
}
