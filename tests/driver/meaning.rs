//! The state that typed commands ask for, said without bytes.

use std::collections::BTreeMap;

use charvfd::emulator::Emulator;
use charvfd::{CursorStyle, Glyph, Position, Punctuation};

use crate::support::{Module, at};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Text(char),
    Glyph(u8),
}

/// The state that a run of commands asks for, from a started module.
#[derive(Clone, Debug)]
pub struct Meaning {
    columns: usize,
    pub cells: Vec<Content>,
    pub marks: Vec<Punctuation>,
    pub flash_cells: Vec<bool>,
    pub flashing: bool,
    pub glyphs: BTreeMap<u8, Glyph>,
    pub cursor: usize,
    pub style: CursorStyle,
    pub level: Option<u8>,
    pub scrolls: bool,
    /// The last cell has just been written.
    pub filled: bool,
    pub step: isize,
}

pub const BLANK: Content = Content::Text(' ');

impl Meaning {
    pub fn new<M: Module>() -> Self {
        let count = usize::from(M::COLUMNS * M::ROWS);
        Self {
            columns: M::COLUMNS.into(),
            cells: vec![BLANK; count],
            marks: vec![Punctuation::empty(); count],
            flash_cells: vec![false; count],
            flashing: false,
            glyphs: BTreeMap::new(),
            cursor: 0,
            style: CursorStyle::Hidden,
            level: None,
            scrolls: false,
            filled: false,
            step: 1,
        }
    }

    pub fn assert_shown_by(&self, module: &Emulator, context: &str) {
        for (index, &content) in self.cells.iter().enumerate() {
            let cell = module.cell(self.position(index)).unwrap();
            match content {
                Content::Text(text) => assert_eq!(cell.character(), Some(text), "{context}"),
                Content::Glyph(slot) => {
                    assert_eq!(cell.glyph(), Some(self.glyphs[&slot]), "{context}")
                }
            }
            assert_eq!(cell.punctuation(), Some(self.marks[index]), "{context}");
            assert_eq!(cell.is_flashing(), self.flashing && self.flash_cells[index], "{context}");
        }
        // The 16L102DA4 has no cursor.
        if self.columns != 16 {
            assert_eq!(module.cursor(), self.position(self.cursor), "{context}");
        }
        assert_eq!(module.cursor_style(), self.style, "{context}");
        assert!(self.level.is_none_or(|level| level == module.brightness().level()), "{context}");
    }

    fn position(&self, index: usize) -> Position {
        at((index / self.columns) as u8, (index % self.columns) as u8)
    }

    pub fn index(&self, position: Position) -> usize {
        usize::from(position.row) * self.columns + usize::from(position.column)
    }

    pub fn forward(&mut self) {
        if self.scrolls && self.cursor == self.cells.len() - 1 {
            self.shift(self.columns);
            self.cursor = self.columns;
        } else {
            self.cursor =
                (self.cursor as isize + self.step).rem_euclid(self.cells.len() as isize) as usize;
        }
    }

    pub fn write(&mut self, content: Content) {
        self.cells[self.cursor] = content;
        self.forward();
    }

    pub fn shift(&mut self, cells: usize) {
        self.cells.drain(..cells);
        self.cells.extend(vec![BLANK; cells]);
    }
}
