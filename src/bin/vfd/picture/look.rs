//! Everything that a picture depends on. Comparing this is much cheaper than drawing.

use std::time::Duration;

use charvfd::emulator::{Cell, Emulator, Level, Output};
use charvfd::{CursorStyle, Position};

use super::snapshot::{Blink, scanned_cells};

#[derive(PartialEq, Eq)]
pub struct Look {
    cells: Vec<Cell>,
    cursor: (Position, CursorStyle),
    brightness: Level,
    output: Output,
    /// `None` if nothing blinks.
    blink: Option<Blink>,
}

impl Look {
    /// `age` is the time since power-on.
    pub fn of(emulator: &Emulator, age: Duration) -> Self {
        let cells: Vec<_> = scanned_cells(emulator).collect();
        let style = emulator.cursor_style();
        let blinks = !matches!(style, CursorStyle::Hidden | CursorStyle::Underline)
            || cells.iter().any(Cell::is_flashing);
        Self {
            cells,
            cursor: (emulator.cursor(), style),
            brightness: emulator.brightness(),
            output: emulator.output(),
            blink: blinks.then(|| Blink::at(age, emulator)),
        }
    }
}
