//! Tells the speller what a screen can still show, given the cells that it holds.

use super::cell::Cell;
#[cfg(feature = "font")]
use super::demand::Demand;
use crate::model::Model;
use crate::table::Symbol;
#[cfg(feature = "font")]
use crate::text::Notes;
#[cfg(feature = "font")]
use crate::text::word::{Case, Form, Trial, Word};
use crate::text::{FontIndex, Stock, has_katakana};

/// The module's fonts and, with the feature `font`, the glyph slots that the screen has left.
#[cfg_attr(not(feature = "font"), expect(dead_code, reason = "only drawn letters need slots"))]
pub(super) struct Supply<'a, M> {
    cells: &'a [Cell],
    /// The characters that are not in `cells`, but will be shown together with the new ones.
    neighbours: Option<&'a Characters<'a>>,
    model: M,
}

/// A set of characters, as a function that calls its argument for each.
pub(super) type Characters<'a> = dyn Fn(&mut dyn FnMut(Symbol)) + 'a;

impl<'a, M: Model> Supply<'a, M> {
    pub(super) fn beside(
        model: M,
        cells: &'a [Cell],
        neighbours: Option<&'a Characters<'a>>,
    ) -> Self {
        Self { cells, neighbours, model }
    }

    /// Whether the characters that `ask` adds can be shown without losing any other.
    #[cfg(feature = "font")]
    fn has_room(&self, ask: &dyn Fn(&mut Demand<M>)) -> bool {
        let (mut demand, mut least_without, mut least_with) =
            (Demand::first(&self.model), u8::MAX, u8::MAX);
        loop {
            demand.add_cells(self.cells);
            // A shortage of slots that the cells already have is ignored. One that the neighbours
            // cause is not, since they may have been spelled out.
            let (lost, overflow) = (demand.lost, demand.overflow());
            if let Some(neighbours) = self.neighbours {
                neighbours(&mut |symbol| demand.add_neighbour(&self.model, symbol));
            }
            let ignored = if self.model.fixed_font().is_some() { lost } else { demand.lost };
            least_without = least_without.min(ignored.saturating_add(overflow));
            ask(&mut demand);
            least_with = least_with.min(demand.shortfall());
            if least_with == 0 || !demand.try_next(&self.model) {
                return least_with == least_without && least_with < u8::MAX;
            }
        }
    }
}

impl<M: Model> Stock for Supply<'_, M> {
    #[inline]
    fn has_katakana(&self) -> bool {
        has_katakana(&self.model)
    }

    #[cfg(not(feature = "font"))]
    fn has(&self, shape: Symbol) -> bool {
        FontIndex::all(&self.model).any(|font| font.nearest::<M>(shape).is_some())
    }

    #[cfg(feature = "font")]
    fn has(&self, shape: Symbol) -> bool {
        FontIndex::all(&self.model).all(|font| font.nearest::<M>(shape).is_some())
            || self.has_room(&|demand| demand.add(shape, Notes::empty()))
    }

    #[cfg(feature = "font")]
    fn has_other_capitals(&self) -> bool {
        super::slots::count::<M>() > 0
            || FontIndex::all(&self.model).any(FontIndex::has_other_capitals::<M>)
    }

    /// The screen chooses the case of all its words when it is flushed.
    #[cfg(feature = "font")]
    fn form_of(&self, word: Word<'_>, _: &mut Trial) -> Option<Form> {
        let ask = |demand: &mut Demand<M>| {
            for symbol in word {
                word.letters_for(symbol).for_each(|letter| demand.add(letter, word.notes()));
            }
        };
        Some(if self.has_room(&ask) { Form::Own(Case::AsWritten) } else { Form::Latin })
    }
}
