//! Writes text into a rectangle of the picture.

#[cfg(feature = "unicode")]
mod split_word;

use core::fmt;

use super::area::Area;
use super::cell::Cell;
use super::picture::{Picture, shift_left};
use super::supply::Supply;
use crate::model::grid::has_marks;
use crate::model::{Blank, Model};
use crate::text::{CellEdit, Joiner, Layout, Normalised, Speller, TextCursor, Token};
use crate::{Overflow, Position, Separators};

pub(super) mod detached;
pub(super) mod fit;

/// The alignment of a line that is shorter than its row.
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

/// Where the next character goes, and how many cells its line has so far.
#[derive(Clone, Copy, Debug)]
pub(super) struct WritePosition {
    cursor: TextCursor,
    joiner: Joiner,
    line_length: u8,
}

impl WritePosition {
    pub(super) const HOME: Self =
        Self { cursor: TextCursor::HOME, joiner: Joiner::Closed, line_length: 0 };
}

/// A rectangle of a [`Screen`](crate::Screen), open for text or for a widget.
///
/// LF starts the next row. CR, tab and backspace move as on a terminal. Text below the last row is
/// dropped, except on the console, which scrolls.
///
/// ```
/// use charvfd::model::Samsung20T201;
/// use charvfd::{Align, Overflow, Screen};
///
/// let mut screen = Screen::new(Samsung20T201::new());
/// screen.region(0..1, 0..12)?.overflow(Overflow::Clip).print("Temperature outside");
/// write!(screen.region(0..1, 12..20)?.align(Align::Right), "{}°C", -3)?;
/// screen.row(1)?.bar(30, 100);
/// # assert!(format!("{screen:?}").contains("Temperature     -3°C|██████ "));
/// # Ok::<(), charvfd::Error>(())
/// ```
pub struct Region<'a, M: Model> {
    pub(super) picture: &'a mut Picture<M>,
    pub(super) area: Area,
    pub(super) layout: Layout,
    pub(super) align: Align,
    pub(super) model: M,
    position: WritePosition,
    /// Where the screen keeps the console's position between writes.
    console: Option<&'a mut WritePosition>,
    // Function pointers, so that the console and alignment code is linked only if it is used.
    place_edit: fn(&mut Region<'_, M>, Option<CellEdit>),
    realign: Option<fn(&mut Region<'_, M>, u8) -> u8>,
}

impl<'a, M: Model> Region<'a, M> {
    pub(super) fn blank(picture: &'a mut Picture<M>, area: Area, model: M) -> Self {
        area.erase(picture);
        Self::over(picture, area, model)
    }

    pub(super) fn console(
        picture: &'a mut Picture<M>,
        position: &'a mut WritePosition,
        model: M,
    ) -> Self {
        let area = Area { top: 0, left: 0, rows: M::ROWS, columns: M::COLUMNS };
        Self {
            position: *position,
            console: Some(position),
            place_edit: |region, edit| region.place_on_console(edit),
            ..Self::over(picture, area, model)
        }
        .overflow(Overflow::Wrap)
    }

    #[inline]
    fn over(picture: &'a mut Picture<M>, area: Area, model: M) -> Self {
        let layout = Layout {
            columns: area.columns,
            first_clipped_row: Overflow::Wrap.first_clipped_row(area.rows),
            separators: Separators::OwnCell,
        };
        Self {
            picture,
            area,
            layout,
            align: Align::Left,
            model,
            position: WritePosition::HOME,
            console: None,
            place_edit: |region, edit| region.place(edit),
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

    /// Chooses what happens to a long line. The default wraps.
    #[must_use]
    pub fn overflow(mut self, overflow: Overflow) -> Self {
        let rows = if self.console.is_some() { u8::MAX } else { self.area.rows };
        self.layout.first_clipped_row = overflow.first_clipped_row(rows);
        self
    }

    /// Chooses where `.` and `,` go on a module with marks. By default `1,234.56` takes six cells.
    #[must_use]
    pub fn separators(mut self, separators: Separators) -> Self {
        if has_marks(&self.model) {
            self.layout.separators = separators;
        }
        self
    }

    /// Writes `text` after what was written before. [`Screen`](crate::Screen#characters) says how
    /// each character is shown.
    pub fn print(&mut self, text: &str) {
        let normalised = Normalised::of(text);
        let rest = normalised.or(text).as_bytes();
        #[cfg(feature = "unicode")]
        let rest = self.finish_word(rest).unwrap_or(rest);
        self.put(rest);
    }

    /// Makes `write!` [`print`](Self::print) its text, with no trait to import.
    ///
    /// # Errors
    /// A value failed to format itself.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        fmt::write(self, arguments)
    }

    #[cfg_attr(target_arch = "avr", inline(never))]
    fn put(&mut self, mut text: &[u8]) {
        let mut speller = Speller::NEW;
        while let Some(token) = self.next_token(&mut speller, &mut text) {
            self.take(token);
        }
    }

    #[inline]
    fn next_token(&mut self, speller: &mut Speller, text: &mut &[u8]) -> Option<Token> {
        // `has_marks` is a constant, so firmware for other modules drops the code for marks.
        let has_marks = has_marks(&self.model);
        let separators = if has_marks { self.layout.separators } else { Separators::OwnCell };
        let WritePosition { cursor, joiner, .. } = &mut self.position;
        // The console's first row needs no slot once the next character would scroll it away.
        let scrolls = cfg!(feature = "font") && self.console.is_some() && cursor.at.row >= M::ROWS;
        let staying = self.picture.cells().get(if scrolls { M::COLUMNS.into() } else { 0 }..);
        let supply = Supply::beside(self.model, staying.unwrap_or_default(), None);
        speller.next(text, joiner, separators, &supply)
    }

    #[inline]
    fn take(&mut self, token: Token) {
        let WritePosition { cursor, joiner, line_length } = &mut self.position;
        let row = cursor.at.row;
        let edit = cursor.take(token, joiner, self.layout);
        if cursor.at.row != row {
            *line_length = 0;
        }
        (self.place_edit)(self, edit);
    }

    fn place_on_console(&mut self, edit: Option<CellEdit>) {
        // After a line break the cursor may rest one row below the console, but not write there.
        let lowest = self.area.rows - u8::from(edit.is_some());
        while self.position.cursor.at.row > lowest {
            shift_left(self.picture.cells_mut(), M::COLUMNS.into(), Cell::BLANK);
            self.position.cursor.at.row -= 1;
        }
        self.place(edit);
        if let Some(console) = &mut self.console {
            // Copied field by field, since copying the struct would link `memmove` on an AVR.
            let WritePosition { cursor, joiner, line_length } = self.position;
            (console.cursor, console.joiner, console.line_length) = (cursor, joiner, line_length);
        }
    }

    fn place(&mut self, edit: Option<CellEdit>) {
        let Position { row, column } = self.position.cursor.previous_cell();
        let Some(edit) = edit.filter(|_| row < self.area.rows) else { return };
        let old_length = self.position.line_length;
        self.position.line_length = old_length.max(column + 1);
        let indent = self.realign.map_or(0, |realign| realign(self, old_length));
        if let Some(cell) = self.cells(row).get_mut(usize::from(indent) + usize::from(column)) {
            cell.apply(edit);
        }
    }

    /// Moves an aligned line left as it grows from `old_length`, and gives its new indent.
    fn move_line(&mut self, old_length: u8) -> u8 {
        let (before, indent) = (self.indent(old_length), self.indent(self.position.line_length));
        let line = usize::from(indent)..usize::from(before) + usize::from(old_length);
        if indent < before && old_length > 0 {
            if let Some(cells) = self.cells(self.position.cursor.at.row).get_mut(line) {
                shift_left(cells, usize::from(before - indent), Cell::BLANK);
            }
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

    pub(super) fn cells(&mut self, row: u8) -> &mut [Cell] {
        self.area.cells(self.picture, row)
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
