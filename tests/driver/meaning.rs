//! The state that typed commands ask for, said without bytes.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use charvfd::emulator::{Emulator, Font, Output, WriteMode};
use charvfd::{Code, CursorStyle, Glyph, IoMode, Position, Punctuation};

use crate::support::{Cursor, Module, at};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Text(char),
    /// Whatever this slot holds.
    Glyph(u8),
    /// A glyph that is in no slot.
    Dots(Glyph),
}

#[derive(Clone, Copy, Debug)]
pub struct Cell {
    pub content: Content,
    pub marks: Punctuation,
    pub flashes: bool,
    pub is_underlined: bool,
}

impl Cell {
    pub const BLANK: Self = Self {
        content: Content::Text(' '),
        marks: Punctuation::empty(),
        flashes: false,
        is_underlined: false,
    };
}

/// The state that a run of commands asks for, from a started module.
#[derive(Clone, Debug)]
pub struct Meaning {
    pub columns: usize,
    pub cells: Vec<Cell>,
    /// The 20T201DA2's message buffer.
    pub buffer: Vec<Cell>,
    pub buffered: bool,
    pub flashing: bool,
    pub flash_rate: Option<u8>,
    pub glyphs: BTreeMap<u8, Glyph>,
    /// Those whose glyph lights the underline too.
    pub underlined_slots: BTreeSet<u8>,
    /// A character of the 40S203DA3 that a glyph stands in for.
    pub replaced: Option<(Code, Glyph)>,
    pub cursor: usize,
    pub cursor_kind: Cursor,
    pub style: CursorStyle,
    pub blink_period: Option<Duration>,
    /// `None` where the datasheet does not give the brightness.
    pub level: Option<u8>,
    pub mode: WriteMode,
    /// The last cell has just been written.
    pub filled: bool,
    pub font: Font,
    pub io_mode: IoMode,
    pub digits: u8,
    pub output: Output,
}

impl Meaning {
    pub fn new<M: Module>() -> Self {
        let blank = vec![Cell::BLANK; usize::from(M::COLUMNS * M::ROWS)];
        Self {
            columns: M::COLUMNS.into(),
            cells: blank.clone(),
            buffer: blank,
            buffered: false,
            flashing: false,
            flash_rate: None,
            glyphs: BTreeMap::new(),
            underlined_slots: BTreeSet::new(),
            replaced: None,
            cursor: 0,
            cursor_kind: M::FACTS.cursor,
            style: CursorStyle::Hidden,
            blink_period: None,
            level: None,
            mode: WriteMode::Increment,
            filled: false,
            font: Font::Western,
            io_mode: IoMode::OneWay,
            digits: M::COLUMNS,
            output: Output::Normal,
        }
    }

    pub fn assert_shown_by(&self, module: &Emulator, context: &str) {
        self.assert_cells(module, context);
        self.assert_settings(module, context);
    }

    fn assert_cells(&self, module: &Emulator, context: &str) {
        for (index, wanted) in self.cells.iter().enumerate() {
            let cell = module.cell(self.position(index)).unwrap();
            let shape = match wanted.content {
                Content::Text(text) => (Some(text), None),
                Content::Glyph(slot) => (None, Some(self.glyphs[&slot])),
                Content::Dots(glyph) => (None, Some(glyph)),
            };
            assert_eq!(
                ((cell.character(), cell.glyph()), cell.punctuation(), cell.is_flashing()),
                (shape, Some(wanted.marks), self.flashing && wanted.flashes),
                "{context}, cell {index}"
            );
            let is_underlined = match wanted.content {
                Content::Glyph(slot) if self.underlined_slots.contains(&slot) => true,
                _ => wanted.is_underlined,
            };
            assert_eq!(cell.is_underlined(), is_underlined, "{context}, cell {index}");
        }
    }

    fn assert_settings(&self, module: &Emulator, context: &str) {
        if self.cursor_kind != Cursor::Absent {
            assert_eq!(module.cursor(), self.position(self.cursor), "{context}");
        }
        assert!(self.level.is_none_or(|level| level == module.brightness().level()), "{context}");
        let modes = module.modes();
        assert_eq!(module.cursor_style(), self.style, "{context}");
        assert_eq!(modes.blink_period, self.blink_period, "{context}");
        assert_eq!((modes.write_mode, modes.font), (self.mode, self.font), "{context}");
        assert_eq!((modes.io_mode, modes.buffered), (self.io_mode, self.buffered), "{context}");
        assert_eq!(
            (modes.flashing, modes.flash_rate),
            (self.flashing, self.flash_rate),
            "{context}"
        );
        assert_eq!((modes.digits, module.output()), (self.digits, self.output), "{context}");
    }

    fn position(&self, index: usize) -> Position {
        at((index / self.columns) as u8, (index % self.columns) as u8)
    }

    pub fn index(&self, position: Position) -> usize {
        usize::from(position.row) * self.columns + usize::from(position.column)
    }

    /// Moves the cursor as a character does.
    pub fn forward(&mut self) {
        let count = self.cells.len();
        match self.mode {
            WriteMode::VerticalScroll if self.cursor == count - 1 => {
                self.shift(self.columns);
                self.cursor = count - self.columns;
            }
            WriteMode::Decrement => self.cursor = (self.cursor + count - 1) % count,
            WriteMode::Stationary => {}
            _ => self.cursor = (self.cursor + 1) % count,
        }
    }

    pub fn write(&mut self, content: Content) {
        self.cells[self.cursor].content = content;
        self.forward();
    }

    /// The cursor is in no cell, or the datasheet does not say in which.
    pub fn lose_cursor(&mut self) {
        self.cursor_kind = Cursor::Absent;
    }

    pub fn erase(&mut self) {
        self.cells.fill(Cell::BLANK);
    }

    /// Drops so many cells at the start, and adds blank ones at the end.
    pub fn shift(&mut self, cells: usize) {
        self.cells.drain(..cells);
        self.cells.extend(vec![Cell::BLANK; cells]);
    }
}
