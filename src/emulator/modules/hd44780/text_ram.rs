//! DDRAM: 80 codes, of which the glass shows a part.

use crate::Position;

const SIZE: u8 = 80;
const SECOND_LINE: u8 = 0x40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    Left,
    Right,
}

impl Direction {
    pub fn opposite(self) -> Self {
        if self == Self::Left { Self::Right } else { Self::Left }
    }

    pub fn name(self) -> &'static str {
        if self == Self::Left { "left" } else { "right" }
    }

    /// The neighbour of `place` in a ring of `length` places.
    pub fn step(self, place: u8, length: u8) -> u8 {
        (place + if self == Self::Left { length - 1 } else { 1 }) % length
    }
}

/// How the RAM is divided: one line at 00h to 4Fh, or two at 00h to 27h and 40h to 67h.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lines {
    One,
    Two,
}

/// An index counts the 80 codes without the gap that addresses have between two lines.
#[derive(Clone, Debug)]
pub(super) struct TextRam {
    pub codes: [u8; SIZE as usize],
    pub lines: Lines,
    /// How far the lines have moved to the left.
    pub shift: u8,
}

impl TextRam {
    pub const BLANK: Self = Self { codes: [b' '; SIZE as usize], lines: Lines::Two, shift: 0 };

    /// The index of `address`. If there is no such address, the error is the next line's start.
    pub fn index(&self, address: u8) -> Result<u8, u8> {
        match (self.lines, address) {
            (Lines::One, ..SIZE) | (Lines::Two, ..=0x27) => Ok(address),
            (Lines::Two, 0x28..SECOND_LINE) => Err(self.line_length()),
            (Lines::Two, SECOND_LINE..=0x67) => Ok(address - SECOND_LINE + self.line_length()),
            _ => Err(0),
        }
    }

    pub fn address(&self, index: u8) -> u8 {
        index / self.line_length() * SECOND_LINE + index % self.line_length()
    }

    pub fn step_through_lines(index: u8, direction: Direction) -> u8 {
        direction.step(index, SIZE)
    }

    pub fn step_within_line(&self, index: u8, direction: Direction) -> u8 {
        let place = index % self.line_length();
        index - place + direction.step(place, self.line_length())
    }

    pub fn shift_display(&mut self, direction: Direction) {
        self.shift = direction.opposite().step(self.shift, SIZE);
    }

    /// The code in a cell, unless its line is switched off. The third and fourth rows continue the
    /// first and second.
    pub fn shown(&self, Position { row, column }: Position, columns: u8) -> Option<u8> {
        let place = (row / 2 * columns + column + self.shift) % self.line_length();
        self.codes.get(usize::from(row % 2 * self.line_length() + place)).copied()
    }

    /// The cell that shows `index`. Hidden RAM continues the line's last row.
    pub fn position(&self, index: u8, rows: u8, columns: u8) -> Position {
        let line = index / self.line_length();
        let place = (index + SIZE - self.shift) % self.line_length();
        if line + 2 < rows && place >= columns {
            Position { row: line + 2, column: place - columns }
        } else {
            Position { row: line, column: place }
        }
    }

    fn line_length(&self) -> u8 {
        if self.lines == Lines::One { SIZE } else { SIZE / 2 }
    }
}
