//! How the cursor moves, and what each write mode does at the edges of a window.

use core::ops::Range;

use super::unit::{COLUMNS, ROWS};
use crate::Position;
use crate::emulator::WriteMode::{self, HorizontalScroll, VerticalScroll};
use crate::emulator::panel::{Panel, Stored};
use crate::emulator::profile::{Effect, done};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Move {
    Left,
    Right,
    Up,
    Down,
    RowStart,
    RowEnd,
    Home,
    End,
}

/// A rectangle that the cursor leaves only when it is placed elsewhere.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    first: Position,
    last: Position,
}

impl Window {
    const WHOLE: Self = Self {
        first: Position { row: 0, column: 0 },
        last: Position { row: ROWS - 1, column: COLUMNS - 1 },
    };

    /// Takes columns and rows that count from 1. The error is the one that is out of range.
    pub fn new([left, top, right, bottom]: [u8; 4]) -> Result<Self, u8> {
        let within = |value: u8, least, most| {
            if (least..=most).contains(&value) { Ok(value - 1) } else { Err(value) }
        };
        Ok(Self {
            first: Position { column: within(left, 1, COLUMNS)?, row: within(top, 1, ROWS)? },
            last: Position {
                column: within(right, left, COLUMNS)?,
                row: within(bottom, top, ROWS)?,
            },
        })
    }

    fn contains(self, Position { row, column }: Position) -> bool {
        (self.first.row..=self.last.row).contains(&row)
            && (self.first.column..=self.last.column).contains(&column)
    }

    fn addresses(self, row: u8) -> Range<usize> {
        let start = usize::from(row * COLUMNS);
        start + usize::from(self.first.column)..start + usize::from(self.last.column) + 1
    }

    /// Blanks `row`, after moving its text to the window's other row if it has two.
    fn scroll_away_from(self, panel: &mut Panel, row: u8) {
        let other = self.first.row + self.last.row - row;
        panel.cells.copy_within(self.addresses(row), self.addresses(other).start);
        panel.cells[self.addresses(row)].fill(Stored::BLANK);
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Cursor {
    pub windows: [Option<Window>; 4],
    /// In horizontal scroll mode, the next character must first make room.
    is_row_full: bool,
}

impl Cursor {
    pub fn print(&mut self, panel: &mut Panel, cell: Stored) {
        if self.is_row_full {
            self.step(panel, Move::Right);
        }
        panel.cells[usize::from(panel.cursor)] = cell;
        self.is_row_full = panel.modes.write_mode == HorizontalScroll
            && panel.position().column == self.window(panel).last.column;
        if !self.is_row_full {
            self.step(panel, Move::Right);
        }
    }

    pub fn go(&mut self, panel: &mut Panel, name: &str, step: Move) -> Effect {
        self.step(panel, step);
        let whither = match step {
            Move::Left => "left",
            Move::Right => "right",
            Move::Up => "up",
            Move::Down => "down",
            Move::RowStart => "to the row's start",
            Move::RowEnd => "to the row's end",
            Move::Home => "home",
            Move::End => "to the last cell",
        };
        done!("{name}: move {whither}")
    }

    /// Takes a column and a row that count from 1.
    pub fn place(&mut self, panel: &mut Panel, name: &'static str, [x, y]: [u8; 2]) -> Effect {
        match Window::new([x, y, x, y]) {
            Ok(Window { first, .. }) => {
                self.is_row_full = false;
                done!("{name}: {}", panel.move_to(first.row * COLUMNS + first.column))
            }
            Err(parameter) => Effect::OutOfRange { name, parameter },
        }
    }

    pub fn set_mode(&mut self, panel: &mut Panel, name: &str, mode: WriteMode) -> Effect {
        (panel.modes.write_mode, self.is_row_full) = (mode, false);
        let mode = match mode {
            VerticalScroll => "vertical scroll",
            HorizontalScroll => "horizontal scroll",
            _ => "overwrite",
        };
        done!("{name}: {mode} mode")
    }

    pub fn erase_all(&mut self, panel: &mut Panel) {
        let window = self.window(panel);
        for row in window.first.row..=window.last.row {
            panel.cells[window.addresses(row)].fill(Stored::BLANK);
        }
        self.step(panel, Move::Home);
    }

    pub fn erase_row(&mut self, panel: &mut Panel) {
        let addresses = self.window(panel).addresses(panel.position().row);
        panel.cells[addresses].fill(Stored::BLANK);
        if !panel.is_contrary() {
            self.step(panel, Move::RowStart);
        }
    }

    pub fn step(&mut self, panel: &mut Panel, step: Move) {
        self.is_row_full = false;
        let (window, here) = (self.window(panel), panel.position());
        let (Window { first, last }, Position { row, column }) = (window, here);
        let Position { row, column } = match step {
            Move::Left if column > first.column => Position { row, column: column - 1 },
            Move::Right if column < last.column => Position { row, column: column + 1 },
            Move::Up if row > first.row => Position { row: row - 1, column },
            Move::Down if row < last.row => Position { row: row + 1, column },
            Move::RowStart => Position { row, column: first.column },
            Move::RowEnd => Position { row, column: last.column },
            Move::Home => first,
            Move::End => last,
            _ => cross_edge(panel, window, step),
        };
        panel.cursor = row * COLUMNS + column;
    }

    fn window(&self, panel: &Panel) -> Window {
        let mut windows = self.windows.into_iter().flatten();
        windows.find(|window| window.contains(panel.position())).unwrap_or(Window::WHOLE)
    }
}

/// Scrolls if the mode asks for it, and returns where a step over the window's edge ends.
fn cross_edge(panel: &mut Panel, window: Window, step: Move) -> Position {
    let (Window { first, last }, here) = (window, panel.position());
    let column = match step {
        Move::Left => last.column,
        Move::Right => first.column,
        _ => here.column,
    };
    let outer_row = if matches!(step, Move::Left | Move::Up) { first.row } else { last.row };
    let cells = &mut panel.cells[window.addresses(here.row)];
    match (panel.modes.write_mode, step) {
        (HorizontalScroll, Move::Left) => {
            cells.rotate_right(1);
            cells[0] = Stored::BLANK;
            here
        }
        (HorizontalScroll, Move::Right) => {
            cells[0] = Stored::BLANK;
            cells.rotate_left(1);
            here
        }
        (HorizontalScroll, _) => here,
        (VerticalScroll, _) if here.row == outer_row => {
            window.scroll_away_from(panel, outer_row);
            Position { column, ..here }
        }
        (WriteMode::Increment, _) if panel.is_contrary() => here,
        _ => Position { row: first.row + last.row - here.row, column },
    }
}
