//! Arithmetic on the cells of a model, numbered in reading order. None of it divides: small cores
//! have no divider.

use super::{CursorRule, Geometry, Model, Scroll, ScrollMode};
use crate::{Frame, Position, RangeError, Slot};

#[inline]
pub(crate) fn check_position<M: Model>(position: Position) -> Result<(), RangeError> {
    RangeError::check("row", position.row, 0..=M::ROWS - 1)?;
    RangeError::check("column", position.column, 0..=M::COLUMNS - 1)
}

#[inline]
pub(crate) fn check_slot<M: Model>(slot: Slot) -> Result<(), RangeError> {
    RangeError::check("glyph slot", slot.0, 0..=M::Size::SLOTS.saturating_sub(1))
}

pub(crate) const fn cell_count<M: Model>() -> usize {
    const {
        let agree = M::COLUMNS == M::Size::COLUMNS && M::ROWS == M::Size::ROWS;
        assert!(agree, "a model takes its columns and rows from its size");
    }
    M::COLUMNS as usize * M::ROWS as usize
}

pub(crate) const fn last_cell<M: Model>() -> usize {
    cell_count::<M>() - 1
}

/// The first cell of the last row.
pub(crate) const fn last_row<M: Model>() -> usize {
    cell_count::<M>() - M::COLUMNS as usize
}

pub(crate) const fn index<M: Model>(position: Position) -> usize {
    position.index(M::COLUMNS) as usize
}

#[inline]
pub(crate) fn position<M: Model>(cell: usize) -> Position {
    let row = row_of::<M>(cell);
    Position { row: row as u8, column: (cell - row * usize::from(M::COLUMNS)) as u8 }
}

#[inline]
pub(crate) fn row_start<M: Model>(cell: usize) -> usize {
    row_of::<M>(cell) * usize::from(M::COLUMNS)
}

#[inline]
fn row_of<M: Model>(cell: usize) -> usize {
    match M::ROWS {
        1 => 0,
        2 => usize::from(cell >= M::COLUMNS.into()),
        _ => (1..M::ROWS.into()).filter(|row| cell >= row * usize::from(M::COLUMNS)).count(),
    }
}

/// The next cell, wrapping from the last to the first.
pub(crate) const fn successor<M: Model>(cell: usize) -> usize {
    if cell < last_cell::<M>() { cell + 1 } else { 0 }
}

/// Where the cursor is after a character that does not scroll, if that is known.
#[inline]
pub(crate) fn after_character<M: Model>(cell: usize) -> Option<usize> {
    let ends_row = || position::<M>(cell).column == M::COLUMNS - 1;
    match M::EDITING.cursor {
        CursorRule::InEachFrame => None,
        CursorRule::Stops if ends_row() => Some(cell),
        CursorRule::LostAtRowEnd if ends_row() => None,
        _ => Some(successor::<M>(cell)),
    }
}

/// Where the cursor is after a move of one cell right.
#[inline]
pub(crate) fn after_tab<M: Model>(cell: usize, mode: ScrollMode) -> usize {
    match M::EDITING.cursor {
        _ if cell < last_cell::<M>() => cell + 1,
        CursorRule::Stops => cell,
        _ if mode == ScrollMode::On => last_row::<M>(),
        _ => 0,
    }
}

/// Whether a line feed from `cell` scrolls.
#[inline]
pub(crate) fn line_feed_scrolls<M: Model>(cell: usize, mode: ScrollMode) -> bool {
    cell >= last_row::<M>()
        && (mode == ScrollMode::On || !matches!(M::EDITING.scroll, Scroll::UpInMode { .. }))
}

/// Where the cursor is after a line feed.
#[inline]
pub(crate) fn after_line_feed<M: Model>(cell: usize, mode: ScrollMode) -> usize {
    let below = match cell.checked_sub(last_row::<M>()) {
        None => cell + usize::from(M::COLUMNS),
        Some(_) if line_feed_scrolls::<M>(cell, mode) => cell,
        Some(column) => column,
    };
    if M::EDITING.down.is_some() { below } else { row_start::<M>(below) }
}

/// A frame to append character codes to. If the module has a cursor, it must be at `position`.
#[inline]
pub(crate) fn open_text<M: Model>(model: &M, position: Position) -> Frame {
    let frame = if M::EDITING.has_cursor() { Frame::empty() } else { model.move_to(position) };
    frame.with_execution(M::EDITING.character_time)
}

/// Whether its cells have a dot and a tail beside them.
pub(crate) fn has_marks<M: Model>(model: &M) -> bool {
    model.open_punctuation(Position::HOME).is_some()
}
