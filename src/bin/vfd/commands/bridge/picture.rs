//! The visible state of the clients' display, and how it is drawn on a module.

use charvfd::{AnyDisplay, Brightness, CursorStyle, Glyph, Position, RangeError, Separators};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Switch {
    Off,
    On,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cell {
    Character(char),
    Glyph { glyph: Glyph, fallback: char },
}

#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    pub rows: Vec<Vec<Cell>>,
    /// `None` while the cursor is hidden, so that moving it then does not change the picture.
    pub cursor: Option<(Position, CursorStyle)>,
    pub brightness: Brightness,
    pub display: Switch,
}

impl Picture {
    pub fn draw(&self, display: &mut dyn AnyDisplay) -> Result<(), RangeError> {
        // Cleared first, or the old glyphs would hold the slots that the new ones need.
        display.clear();
        for (row, cells) in (0..).zip(&self.rows) {
            for (column, &cell) in (0..).zip(cells) {
                let position = Position { row, column };
                match cell {
                    Cell::Character(character) => put(display, position, character)?,
                    Cell::Glyph { glyph, fallback } => {
                        display.set_glyph(position, glyph, fallback)?;
                    }
                }
            }
        }
        display.set_brightness(self.brightness);
        display.set_blanked(self.display == Switch::Off);
        let (position, style) = self.cursor.unwrap_or((Position::HOME, CursorStyle::Hidden));
        display.set_cursor(position, style)
    }
}

/// Prints into exactly one cell, since clients count cells, even if the spelling is longer.
fn put(display: &mut dyn AnyDisplay, at: Position, character: char) -> Result<(), RangeError> {
    let shown = short_form(character).filter(|_| !display.can_show(&character.to_string()));
    let cell = display.region(at.row..=at.row, at.column..=at.column)?;
    cell.separators(Separators::OwnCell).print(shown.unwrap_or(character).encode_utf8(&mut [0; 4]));
    Ok(())
}

/// A one-cell stand-in for a sign whose spelling, such as `1/2` or `(C)`, would mislead if cut.
fn short_form(sign: char) -> Option<char> {
    match sign {
        '£' => Some('L'),
        '©' => Some('c'),
        '®' => Some('R'),
        '¼' | '½' | '¾' => Some('?'),
        _ => None,
    }
}
