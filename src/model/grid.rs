//! Arithmetic on the cells of a model. None of it divides: small cores have no divider.

use super::{CursorRule, Geometry, Model, Scroll};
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
    M::COLUMNS as usize * M::ROWS as usize
}

pub(crate) const fn last_cell<M: Model>() -> Position {
    Position { row: M::ROWS - 1, column: M::COLUMNS - 1 }
}

#[inline]
pub(crate) const fn index<M: Model>(position: Position) -> usize {
    position.index(M::COLUMNS) as usize
}

/// The next cell in reading order. The first follows the last.
#[inline]
pub(crate) const fn successor<M: Model>(Position { row, column }: Position) -> Position {
    if column < M::COLUMNS - 1 {
        Position { row, column: column + 1 }
    } else {
        Position { row: if row < M::ROWS - 1 { row + 1 } else { 0 }, column: 0 }
    }
}

/// The cell before in reading order.
#[inline]
pub(crate) const fn predecessor<M: Model>(position: Position) -> Option<Position> {
    match position {
        Position { row: 0, column: 0 } => None,
        Position { row, column: 0 } => Some(Position { row: row - 1, column: M::COLUMNS - 1 }),
        Position { row, column } => Some(Position { row, column: column - 1 }),
    }
}

/// Every cell once, in reading order from `first` on.
#[inline]
pub(crate) fn lap<M: Model>(mut first: Position) -> impl Iterator<Item = Position> {
    (0..cell_count::<M>()).map(move |_| {
        let next = successor::<M>(first);
        core::mem::replace(&mut first, next)
    })
}

/// Where the cursor is after a character that does not scroll, if that is known.
#[inline]
pub(crate) const fn after_character<M: Model>(position: Position) -> Option<Position> {
    match M::EDITING.cursor {
        CursorRule::InEachFrame => None,
        CursorRule::Stops if position.column == M::COLUMNS - 1 => Some(position),
        CursorRule::LostAtRowEnd if position.column == M::COLUMNS - 1 => None,
        _ => Some(successor::<M>(position)),
    }
}

/// Whether a line feed on the last row scrolls, given the state of the scrolling mode.
#[inline]
pub(crate) const fn line_feed_scrolls<M: Model>(in_scroll_mode: bool) -> bool {
    match M::EDITING.scroll {
        Scroll::UpInMode { .. } => in_scroll_mode,
        _ => true,
    }
}

/// Where the cursor is after a line feed.
#[inline]
pub(crate) const fn after_line_feed<M: Model>(from: Position, in_scroll_mode: bool) -> Position {
    let row = if from.row < M::ROWS - 1 {
        from.row + 1
    } else if line_feed_scrolls::<M>(in_scroll_mode) {
        from.row
    } else {
        0
    };
    Position { row, column: if M::EDITING.down.is_some() { from.column } else { 0 } }
}

/// A frame to append character codes to. On a module with a cursor, that must be at `position`.
pub(crate) fn open_text<M: Model>(model: &M, position: Position) -> Frame {
    let opening = if M::EDITING.has_cursor() { Frame::EMPTY } else { model.move_to(position) };
    opening.with_execution(M::EDITING.character_time)
}
