//! The terminal's lines and cursor. The display shows the top left corner of the page, since a
//! program that writes to a pipe assumes a full-size terminal.

use std::mem;
use std::ops::Range;

use charvfd::Overflow;

use super::action::{Extent, LineEdit, Move, PageEdit};
use super::line::{Line, TAB_WIDTH, WIDEST_TERMINAL};
use super::view::{View, ViewLine};

/// The terminal height that programs assume by default.
const USUAL_HEIGHT: usize = 24;
/// The limits for cursor movement, and for the length of lines that do not wrap.
const LARGEST: Size = Size { rows: 256, columns: WIDEST_TERMINAL };
/// A wrapping line that grows longer than this has its start discarded.
const LONGEST_LINE: usize = 4096;

#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub rows: usize,
    pub columns: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Main,
    Alternate,
}

#[derive(Clone, Copy, Default)]
struct Cursor {
    row: usize,
    column: usize,
    /// A line feed has left the last row. Scrolling is deferred until text needs the new row.
    owes_scroll: bool,
}

pub struct Page {
    display: Size,
    kind: Kind,
    lines: Vec<Line>,
    cursor: Cursor,
    saved: Cursor,
    margins: Option<Range<usize>>,
    scrolled: u64,
}

impl Page {
    pub fn new(display: Size, kind: Kind) -> Self {
        let (cursor, saved) = Default::default();
        let lines = vec![Line::default(); display.rows];
        Self { display, kind, lines, cursor, saved, margins: None, scrolled: 0 }
    }

    pub fn reset(&mut self) {
        *self = Self::new(self.display, self.kind);
    }

    pub fn view(&self, overflow: Overflow) -> View {
        let shown = &self.lines[..self.display.rows];
        let written = shown.iter().rposition(|line| line.length() > 0).map_or(0, |last| last + 1);
        let lines = shown.iter().take(written.max(self.cursor.row)).map(|line| ViewLine {
            text: line.text(),
            overflow: if self.is_console() && !line.is_pinned { overflow } else { Overflow::Clip },
        });
        View { lines: lines.collect(), scrolled: self.scrolled }
    }

    /// Whether the page scrolls at the display's last row, rather than at a larger terminal's.
    pub fn is_console(&self) -> bool {
        self.kind == Kind::Main && self.margins.is_none()
    }

    pub fn is_on_last_row(&self) -> bool {
        self.cursor.row + 1 == self.display.rows
    }

    /// Whether text would land below the display.
    pub fn is_below_display(&self) -> bool {
        self.cursor.row >= self.display.rows && !self.is_scroll_pending()
    }

    pub fn print(&mut self, character: char, width: usize, overflow: Overflow) {
        if self.make_room(width, overflow) {
            let column = self.cursor.column;
            self.line().write(column, character, width);
            self.cursor.column += width;
        }
    }

    /// Attaches a zero-width character to the one before the cursor.
    pub fn join(&mut self, mark: char) {
        let column = self.cursor.column;
        self.line().join(column, mark);
    }

    pub fn tab(&mut self, overflow: Overflow) {
        let width = TAB_WIDTH - self.cursor.column % TAB_WIDTH;
        if self.make_room(width, overflow) {
            self.cursor.column += width;
            let stop = self.cursor.column;
            self.line().tab(stop);
        }
    }

    pub fn index(&mut self) {
        self.apply_pending_scroll();
        if self.is_console() && self.is_on_last_row() {
            self.cursor = Cursor { row: self.display.rows, owes_scroll: true, ..self.cursor };
        } else if self.cursor.row + 1 == self.scrolling_rows().end {
            self.edit(PageEdit::ScrollUp(1));
        } else {
            self.cursor.row = (self.cursor.row + 1).min(LARGEST.rows - 1);
        }
    }

    pub fn reverse_index(&mut self) {
        if self.cursor.row == self.scrolling_rows().start {
            self.edit(PageEdit::ScrollDown(1));
        } else {
            self.move_cursor(Move::Up(1));
        }
    }

    /// Call this when a line of text ends. Such a line at the bottom of the full-size terminal
    /// means that the full-screen program has exited, so the page restarts with that line on top.
    pub fn return_to_console(&mut self) {
        let height = self.margins.as_ref().map_or(USUAL_HEIGHT, |margins| margins.end);
        if self.kind == Kind::Main && self.is_below_display() && self.cursor.row + 1 >= height {
            let line = mem::take(self.line());
            self.reset();
            self.lines[0] = line;
        }
    }

