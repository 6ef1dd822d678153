//! A text as one endless line of cells, for widgets that show only a part of it.

use core::iter;

use super::cell::Cell;
use super::supply::Supply;
use crate::Separators;
use crate::model::{Blank, Model};
use crate::text::{CellEdit, Joiner, Speller, Stock, Token};

/// The cells of `text`, in which a line break or a tab is one blank. `stock` is given the number
/// of bytes read so far.
pub(super) fn cells_of<M: Model, S: Stock>(
    text: &str,
    separators: Separators,
    stock: impl Fn(usize) -> S + Clone,
) -> impl Iterator<Item = Cell> + Clone {
    let (mut rest, mut joiner, mut speller) = (text.as_bytes(), Joiner::Closed, Speller::NEW);
    let mut edits = iter::from_fn(move || {
        loop {
            let stock = stock(text.len() - rest.len());
            match speller.next::<M>(&mut rest, &mut joiner, separators, &stock)? {
                Token::Edit(edit) => return Some(edit),
                Token::Unseen('\n' | '\t') => return joiner.take(' ', separators),
                Token::Unseen(_) => {}
            }
        }
    })
    .peekable();
    iter::from_fn(move || {
        let mut cell = Cell::BLANK;
        cell.apply(edits.next()?);
        while let Some(edit) = edits.next_if(|edit| !matches!(edit, CellEdit::New(..))) {
            cell.apply(edit);
        }
        Some(cell)
    })
}

/// As [`cells_of`], spelled so that any `width` cells of it can be shown beside the `others`.
///
/// The spelling does not depend on which part is on show, so a marquee keeps its length.
pub(super) fn cells_in_window<'a, M: Model>(
    text: &'a str,
    separators: Separators,
    width: u8,
    others: &'a [Cell],
) -> impl Iterator<Item = Cell> + Clone {
    cells_of::<M, _>(text, separators, move |read| {
        Supply::<M>::beside(others).and_beside(Neighbours { text, read, width })
    })
}

/// The characters of a `text` that may share a window of `width` cells with those after the
/// first `read` bytes.
#[derive(Clone, Copy, Default)]
#[cfg_attr(not(feature = "font"), expect(dead_code, reason = "only drawn letters need slots"))]
pub(super) struct Neighbours<'a> {
    text: &'a str,
    read: usize,
    width: u8,
}

#[cfg(feature = "font")]
impl Neighbours<'_> {
    /// Those before, and near the end also the first ones, which come round again.
    pub(super) fn characters(self) -> impl Iterator<Item = char> {
        let (before, after) = self.text.split_at_checked(self.read).unwrap_or_default();
        let width = usize::from(self.width);
        let coming_round = width - after.chars().skip_while(|c| *c != ' ').take(width).count();
        before.chars().rev().take(width).chain(before.chars().take(coming_round))
    }
}
