//! The codes in a Matrix Orbital display's cells, and the place where the next one goes.

use charvfd::Position;

use super::custom::Number;
use super::picture::Switch;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Size {
    pub columns: u8,
    pub rows: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Code {
    Character(char),
    Custom(Number),
}

impl Code {
    pub const BLANK: Self = Self::Character(' ');
}

#[derive(Clone, Copy)]
enum Place {
    At(Position),
    /// The row is full. Only more text leaves it, so that a full screen does not scroll.
    AfterRow(u8),
    /// The client has moved beyond the display, which it believes to be larger.
    Outside,
}

/// A character had no cell to go to.
pub struct Dropped;

pub struct Page {
    pub size: Size,
    pub wrap: Switch,
    pub scroll: Switch,
    rows: Vec<Vec<Code>>,
    place: Place,
}

impl Page {
    pub fn new(size: Size) -> Self {
        let rows = vec![vec![Code::BLANK; size.columns.into()]; size.rows.into()];
        Self { size, wrap: Switch::On, scroll: Switch::Off, rows, place: Place::At(Position::HOME) }
    }

    pub fn rows(&self) -> &[Vec<Code>] {
        &self.rows
    }

    /// The cell that shows the cursor.
    pub fn cursor(&self) -> Option<Position> {
        match self.place {
            Place::At(position) => Some(position),
            Place::AfterRow(row) => Some(Position { row, column: self.size.columns - 1 }),
            Place::Outside => None,
        }
    }

    pub fn write(&mut self, code: Code) -> Result<(), Dropped> {
        if let (Place::AfterRow(_), Switch::On) = (self.place, self.wrap) {
            self.new_line();
        }
        let Place::At(Position { row, column }) = self.place else { return Err(Dropped) };
        self.put(code);
        self.place = match column + 1 {
            column if column < self.size.columns => Place::At(Position { row, column }),
            _ => Place::AfterRow(row),
        };
        Ok(())
    }

    pub fn backspace(&mut self) {
        self.step(-1);
        self.put(Code::BLANK);
    }

    pub fn new_line(&mut self) {
        let Some(Position { row, .. }) = self.cursor() else { return };
        let row = if row + 1 == self.size.rows && self.scroll == Switch::On {
            self.rows[0].fill(Code::BLANK);
            self.rows.rotate_left(1);
            row
        } else {
            (row + 1) % self.size.rows
        };
        self.place = Place::At(Position { row, column: 0 });
    }

    pub fn move_to_row_start(&mut self) {
        if let Some(Position { row, .. }) = self.cursor() {
            self.place = Place::At(Position { row, column: 0 });
        }
    }

    pub fn clear(&mut self) {
        self.rows.iter_mut().for_each(|row| row.fill(Code::BLANK));
        self.place = Place::At(Position::HOME);
    }

    pub fn move_to(&mut self, position: Position) {
        let is_inside = position.row < self.size.rows && position.column < self.size.columns;
        self.place = if is_inside { Place::At(position) } else { Place::Outside };
    }

    /// Moves in reading order, wrapping from the last cell to the first.
    pub fn step(&mut self, cells: i16) {
        let (row, column) = match self.place {
            Place::At(Position { row, column }) => (row, column),
            Place::AfterRow(row) => (row, self.size.columns),
            Place::Outside => return,
        };
        let [row, column, rows, columns] =
            [row, column, self.size.rows, self.size.columns].map(i16::from);
        let index = (row * columns + column + cells).rem_euclid(rows * columns);
        self.move_to(Position { row: (index / columns) as u8, column: (index % columns) as u8 });
    }

    fn put(&mut self, code: Code) {
        if let Place::At(Position { row, column }) = self.place {
            self.rows[usize::from(row)][usize::from(column)] = code;
        }
    }
}
