//! Plays captured bytes or edges to an emulated module, and keeps every screen that it shows.

use charvfd::emulator::{Bench, Cell, Emulated, Emulator};
use charvfd::{Glyph, Position, Punctuation};

use crate::rig::pins::{self, PinChange, Wiring};

const EURO: Glyph =
    Glyph::new([b"..###", b".#...", b"####.", b".#...", b"####.", b".#...", b"..###"]);

#[derive(Default)]
pub struct Screens(Vec<Vec<String>>);

impl Screens {
    /// The screens came in this order, with half-drawn ones between, and the last one stayed.
    #[track_caller]
    pub fn assert_showed(&self, expected: &[&[&str]]) {
        assert_eq!(self.0.last().unwrap(), expected.last().unwrap());
        let mut shown = self.0.iter();
        for rows in expected {
            assert!(shown.any(|screen| screen == rows), "{rows:?} is not in {:#?}", self.0);
        }
    }

    fn observe(&mut self, module: &Emulator) {
        assert_eq!(module.reports(), []);
        let screen = (0..module.row_count()).map(|row| read_row(module, row)).collect();
        if self.0.last() != Some(&screen) {
            self.0.push(screen);
        }
    }
}

pub fn replay_uart(model: impl Emulated, bytes: &[u8]) -> Screens {
    let (mut module, mut screens) = (Emulator::new(model), Screens::default());
    for &byte in bytes {
        module.feed(&[byte]);
        screens.observe(&module);
    }
    assert_eq!(module.pending(), [], "the last command is unfinished");
    screens
}

pub fn replay_pins(model: impl Emulated, wiring: &Wiring, changes: &[PinChange]) -> Screens {
    let (bench, mut screens) = (Bench::new(model), Screens::default());
    pins::replay(&bench, wiring, changes, || screens.observe(&bench.emulator()));
    assert_eq!(bench.emulator().pending(), [], "the last command is unfinished");
    screens
}

fn read_row(module: &Emulator, row: u8) -> String {
    let mut text = String::new();
    for cell in (0..module.columns()).filter_map(|column| module.cell(Position { row, column })) {
        text.push(cell.character().unwrap_or_else(|| name_of_glyph(cell)));
        text.push_str(match cell.punctuation() {
            Some(Punctuation::DOT) => ".",
            Some(marks) if marks.is_empty() => "",
            _ => "?",
        });
    }
    text
}

/// Reads a user glyph by its dots.
fn name_of_glyph(cell: Cell) -> char {
    if cell.glyph() == Some(EURO) { '€' } else { '?' }
}
