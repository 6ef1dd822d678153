//! A display's state, and the commands that ESC/POS and the CD5220's set have in common.

use super::cd5220::Strings;
use super::characters::{Characters, Nation, Page};
use super::cursor::{Cursor, Move};
use super::glyphs::Glyphs;
use super::{BS, CAN, CLR, CR, ESC, HT, LF, NUL};
use crate::emulator::cell::Shape;
use crate::emulator::panel::{Panel, Setup, Stored};
use crate::emulator::profile::{Effect, act, done};
use crate::emulator::{Level, WriteMode};
use crate::model::pole::CodePage;
use crate::{CursorStyle, Punctuation};

pub(super) const COLUMNS: u8 = 20;
pub(super) const ROWS: u8 = 2;
const HOM: u8 = 0x0B;

/// Only Logic Controls' levels have percentages in the manuals.
const LEVELS: [Level; 4] =
    [Level::new(0, 20), Level::new(1, 40), Level::new(2, 60), Level::new(3, 100)];

#[derive(Clone, Debug)]
pub(super) struct Unit {
    pub characters: Characters,
    pub glyphs: Glyphs,
    pub cursor: Cursor,
    pub strings: Strings,
    /// Otherwise the input is for a printer.
    pub is_selected: bool,
    pub is_recording_macro: bool,
}

impl Unit {
    /// Switches and stored settings choose this state, so it differs between units.
    pub fn power_on(setup: Setup) -> (Panel, Self) {
        let mut panel = Panel::new(setup, ROWS, COLUMNS, LEVELS[3]);
        let (page, nation) = match setup.variant.page_number {
            None => (setup.variant.page, Nation::USA),
            Some(_) if panel.is_contrary() => (CodePage::Cp858, Nation::GERMANY),
            Some(_) => (CodePage::Cp437, Nation::USA),
        };
        if panel.is_contrary() {
            panel.modes.write_mode = WriteMode::VerticalScroll;
            panel.cursor_style = CursorStyle::Underline;
        }
        let unit = Self {
            characters: Characters { page: Page::Standard(page), nation },
            glyphs: Glyphs::default(),
            cursor: Cursor::default(),
            strings: Strings::Off,
            is_selected: true,
            is_recording_macro: false,
        };
        (panel, unit)
    }

    pub fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        match *command {
            [code @ b' '..=0xFF] => self.print(panel, code, Punctuation::empty()),
            [BS] => self.cursor.go(panel, "BS", Move::Left),
            [HT] => self.cursor.go(panel, "HT", Move::Right),
            [LF] => self.cursor.go(panel, "LF", Move::Down),
            [HOM] => self.cursor.go(panel, "HOM", Move::Home),
            [CR] => self.cursor.go(panel, "CR", Move::RowStart),
            [CLR] => act("CLR: erase and move home", || self.cursor.erase_all(panel)),
            [CAN] => act("CAN: erase the row", || self.cursor.erase_row(panel)),
            [ESC] | [ESC, b'='] => Effect::Incomplete,
            [ESC, NUL] => done!("padding"),
            [ESC, b'@'] => act("ESC @: initialise", || self.initialise(panel)),
            [ESC, b'=', device] => self.select(device),
            [ESC, ref rest @ ..] => self.glyphs.execute(panel, rest),
            _ => Effect::Undefined,
        }
    }

    pub fn shape(&self, code: u8) -> Shape {
        self.glyphs.shown(code).map_or_else(|| self.characters.shape(code), Shape::Glyph)
    }

    pub fn cell(&self, code: u8) -> Stored {
        Stored { code: Some(code), shape: Some(self.shape(code)), ..Stored::BLANK }
    }

    pub fn print(&mut self, panel: &mut Panel, code: u8, marks: Punctuation) -> Effect {
        self.cursor.print(panel, Stored { punctuation: Some(marks), ..self.cell(code) });
        Effect::Printed
    }

    pub fn initialise(&mut self, panel: &mut Panel) {
        let (fresh_panel, fresh) = Self::power_on(panel.setup);
        let glyphs = core::mem::replace(self, fresh).glyphs;
        self.glyphs = glyphs.after_reset(panel.is_contrary());
        let brightness = core::mem::replace(panel, fresh_panel).brightness;
        if panel.is_contrary() {
            panel.brightness = brightness;
        }
    }

    fn select(&mut self, device: u8) -> Effect {
        let (is_selected, devices) = match device {
            1 | b'1' => (false, "the printer"),
            2 | b'2' => (true, "the display"),
            3 | b'3' => (true, "the printer and the display"),
            parameter => return Effect::OutOfRange { name: "ESC =", parameter },
        };
        self.is_selected = is_selected;
        done!("ESC =: select {devices}")
    }
}

/// Sets a level from 1, the dimmest, to 4.
pub(super) fn dim(panel: &mut Panel, name: &'static str, parameter: u8) -> Effect {
    let 1..=4 = parameter else { return Effect::OutOfRange { name, parameter } };
    panel.brightness = LEVELS[usize::from(parameter - 1)];
    done!("{name}: brightness {}%", panel.brightness.percent())
}

pub(super) fn show_cursor(panel: &mut Panel, name: &'static str, parameter: u8) -> Effect {
    switch(name, "cursor", parameter, |is_on| {
        panel.cursor_style = if is_on { CursorStyle::Underline } else { CursorStyle::Hidden };
    })
}

/// Runs a command whose parameter is 0 for off or 1 for on.
pub(super) fn switch(
    name: &'static str,
    subject: &str,
    parameter: u8,
    set: impl FnOnce(bool),
) -> Effect {
    let (0 | 1) = parameter else { return Effect::OutOfRange { name, parameter } };
    set(parameter == 1);
    done!("{name}: {subject} {}", if parameter == 1 { "on" } else { "off" })
}
