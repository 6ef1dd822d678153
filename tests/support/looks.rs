//! What somebody sees who looks at a module.

use charvfd::emulator::{Bench, Emulator, Level, Output};
use charvfd::{CursorStyle, Glyph};

use super::at;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Looks {
    pub text: String,
    pub glyphs: Vec<Glyph>,
    pub underlines: usize,
    pub brightness: Level,
    pub output: Output,
    pub cursor: CursorStyle,
}

impl Looks {
    pub fn of(module: &Emulator) -> Self {
        let row = |row| (0..module.columns()).filter_map(move |it| module.cell(at(row, it)));
        let cells = Vec::from_iter((0..module.row_count()).flat_map(row));
        Self {
            text: module.to_string(),
            glyphs: cells.iter().filter_map(|cell| cell.glyph()).collect(),
            underlines: cells.iter().filter(|cell| cell.is_underlined()).count(),
            brightness: module.brightness(),
            output: module.output(),
            cursor: module.cursor_style(),
        }
    }

    /// The looks after each byte that the module takes while `action` runs. It is not for the
    /// 3-wire bus, on which a byte means nothing outside its frame.
    pub fn during(bench: &Bench, action: impl FnOnce()) -> Vec<Self> {
        let mut module = bench.emulator();
        bench.record();
        action();
        let after = |byte| {
            module.feed(&[byte]);
            Self::of(&module)
        };
        bench.received().concat().into_iter().map(after).collect()
    }
}
