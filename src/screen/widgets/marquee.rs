//! Text that moves through a row.

use core::iter;

use crate::Separators;
use crate::model::{Blank, Model};
use crate::screen::Region;
use crate::screen::cell::Cell;
use crate::text::{CellEdit, Joiner, spell};

/// Blank cells between the end of the text and its next start.
const GAP: usize = 3;

impl<M: Model> Region<'_, M> {
    /// Shows `text` in the region's first row, moved `step` cells to the left. It comes round again
    /// after three blanks. Text that fits stands still, and is aligned.
    pub fn marquee(mut self, text: &str, step: usize) {
        self.erase();
        let cells = cells_of::<M>(text, self.layout.separators);
        let length = cells.clone().count();
        let (skipped, indent, copies) = match u8::try_from(length) {
            Ok(length) if length <= self.area.columns => (0, self.indent(length), 1),
            _ => (step % length.saturating_add(GAP), 0, 2),
        };
        let with_gap = cells.chain([Cell::BLANK; GAP]);
        let moved = iter::repeat_n(with_gap, copies).flatten().skip(skipped);
        for (place, cell) in self.cells(0).iter_mut().skip(indent.into()).zip(moved) {
            *place = cell;
        }
    }
}

/// The cells of `text` as one endless line. A line break or a tab is one blank.
pub(in crate::screen) fn cells_of<M: Model>(
    text: &str,
    separators: Separators,
) -> impl Iterator<Item = Cell> + Clone {
    let mut joiner = Joiner::NEW;
    let mut edits = text
        .chars()
        .map(|character| if matches!(character, '\n' | '\t') { ' ' } else { character })
        .flat_map(|character| {
            let (first, second) = spell::<M>(character);
            iter::once(first).chain(second)
        })
        .filter_map(move |character| joiner.take(character, separators))
        .peekable();
    iter::from_fn(move || {
        let mut cell = Cell::BLANK;
        cell.apply(edits.next()?);
        while let Some(edit) = edits.next_if(|edit| !matches!(edit, CellEdit::New(_))) {
            cell.apply(edit);
        }
        Some(cell)
    })
}
