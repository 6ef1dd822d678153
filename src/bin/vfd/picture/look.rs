//! Everything that a picture depends on. Comparing this is much cheaper than drawing.

use std::time::Duration;

use charvfd::emulator::{Cell, Emulator, Level, Output};
use charvfd::{CursorStyle, Position};

use super::snapshot::{Blink, cells};

#[derive(PartialEq, Eq)]
pub struct Look {
    cells: Vec<Cell>,
    digits: u8,
    cursor: (Position, CursorStyle),
    brightness: Level,
    output: Output,
    /// `None` if nothing blinks.
    blink: Option<Blink>,
}

impl Look {
    /// `age` is the time since power-on.
    pub fn of(emulator: &Emulator, age: Duration) -> Self {
        let cells: Vec<_> = cells(emulator).collect();
        let style = emulator.cursor_style();
        let blinks = !matches!(style, CursorStyle::Hidden | CursorStyle::Underline)
            || cells.iter().any(Cell::is_flashing);
        Self {
            cells,
            digits: emulator.modes().digits,
            cursor: (emulator.cursor(), style),
            brightness: emulator.brightness(),
            output: emulator.output(),
            blink: blinks.then(|| Blink::at(age, emulator)),
        }
    }
}
