//! The screen, judged by the emulator.

mod characters;
mod edits;
mod four_rows;
mod glyphs;
mod healing;
mod layout;
mod padding;
mod planner;
mod settings;
mod widgets;

use charvfd::emulator::{Cell, Unknowns};
use charvfd::{Glyph, Screen};

use crate::support::{Call, Driver, Module, Rig, at};

/// A screen on a started module.
struct Display<M: Module> {
    screen: Screen<M>,
    rig: Rig,
    driver: Driver<M>,
}

impl<M: Module> Display<M> {
    fn new() -> Self {
        Self::with(Unknowns::Contrary)
    }

    fn with(unknowns: Unknowns) -> Self {
        let (rig, driver) = M::start(unknowns);
        Self { screen: Screen::new(M::default()), rig, driver }
    }

    fn showing(rows: &[&str]) -> Self {
        let mut display = Self::new();
        display.show(rows);
        display
    }

    /// The bytes that it takes to show `rows`.
    fn show(&mut self, rows: &[&str]) -> Vec<u8> {
        for (row, text) in (0..).zip(rows) {
            self.screen.row(row).unwrap().print(text);
        }
        self.flush()
    }

    fn flush(&mut self) -> Vec<u8> {
        let bytes = self.rig.bytes_of(|| self.driver.call(Call::Flush(&mut self.screen)));
        assert_eq!(self.rig.bench.reports(), []);
        bytes
    }

    fn rows(&mut self) -> Vec<String> {
        self.flush();
        self.rig.rows()
    }

    fn cell(&self, row: u8, column: u8) -> Cell {
        self.rig.bench.emulator().cell(at(row, column)).unwrap()
    }

    fn dots(&self, row: u8, column: u8) -> Glyph {
        self.cell(row, column).dots().unwrap()
    }
}
