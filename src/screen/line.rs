//! A text as one endless line of cells, for widgets that show only a part of it.

use core::iter;

use super::cell::Cell;
use super::supply::Supply;
use crate::Separators;
use crate::model::{Blank, Model};
use crate::table::Symbol;
use crate::text::{CellEdit, Joiner, Speller, Token};

/// In characters.
const LONGEST_WORD: usize = 64;

/// Reads a text as one line, in which a line break or a tab is one blank.
#[derive(Clone)]
struct Line<'a> {
    rest: &'a [u8],
    joiner: Joiner,
    speller: Speller,
    separators: Separators,
}

impl<'a> Line<'a> {
    fn new(text: &'a str, separators: Separators) -> Self {
        Self { rest: text.as_bytes(), joiner: Joiner::Closed, speller: Speller::NEW, separators }
    }

    fn next_edit<M: Model>(&mut self, supply: &Supply<'_, M>) -> Option<CellEdit> {
        let Self { rest, joiner, speller, separators } = self;
        loop {
            match speller.next::<M>(rest, joiner, *separators, supply)? {
                Token::Edit(edit) => return Some(edit),
                Token::Unseen(symbol) if symbol == '\n' || symbol == '\t' => {
                    return joiner.take(Symbol::of(' '), *separators);
                }
                Token::Unseen(_) => {}
            }
        }
    }
}

/// The cells of `text`, each spelled as if it had the screen to itself.
pub(super) fn cells_of<M: Model>(text: &str) -> impl Iterator<Item = Cell> + Clone {
    let mut line = Line::new(text, Separators::OwnCell);
    join(move || line.next_edit(&Supply::<M>::beside(&[], None)))
}

/// The cells of `text`, spelled so that any `width` of them can be shown beside the `others`.
///
/// The spelling does not depend on which part is on show, so a marquee keeps its length.
pub(super) fn cells_in_window<'a, M: Model>(
    text: &'a str,
    separators: Separators,
    width: u8,
    others: &'a [Cell],
) -> impl Iterator<Item = Cell> + Clone {
    let mut line = Line::new(text, separators);
    join(move || {
        let read = text.len() - line.rest.len();
        let neighbours = |add: &mut dyn FnMut(Symbol)| {
            neighbours(text, read, width.into()).map(Symbol::of).for_each(add);
        };
        line.next_edit(&Supply::<M>::beside(others, Some(&neighbours)))
    })
}

/// The characters that may share `width` cells with the word after the first `read` bytes: those
/// before it, and near the end also the first ones, which come round again.
fn neighbours(text: &str, read: usize, width: usize) -> impl Iterator<Item = char> {
    let (before, after) = text.split_at_checked(read).unwrap_or_default();
    // A longer word is taken to reach the end. Reading on would make a long text take quadratic time.
    let near = after.chars().take(LONGEST_WORD + width);
    let after_word = near.skip_while(|character| !character.is_ascii());
    let coming_round = width - after_word.take(width).count();
    before.chars().rev().take(width).chain(before.chars().take(coming_round))
}

/// Applies each series of edits to a cell.
fn join(mut edits: impl FnMut() -> Option<CellEdit> + Clone) -> impl Iterator<Item = Cell> + Clone {
    // `Peekable` would link panic code.
    let mut next = edits();
    iter::from_fn(move || {
        let mut cell = Cell::BLANK;
        loop {
            cell.apply(next?);
            next = edits();
            if let None | Some(CellEdit::New(..)) = next {
                return Some(cell);
            }
        }
    })
}
