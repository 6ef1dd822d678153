//! Places text on a page, with the control characters of a terminal.

use super::{Joiner, Piece, Separators};
use crate::Position;

const TAB_WIDTH: u8 = 8;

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
    /// The last row clips in any case, so that a CR still leads to its start.
    pub(crate) const fn first_clipped_row(self, rows: u8) -> u8 {
        match self {
            Self::Wrap => rows - 1,
            Self::Clip => 0,
        }
    }
}

/// The rules of the surface that is written on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Page {
    pub(crate) columns: u8,
    /// A long line wraps in the rows above this one, and is clipped from here on.
    pub(crate) first_clipped_row: u8,
    pub(crate) separators: Separators,
}

/// The place of the next character. Rows run on below the page: the caller drops or scrolls.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pen {
    /// After a full row the column is one past the last. Wrapping waits for the next character,
    /// so that a line break there counts once.
    pub(crate) at: Position,
    joiner: Joiner,
}

impl Pen {
    pub(crate) const fn at(at: Position) -> Self {
        Self { at, joiner: Joiner::NEW }
    }

    /// Moves on by `character`, and tells what it adds to the cell [`behind`](Self::behind).
    #[inline]
    pub(crate) fn take(&mut self, character: char, page: Page) -> Option<Piece> {
        match character {
            '\n' => self.start_next_row(),
            '\r' => self.at.column = 0,
            '\u{8}' => self.at = self.behind(),
            '\t' => self.at.column = tab_stop(self.at, page),
            _ => return self.place(character, page),
        }
        self.joiner.close();
        None
    }

    /// The cell that the pen has just passed.
    #[inline]
    pub(crate) fn behind(&self) -> Position {
        Position { column: self.at.column.saturating_sub(1), ..self.at }
    }

    #[inline]
    fn place(&mut self, character: char, page: Page) -> Option<Piece> {
        let piece = self.joiner.take(character, page.separators)?;
        if let Piece::Cell(_) = piece {
            if self.at.column >= page.columns {
                if self.at.row >= page.first_clipped_row {
                    self.joiner.close();
                    return None;
                }
                self.start_next_row();
            }
            self.at.column += 1;
        }
        Some(piece)
    }

    fn start_next_row(&mut self) {
        self.at = Position { row: self.at.row.saturating_add(1), column: 0 };
    }
}

/// A terminal's tab stops at the last column. A clipped line runs off the edge instead.
fn tab_stop(Position { row, column }: Position, page: Page) -> u8 {
    let limit = page.columns.saturating_sub((row < page.first_clipped_row).into());
    (column | (TAB_WIDTH - 1)).saturating_add(1).min(limit).max(column)
}
