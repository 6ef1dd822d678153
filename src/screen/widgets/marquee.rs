//! Text that moves through a row.

use crate::model::{Blank, Model, Storage};
use crate::screen::Region;
use crate::screen::cell::Cell;
#[cfg(feature = "font")]
use crate::screen::demand::needs_capitals;
use crate::screen::line::cells_in_window;
use crate::text::Normalised;
#[cfg(feature = "font")]
use crate::text::Notes;

/// Blank cells between the end of the text and its next start.
const GAP: usize = 3;

impl<M: Model> Region<'_, M> {
    /// Shows `text` in the region's first row, moved `step` cells to the left. It comes round again
    /// after three blanks. Text that fits stands still, and is aligned.
    pub fn marquee(self, text: &str, step: usize) {
        self.show_moved(text, &|length, _| step % length.saturating_add(GAP));
    }

    /// As [`marquee`](Self::marquee), but the text rests for `rest` more steps at its start, moves
    /// until its end is on show, rests there as long, and then jumps back.
    pub fn resting_marquee(self, text: &str, step: usize, rest: usize) {
        self.show_moved(text, &|length, columns| {
            let hidden = length - columns;
            let round = rest.saturating_mul(2).saturating_add(hidden).saturating_add(1);
            step.checked_rem(round).unwrap_or(0).saturating_sub(rest).min(hidden)
        });
    }

    /// For text that does not fit, `distance` is given its length and the row's. It tells how many
    /// cells the text has moved.
    fn show_moved(mut self, text: &str, distance: &dyn Fn(usize, usize) -> usize) {
        self.erase();
        let normalised = Normalised::of(text);
        let (text, columns) = (normalised.or(text), self.area.columns);
        let cells =
            cells_in_window::<M>(text, self.layout.separators, columns, self.picture.cells());
        let length = cells.clone().count();
        let (skipped, indent, copies) = match u8::try_from(length) {
            Ok(length) if length <= columns => (0, self.indent(length), 1),
            _ => (distance(length, columns.into()), 0, 2),
        };
        #[cfg(feature = "font")]
        let cells = {
            let in_capitals =
                copies > 1 && needs_capitals::<M>(cells.clone(), self.picture.cells());
            cells.map(move |mut cell| {
                cell.add_notes(if in_capitals { Notes::WANTS_CAPITALS } else { Notes::empty() });
                cell
            })
        };
        let with_gap = cells.chain([Cell::BLANK; GAP]);
        let moved = core::iter::repeat_n(with_gap, copies).flatten().skip(skipped);

        // The spelling depends on the picture, which must therefore not change yet.
        let mut row: <M::Size as Storage>::PerColumn<Cell> = Blank::BLANK;
        let places = row.as_mut().iter_mut().take(columns.into()).skip(indent.into());
        places.zip(moved).for_each(|(place, cell)| *place = cell);
        self.cells(0).iter_mut().zip(row.as_mut()).for_each(|(place, cell)| *place = *cell);
    }
}
