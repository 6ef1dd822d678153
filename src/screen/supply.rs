//! What a screen can still show, beside the cells that it holds.

use core::marker::PhantomData;

use super::cell::Cell;
#[cfg(feature = "font")]
use super::demand::Demand;
use super::line::Neighbours;
use crate::model::Model;
#[cfg(feature = "font")]
use crate::text::word::{Case, Form, Word};
use crate::text::{FontIndex, Stock};

/// The module's fonts and, with the feature `font`, the glyph slots that the screen has left.
#[cfg_attr(not(feature = "font"), expect(dead_code, reason = "only drawn letters need slots"))]
pub(super) struct Supply<'a, M> {
    cells: &'a [Cell],
    /// Text that is not in the cells, but will be shown together with the new one.
    neighbours: Neighbours<'a>,
    model: PhantomData<M>,
}

impl<'a, M: Model> Supply<'a, M> {
    pub(super) fn beside(cells: &'a [Cell]) -> Self {
        Self { cells, neighbours: Neighbours::default(), model: PhantomData }
    }

    pub(super) fn and_beside(self, neighbours: Neighbours<'a>) -> Self {
        Self { neighbours, ..self }
    }

    /// Whether some font and case serve both the screen and what `ask` adds to a demand.
    #[cfg(feature = "font")]
    fn has_room(&self, ask: &dyn Fn(&mut Demand<M>)) -> bool {
        // Capitals need the fewest slots, so they mostly end the search at once.
        [Case::Capitals, Case::AsWritten].into_iter().any(|case| {
            Demand::<M>::in_each_font(case).any(|mut demand| {
                ask(&mut demand);
                if demand.shortfall() > 0 {
                    return false;
                }
                let needs_slots = demand.needs_slots();
                demand.add_cells(self.cells);
                demand.add_text(self.neighbours.characters());
                demand.shortfall() == 0 || (!needs_slots && demand.lacks_only_slots())
            })
        })
    }
}

impl<M: Model> Stock for Supply<'_, M> {
    #[cfg(not(feature = "font"))]
    fn has(&self, shape: char) -> bool {
        FontIndex::all::<M>().any(|font| font.nearest::<M>(shape).is_some())
    }

    #[cfg(feature = "font")]
    fn has(&self, shape: char) -> bool {
        FontIndex::all::<M>().all(|font| font.nearest::<M>(shape).is_some())
            || self.has_room(&|demand| demand.add_sign(shape))
    }

    /// The screen chooses the case of all its words when it is flushed.
    #[cfg(feature = "font")]
    fn form_of(&self, word: &Word<'_>) -> Form {
        match self.has_room(&|demand| demand.add_word(word)) {
            true => Form::Own(Case::AsWritten),
            false => Form::Latin,
        }
    }
}
