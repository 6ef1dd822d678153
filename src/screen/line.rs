//! A text as one endless line of cells, for widgets that show only a part of it.

use core::iter;

use super::cell::Cell;
use super::supply::Supply;
use crate::Separators;
use crate::model::{Blank, Model};
use crate::table::Symbol;
use crate::text::unicode::compose;
use crate::text::{CellEdit, Joiner, Speller, Token};

/// How many characters to look ahead for the end of a word.
const LONGEST_WORD: usize = 64;

/// A text in which a line break or a tab is one blank. It is spelled so that any `window`
/// consecutive cells can be shown together with the cells in `others`.
///
/// The spelling does not depend on which part is on show, so a marquee keeps its length.
#[derive(Clone, Copy)]
pub(super) struct Line<'a, M> {
    pub(super) model: M,
    pub(super) text: &'a str,
    pub(super) separators: Separators,
    pub(super) window: u8,
    pub(super) others: &'a [Cell],
}

/// A read position in a line, between two cells.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    bytes_read: usize,
    joiner: Joiner,
    speller: Speller,
    /// The cell's first edit, if that has been read.
    ahead: Option<CellEdit>,
}

impl Place {
    pub(super) const START: Self =
        Self { bytes_read: 0, joiner: Joiner::Closed, speller: Speller::NEW, ahead: None };
}

impl<'a, M: Model> Line<'a, M> {
    /// `text`, with each character spelled as if it had the screen to itself.
    pub(super) fn alone(model: M, text: &'a str) -> Self {
        Self { model, text, separators: Separators::OwnCell, window: 0, others: &[] }
    }

    pub(super) fn cells(self, mut from: Place) -> impl Iterator<Item = Cell> + Clone {
        iter::from_fn(move || self.next_cell(&mut from))
    }

    /// Reads the cell at `place`, and advances `place`.
    pub(super) fn next_cell(&self, place: &mut Place) -> Option<Cell> {
        let mut cell = Cell::BLANK;
        let mut edit = place.ahead.or_else(|| self.next_edit(place));
        loop {
            cell.apply(edit?);
            edit = self.next_edit(place);
            if let None | Some(CellEdit::New(..)) = edit {
                place.ahead = edit;
                return Some(cell);
            }
        }
    }

    fn next_edit(&self, place: &mut Place) -> Option<CellEdit> {
        let (read, Place { bytes_read, joiner, speller, .. }) = (place.bytes_read, place);
        let neighbours = |add: &mut dyn FnMut(Symbol)| {
            neighbours(self.text, read, self.window.into()).for_each(add);
        };
        let supply = Supply::beside(self.model, self.others, Some(&neighbours));
        let mut rest = self.text.as_bytes().get(read..)?;
        loop {
            let token = speller.next(&mut rest, joiner, self.separators, &supply);
            *bytes_read = self.text.len() - rest.len();
            match token? {
                Token::Edit(edit) => return Some(edit),
                Token::Unseen(symbol) if symbol == '\n' || symbol == '\t' => {
                    return joiner.take(Symbol::of(' '), self.separators);
                }
                Token::Unseen(_) => {}
            }
        }
    }
}

/// The characters that may be visible in `width` cells together with the word at byte `read`: those
/// before it and, near the end of the text, the first ones, which wrap around. Accents are composed.
fn neighbours(text: &str, read: usize, width: usize) -> impl Iterator<Item = Symbol> {
    let (before, after) = text.split_at_checked(read).unwrap_or_default();
    // A longer word is assumed to reach the end: reading on would take quadratic time.
    let near = after.chars().take(LONGEST_WORD + width);
    let after_word = near.skip_while(|character| !character.is_ascii());
    let coming_round = width - after_word.take(width).count();
    let letters = before.char_indices().filter(|&(_, character)| !is_accent(character));
    let near = letters.clone().rev().take(width).chain(letters.take(coming_round));
    near.map(move |(start, letter)| {
        let after = before.get(start..).unwrap_or_default().chars().skip(1).take(2);
        let accents = after.take_while(|&character| is_accent(character)).map(Symbol::of);
        accents.fold(Symbol::of(letter), |letter, accent| compose(letter, accent).unwrap_or(letter))
    })
}

fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}')
}
