//! Writes text into a rectangle of the picture.

use core::fmt;

use super::picture::{Cell, Picture, shift_left};
use crate::model::{Blank, Model, grid};
use crate::text::{Page, Pen, Piece, mapping};
use crate::{Overflow, Position, Separators};

/// Where a line that is shorter than its row stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the left.
    #[default]
    Left,
    /// In the middle, or half a cell to the left of it.
    Center,
    /// At the right.
    Right,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Area {
    pub(super) top: u8,
    pub(super) left: u8,
    pub(super) rows: u8,
    pub(super) columns: u8,
}

/// The pen, and how many cells its line holds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Caret {
    pen: Pen,
    length: u8,
}

impl Caret {
    pub(super) const HOME: Self = Self { pen: Pen::at(Position::HOME), length: 0 };
}

/// A rectangle of a [`Screen`](crate::Screen), open for text or for a widget.
///
/// LF starts the next row. CR, tab and backspace move as on a terminal. Text below the last row is
/// dropped, except on the console, which scrolls.
pub struct Region<'a, M: Model> {
    picture: &'a mut Picture<M>,
    pub(super) area: Area,
    pub(super) page: Page,
    pub(super) align: Align,
    has_marks: bool,
    caret: Caret,
    /// Where the console keeps its caret between writes.
    console: Option<&'a mut Caret>,
}

impl<'a, M: Model> Region<'a, M> {
    pub(super) fn blank(picture: &'a mut Picture<M>, area: Area, has_marks: bool) -> Self {
        let mut region = Self::over(picture, area, has_marks);
        region.erase();
        region
    }

    pub(super) fn console(
        picture: &'a mut Picture<M>,
        caret: &'a mut Caret,
        has_marks: bool,
    ) -> Self {
        let area = Area { top: 0, left: 0, rows: M::ROWS, columns: M::COLUMNS };
        Self { caret: *caret, console: Some(caret), ..Self::over(picture, area, has_marks) }
    }

    #[inline]
    fn over(picture: &'a mut Picture<M>, area: Area, has_marks: bool) -> Self {
        let page = Page {
            columns: area.columns,
            overflow: Overflow::Wrap,
            separators: Separators::OwnCell,
        };
        Self {
            picture,
            area,
            page,
            align: Align::Left,
            has_marks,
            caret: Caret::HOME,
            console: None,
        }
        .separators(Separators::Joined)
    }

    /// Aligns each line. The default is left.
    #[must_use]
    pub fn align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// Chooses what becomes of a long line. The default wraps.
    #[must_use]
    pub fn overflow(mut self, overflow: Overflow) -> Self {
        self.page.overflow = overflow;
        self
    }

    /// Chooses where `.` and `,` go on a module with marks. By default `1,234.56` takes six cells.
    #[must_use]
    pub fn separators(mut self, separators: Separators) -> Self {
        if self.has_marks {
            self.page.separators = separators;
        }
        self
    }

    /// Writes `text` after what was written before.
    pub fn print(&mut self, text: &str) {
        text.chars().for_each(|character| self.put(character));
    }

    /// Lets `write!` [`print`](Self::print), with no trait to import.
    ///
    /// # Errors
    /// A value failed to format itself.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        fmt::write(self, arguments)
    }

    pub(super) fn put(&mut self, character: char) {
        let (first, second) = mapping::spell::<M>(character);
        self.put_one(first);
        if let Some(second) = second {
            self.put_one(second);
        }
    }

    fn put_one(&mut self, character: char) {
        let row = self.caret.pen.at.row;
        let mut placed = self.caret.pen.take(character, self.page);
        if self.caret.pen.at.row != row {
            self.caret.length = 0;
        }
        // The pen may wait one row below the console, but not write there.
        let lowest = self.area.rows - u8::from(placed.is_some());
        while self.console.is_some() && self.caret.pen.at.row > lowest {
            self.scroll();
            placed =
                placed.map(|(at, piece)| (Position { row: self.caret.pen.at.row, ..at }, piece));
        }
        if let Some((position, piece)) = placed
            && position.row < self.area.rows
        {
            self.place(position, piece);
        }
        if let Some(console) = &mut self.console {
            **console = self.caret;
        }
    }

    fn place(&mut self, Position { row, column }: Position, piece: Piece) {
        let before = self.indent(self.caret.length);
        self.caret.length = self.caret.length.max(column.saturating_add(1));
        let indent = self.indent(self.caret.length);
        if indent < before {
            // An aligned line moves left as it grows.
            shift_left(self.cells(row), usize::from(before - indent));
        }
        if let Some(cell) = self.cells(row).get_mut(usize::from(indent) + usize::from(column)) {
            cell.take(piece);
        }
    }

    pub(super) fn indent(&self, length: u8) -> u8 {
        let spare = self.area.columns.saturating_sub(length);
        match self.align {
            Align::Left => 0,
            Align::Center => spare / 2,
            Align::Right => spare,
        }
    }

    fn scroll(&mut self) {
        shift_left(self.picture.cells_mut(), M::COLUMNS.into());
        self.caret.pen.at.row -= 1;
    }

    pub(super) fn erase(&mut self) {
        (0..self.area.rows).for_each(|row| self.cells(row).fill(Cell::BLANK));
    }

    /// The cells of one of the region's rows.
    pub(super) fn cells(&mut self, row: u8) -> &mut [Cell] {
        let start = grid::index::<M>(Position { row: self.area.top + row, column: self.area.left });
        let cells = start..start + usize::from(self.area.columns);
        self.picture.cells_mut().get_mut(cells).unwrap_or_default()
    }
}

impl<M: Model> fmt::Write for Region<'_, M> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

impl<M: Model> fmt::Debug for Region<'_, M> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Region").field("area", &self.area).finish_non_exhaustive()
    }
}
