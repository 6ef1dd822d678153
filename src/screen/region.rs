//! Writes text into a rectangle of the picture.

use core::fmt;

use super::area::Area;
use super::picture::{Cell, Picture, shift_left};
use crate::model::grid::has_marks;
use crate::model::{Blank, Model};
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
    model: M,
    caret: Caret,
    /// Where the console keeps its caret between writes.
    console: Option<&'a mut Caret>,
    // Through these pointers, only firmware that has a console or aligns text links the code.
    deliver: fn(&mut Region<'_, M>, Option<Piece>),
    realign: Option<fn(&mut Region<'_, M>, u8) -> u8>,
}

impl<'a, M: Model> Region<'a, M> {
    pub(super) fn blank(picture: &'a mut Picture<M>, area: Area, model: M) -> Self {
        area.erase(picture);
        Self::over(picture, area, model)
    }

    pub(super) fn console(picture: &'a mut Picture<M>, caret: &'a mut Caret, model: M) -> Self {
        let area = Area { top: 0, left: 0, rows: M::ROWS, columns: M::COLUMNS };
        Self {
            caret: *caret,
            console: Some(caret),
            deliver: |region, piece| region.place_on_console(piece),
            ..Self::over(picture, area, model)
        }
        .overflow(Overflow::Wrap)
    }

    #[inline]
    fn over(picture: &'a mut Picture<M>, area: Area, model: M) -> Self {
        let page = Page {
            columns: area.columns,
            first_clipped_row: Overflow::Wrap.first_clipped_row(area.rows),
            separators: Separators::OwnCell,
        };
        Self {
            picture,
            area,
            page,
            align: Align::Left,
            model,
            caret: Caret::HOME,
            console: None,
            deliver: |region, piece| region.place(piece),
            realign: None,
        }
        .separators(Separators::Joined)
    }

    /// Aligns each line. The default is left.
    #[must_use]
    pub fn align(mut self, align: Align) -> Self {
        self.align = align;
        self.realign = Some(|region, length| region.move_line(length));
        self
    }

    /// Chooses what becomes of a long line. The default wraps.
    #[must_use]
    pub fn overflow(mut self, overflow: Overflow) -> Self {
        let rows = if self.console.is_some() { u8::MAX } else { self.area.rows };
        self.page.first_clipped_row = overflow.first_clipped_row(rows);
        self
    }

    /// Chooses where `.` and `,` go on a module with marks. By default `1,234.56` takes six cells.
    #[must_use]
    pub fn separators(mut self, separators: Separators) -> Self {
        if has_marks(&self.model) {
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
        let (mut next, mut held_back) = mapping::spell::<M>(character);
        loop {
            self.put_one(next);
            let Some(second) = held_back.take() else { return };
            next = second;
        }
    }

    // Inlined in the loop over a text, it runs out of registers on a small core.
    #[inline(never)]
    fn put_one(&mut self, character: char) {
        // Saying so here keeps the code for marks out of a module that has none.
        let has_marks = has_marks(&self.model);
        let separators = if has_marks { self.page.separators } else { Separators::OwnCell };
        let row = self.caret.pen.at.row;
        let piece = self.caret.pen.take(character, Page { separators, ..self.page });
        if self.caret.pen.at.row != row {
            self.caret.length = 0;
        }
        (self.deliver)(self, piece);
    }

    fn place_on_console(&mut self, piece: Option<Piece>) {
        // The pen may wait one row below the console, but not write there.
        let lowest = self.area.rows - u8::from(piece.is_some());
        while self.caret.pen.at.row > lowest {
            shift_left(self.picture.cells_mut(), M::COLUMNS.into(), Cell::BLANK);
            self.caret.pen.at.row -= 1;
        }
        self.place(piece);
        if let Some(console) = &mut self.console {
            **console = self.caret;
        }
    }

    fn place(&mut self, piece: Option<Piece>) {
        let Position { row, column } = self.caret.pen.behind();
        let Some(piece) = piece.filter(|_| row < self.area.rows) else { return };
        let old_length = self.caret.length;
        self.caret.length = old_length.max(column + 1);
        let indent = self.realign.map_or(0, |realign| realign(self, old_length));
        if let Some(cell) = self.cells(row).get_mut(usize::from(indent) + usize::from(column)) {
            cell.take(piece);
        }
    }

    /// Moves an aligned line left as it grows from `old_length`, and gives its new indent.
    fn move_line(&mut self, old_length: u8) -> u8 {
        let (before, indent) = (self.indent(old_length), self.indent(self.caret.length));
        let line = usize::from(indent)..usize::from(before) + usize::from(old_length);
        if indent < before
            && old_length > 0
            && let Some(cells) = self.cells(self.caret.pen.at.row).get_mut(line)
        {
            shift_left(cells, usize::from(before - indent), Cell::BLANK);
        }
        indent
    }

    pub(super) fn indent(&self, length: u8) -> u8 {
        let spare = self.area.columns.saturating_sub(length);
        match self.align {
            Align::Left => 0,
            Align::Center => spare / 2,
            Align::Right => spare,
        }
    }

    pub(super) fn erase(&mut self) {
        self.area.erase(self.picture);
    }

    /// The cells of one of the region's rows.
    pub(super) fn cells(&mut self, row: u8) -> &mut [Cell] {
        self.area.cells(self.picture, row)
    }
}

impl<M: Model> fmt::Write for Region<'_, M> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }

    fn write_char(&mut self, character: char) -> fmt::Result {
        self.put(character);
        Ok(())
    }
}

impl<M: Model> fmt::Debug for Region<'_, M> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Region").field("area", &self.area).finish_non_exhaustive()
    }
}