    pub fn move_cursor(&mut self, movement: Move) {
        let (old, Cursor { row, column, .. }) = (self.cursor, self.cursor);
        let Range { start: top, end } = self.margins.clone().unwrap_or(0..LARGEST.rows);
        let (highest, lowest) =
            (if row >= top { top } else { 0 }, if row < end { end } else { LARGEST.rows } - 1);
        let rightmost = column.max(LARGEST.columns);
        let new = match movement {
            Move::To { row, column } => Cursor { row, column, owes_scroll: false },
            Move::ToRow(row) => Cursor { row, column, owes_scroll: false },
            Move::ToColumn(column) => Cursor { column, ..old },
            Move::Up(count) => Cursor { row: row.saturating_sub(count).max(highest), ..old },
            Move::Down(count) => Cursor { row: (row + count).min(lowest), ..old },
            Move::Left(count) => Cursor { column: column.saturating_sub(count), ..old },
            Move::Right(count) => Cursor { column: column + count, ..old },
            Move::TabsBack(count) => {
                let stop = column.div_ceil(TAB_WIDTH).saturating_sub(count);
                Cursor { column: stop * TAB_WIDTH, ..old }
            }
            Move::ToSaved => self.saved,
        };
        self.cursor =
            Cursor { row: new.row.min(LARGEST.rows - 1), column: new.column.min(rightmost), ..new };
        let chooses_row = match movement {
            Move::To { row, column } => (row, column) != (0, 0),
            _ => new.row != row,
        };
        if chooses_row {
            self.lines[..self.display.rows].iter_mut().for_each(|line| line.is_pinned = true);
        }
    }

    pub fn save_cursor(&mut self) {
        self.saved = self.cursor;
    }

    pub fn set_margins(&mut self, top: usize, end: Option<usize>) {
        let rows = top..end.unwrap_or(self.height()).min(LARGEST.rows);
        if (top, end) == (0, None) {
            self.margins = None;
        } else if rows.len() >= 2 {
            self.margins = Some(rows);
        } else {
            return;
        }
        self.cursor = Cursor::default();
    }

    /// The last row of the scrolling region, if a program has set it below the display.
    pub fn hidden_bottom_margin(&self) -> Option<usize> {
        Some(self.margins.as_ref()?.end - 1).filter(|&row| row >= self.display.rows)
    }

    pub fn edit_line(&mut self, edit: LineEdit) {
        let column = self.cursor.column;
        self.line().edit(column, edit);
    }

    pub fn edit(&mut self, edit: PageEdit) {
        let (row, scrolling) = (self.cursor.row, self.scrolling_rows());
        match edit {
            PageEdit::Erase(extent) => self.erase(extent),
            PageEdit::ScrollUp(count) => self.shift_up(scrolling, count),
            PageEdit::ScrollDown(count) => self.shift_down(scrolling, count),
            _ if !scrolling.contains(&row) => {}
            PageEdit::InsertLines(count) => {
                self.shift_down(row..scrolling.end, count);
                self.cursor.column = 0;
            }
            PageEdit::DeleteLines(count) => {
                self.shift_up(row..scrolling.end, count);
                self.cursor.column = 0;
            }
        }
    }

    /// Prepares the cursor's line for `width` more columns, and returns whether they fit.
    pub fn make_room(&mut self, width: usize, overflow: Overflow) -> bool {
        self.apply_pending_scroll();
        let (column, columns) = (self.cursor.column, self.display.columns);
        let may_wrap = self.is_console() && !self.is_below_display();
        let line = self.line();
        let is_addressed_beyond = column >= columns && column > line.length();
        line.is_pinned |= is_addressed_beyond || overflow == Overflow::Clip;
        if line.is_pinned || !may_wrap {
            return column + width <= LARGEST.columns;
        }
        if column + width > LONGEST_LINE {
            // Discard a multiple of the row and tab widths, so that the rest does not shift.
            let count = columns * TAB_WIDTH;
            line.forget_first(count);
            self.cursor.column -= count;
        }
        true
    }

    fn is_scroll_pending(&self) -> bool {
        self.cursor.owes_scroll && self.cursor.row == self.display.rows
    }

    fn apply_pending_scroll(&mut self) {
        if self.is_scroll_pending() {
            self.shift_up(0..self.display.rows, 1);
            self.scrolled += 1;
            for cursor in [&mut self.cursor, &mut self.saved] {
                if mem::take(&mut cursor.owes_scroll) {
                    cursor.row = cursor.row.saturating_sub(1);
                }
            }
        }
    }

    fn scrolling_rows(&self) -> Range<usize> {
        self.margins.clone().unwrap_or(0..self.height())
    }

    fn height(&self) -> usize {
        if self.kind == Kind::Main { self.display.rows } else { USUAL_HEIGHT }
    }

    fn erase(&mut self, extent: Extent) {
        self.edit_line(LineEdit::Erase(extent));
        let row = self.cursor.row;
        match extent {
            Extent::ToEnd => self.lines[row + 1..].fill(Line::default()),
            Extent::FromStart => self.lines[..row].fill(Line::default()),
            Extent::All => {
                self.lines.fill(Line::default());
                self.scrolled = 0;
            }
        }
    }

    fn shift_up(&mut self, rows: Range<usize>, count: usize) {
        let (count, lines) = (count.min(rows.len()), self.rows(rows));
        lines[..count].fill(Line::default());
        lines.rotate_left(count);
    }

    fn shift_down(&mut self, rows: Range<usize>, count: usize) {
        let (count, lines) = (count.min(rows.len()), self.rows(rows));
        lines.rotate_right(count);
        lines[..count].fill(Line::default());
    }

    fn line(&mut self) -> &mut Line {
        let row = self.cursor.row;
        &mut self.rows(row..row + 1)[0]
    }

    fn rows(&mut self, rows: Range<usize>) -> &mut [Line] {
        if self.lines.len() < rows.end {
            self.lines.resize(rows.end, Line::default());
        }
        &mut self.lines[rows]
    }
}
