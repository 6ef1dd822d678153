//! The display RAM, cursor and settings that every module has in some form.

use std::string::String;
use std::vec::Vec;

use super::cell::Shape;
use super::modules::Variant;
use super::{Font, Level, Modes, Output, Unknowns, WriteMode};
use crate::IoMode;
use crate::{CursorStyle, Glyph, Position, Punctuation};

/// The emulator's settings, which a power cycle keeps.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Setup {
    pub unknowns: Unknowns,
    pub font_jumper: Font,
    pub variant: Variant,
}

/// One cell of RAM. `None` is undefined.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stored {
    pub code: Option<u8>,
    /// The font at the time of writing.
    pub font: Font,
    /// The user glyph that `code` had at the time of writing.
    pub glyph: Option<Glyph>,
    /// What the cell shows, if the controller decides that instead of `font` and `glyph`.
    pub shape: Option<Shape>,
    pub punctuation: Option<Punctuation>,
    pub marked_to_flash: bool,
    pub is_underlined: bool,
}

impl Stored {
    pub const BLANK: Self = Self {
        code: Some(b' '),
        font: Font::Western,
        glyph: None,
        shape: None,
        punctuation: Some(Punctuation::empty()),
        marked_to_flash: false,
        is_underlined: false,
    };
    pub const UNDEFINED: Self = Self { code: None, punctuation: None, ..Self::BLANK };
}

/// The end of the row at which the controller begins its scan.
#[derive(Clone, Copy, Debug)]
pub(super) enum FirstDigit {
    Left,
    Right,
}

/// Cells are addressed row by row from 0. The cursor is always a valid address.
#[derive(Clone, Debug)]
pub(super) struct Panel {
    pub setup: Setup,
    pub rows: u8,
    pub columns: u8,
    pub cells: Vec<Stored>,
    pub cursor: u8,
    /// Replaces `cursor` in a controller whose RAM is larger than its glass.
    pub ram_cursor: Option<Position>,
    pub cursor_style: CursorStyle,
    pub brightness: Level,
    pub output: Output,
    pub is_standing_by: bool,
    pub first_digit: FirstDigit,
    /// The marks that the glass has after each cell.
    pub marks: Punctuation,
    pub modes: Modes,
    /// The datasheet says that cells keep their font at a switch, so `Unknowns` does not apply.
    pub surely_mixes_fonts: bool,
    /// User glyphs by the code that prints them, oldest first.
    pub glyphs: Vec<(u8, Glyph)>,
}

impl Panel {
    pub fn new(setup: Setup, rows: u8, columns: u8, brightness: Level) -> Self {
        Self {
            setup,
            rows,
            columns,
            cells: std::vec![Stored::BLANK; usize::from(rows * columns)],
            cursor: 0,
            ram_cursor: None,
            cursor_style: CursorStyle::Hidden,
            brightness,
            output: Output::Normal,
            is_standing_by: false,
            first_digit: FirstDigit::Left,
            marks: Punctuation::empty(),
            modes: Modes {
                write_mode: WriteMode::Increment,
                font: Font::Western,
                io_mode: IoMode::OneWay,
                buffered: false,
                flashing: false,
                flash_rate: None,
                blink_period: None,
                flickerless: false,
                digits: columns,
                mid_command: false,
            },
            surely_mixes_fonts: false,
            glyphs: Vec::new(),
        }
    }

    pub fn is_contrary(&self) -> bool {
        self.setup.unknowns == Unknowns::Contrary
    }

    pub fn last_address(&self) -> u8 {
        self.rows * self.columns - 1
    }

    /// The column of the controller's `digit`, if the glass has one for it.
    pub fn column_of_digit(&self, digit: u8) -> Option<u8> {
        (digit < self.columns).then(|| match self.first_digit {
            FirstDigit::Left => digit,
            FirstDigit::Right => self.columns - 1 - digit,
        })
    }

    pub fn position(&self) -> Position {
        Position { row: self.cursor / self.columns, column: self.cursor % self.columns }
    }

    /// Moves the cursor, and returns a description of the move for the log.
    pub fn move_to(&mut self, address: u8) -> String {
        self.cursor = address.min(self.last_address());
        let Position { row, column } = self.position();
        std::format!("move to row {row}, column {column}")
    }

    pub fn step_right(&mut self) {
        self.cursor = if self.cursor == self.last_address() { 0 } else { self.cursor + 1 };
    }

    pub fn step_left(&mut self) {
        self.cursor = self.cursor.checked_sub(1).unwrap_or(self.last_address());
    }

    pub fn move_to_row_start(&mut self) {
        self.cursor -= self.position().column;
    }

    /// Writes at the cursor, without moving it.
    pub fn write(&mut self, code: u8) {
        let address = usize::from(self.cursor);
        self.cells[address] = self.overwritten(self.cells[address], code);
    }

    /// What `cell` becomes when `code` is written to it now.
    pub fn overwritten(&self, cell: Stored, code: u8) -> Stored {
        Stored { code: Some(code), font: self.modes.font, glyph: self.glyph(code), ..cell }
    }

    pub fn erase(&mut self) {
        self.cells.fill(Stored::BLANK);
    }

    /// Removes the first `count` cells, and adds as many blank ones at the end.
    pub fn shift_out(&mut self, count: u8) {
        self.cells.drain(..usize::from(count));
        self.cells.resize(usize::from(self.rows * self.columns), Stored::BLANK);
    }

    pub fn scroll_up(&mut self) {
        self.shift_out(self.columns);
    }

    pub fn glyph(&self, code: u8) -> Option<Glyph> {
        self.glyphs.iter().find(|(stored_at, _)| *stored_at == code).map(|&(_, glyph)| glyph)
    }

    /// Stores a glyph. A code that already has one keeps its place in the order of age.
    pub fn define_glyph(&mut self, code: u8, glyph: Glyph) {
        match self.glyphs.iter_mut().find(|(stored_at, _)| *stored_at == code) {
            Some((_, old)) => *old = glyph,
            None => self.glyphs.push((code, glyph)),
        }
    }

    pub fn forget_glyph(&mut self, code: u8) {
        self.glyphs.retain(|(stored_at, _)| *stored_at != code);
    }
}
