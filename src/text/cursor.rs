//! Lays text out in rows, with the control characters of a terminal.

use super::{CellEdit, Joiner, Separators, Token};
use crate::Position;

pub(crate) const TAB_WIDTH: u8 = 8;
const BACKSPACE: u8 = 0x08;

/// What becomes of a line that is longer than the row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It goes on in the next row.
    #[default]
    Wrap,
    /// The rest of the line is dropped.
    Clip,
}

impl Overflow {
    /// The last row always clips, so that a CR still returns to the start of that row.
    pub(crate) const fn first_clipped_row(self, rows: u8) -> u8 {
        match self {
            Self::Wrap => rows - 1,
            Self::Clip => 0,
        }
    }
}

/// The width and the layout rules of the rectangle that text is written in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub(crate) columns: u8,
    /// A long line wraps in the rows above this one, and is clipped from here on.
    pub(crate) first_clipped_row: u8,
    pub(crate) separators: Separators,
}

/// Where the next character of a text goes. It may move below the last row: the caller then drops
/// the text, or scrolls.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TextCursor {
    /// After a full row the column is one past the last. Wrapping is deferred until the next
    /// character, so that a line break there does not advance two rows.
    pub(crate) at: Position,
}

impl TextCursor {
    pub(crate) const HOME: Self = Self { at: Position::HOME };

    /// Advances past `token`, and returns its edit to the [previous cell](Self::previous_cell).
    pub(crate) fn take(
        &mut self,
        token: Token,
        joiner: &mut Joiner,
        layout: Layout,
    ) -> Option<CellEdit> {
        let has_moved_on = match token {
            Token::Unseen(symbol) => {
                symbol.to_ascii().is_some_and(|byte| self.take_control(byte, layout))
            }
            Token::Edit(CellEdit::New(..)) if !self.find_cell(layout) => true,
            Token::Edit(edit) => {
                self.at.column += u8::from(matches!(edit, CellEdit::New(..)));
                return Some(edit);
            }
        };
        if has_moved_on {
            *joiner = Joiner::Closed;
        }
        None
    }

    /// Wraps if the row is full, and tells whether the next character gets a cell.
    pub(crate) fn find_cell(&mut self, layout: Layout) -> bool {
        if self.at.column >= layout.columns && self.at.row < layout.first_clipped_row {
            self.start_next_row();
        }
        self.at.column < layout.columns
    }

    /// Moves as LF, CR, backspace and tab do on a terminal, and tells whether `byte` is one.
    pub(crate) fn take_control(&mut self, byte: u8, layout: Layout) -> bool {
        match byte {
            b'\n' => self.start_next_row(),
            b'\r' => self.at.column = 0,
            BACKSPACE => self.at = self.previous_cell(),
            b'\t' => self.at.column = tab_stop(self.at, layout),
            _ => return false,
        }
        true
    }

    /// The cell that the cursor has just passed.
    pub(crate) fn previous_cell(&self) -> Position {
        Position { column: self.at.column.saturating_sub(1), ..self.at }
    }

    fn start_next_row(&mut self) {
        self.at = Position { row: self.at.row.saturating_add(1), column: 0 };
    }
}

/// A tab stops at the last column, as on a terminal, but runs off the edge of a clipped row.
fn tab_stop(Position { row, column }: Position, layout: Layout) -> u8 {
    let limit = layout.columns.saturating_sub((row < layout.first_clipped_row).into());
    (column | (TAB_WIDTH - 1)).saturating_add(1).min(limit).max(column)
}
