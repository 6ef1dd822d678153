//! The Samsung 20S401DA1.
//!
//! Its sheet describes the controls as if the module had one row. `Unknowns::Likely` treats all 80
//! cells as that row, and `Unknowns::Contrary` each row by itself.

use core::time::Duration;
use std::boxed::Box;

use super::commands::{self, BS, CR, DC1, DC2, DC3, DC4, DC7, HT, LF, START_UP_TIME};
use super::rom::rom;
use super::samsung_40s203::BUS;
use super::span::Span;
use crate::CursorStyle::Hidden;
use crate::emulator::WriteMode::{self, HorizontalScroll, Increment, Overwrite};
use crate::emulator::panel::{Panel, Setup};
use crate::emulator::profile::{Controller, Effect, Profile, act, emulated};
use crate::model::Samsung20S401;

emulated!(Samsung20S401, PROFILE);

static PROFILE: Profile = Profile {
    power_on: |setup| (fresh_panel(setup), Box::new(Interpreter::default())),
    rom,
    execution_time: |_| Duration::from_micros(750),
    start_up_time: START_UP_TIME,
    bus: BUS,
};

fn fresh_panel(setup: Setup) -> Panel {
    commands::fresh_panel(setup, 4, 20, Hidden)
}

#[derive(Clone, Debug, Default)]
struct Interpreter {
    /// The line's last cell was written, and the cursor has not moved since.
    line_full: bool,
}

impl Controller for Interpreter {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        let line = line(panel);
        let effect = match *command {
            [code] if commands::is_character(panel, code) => self.print(panel, code),
            [BS] => act("BS: move left", || line.step_left(panel)),
            [HT] => act("HT: move right", || tab(panel)),
            [LF] if !panel.is_contrary() => act("LF: erase", || panel.erase()),
            [CR] if panel.is_contrary() => act("CR: move home", || panel.cursor = 0),
            [DC1] => act("DC1: wrap at the end", || select(panel, Increment)),
            [DC2] => act("DC2: overwrite at the end", || select(panel, Overwrite)),
            [DC3] => act("DC3: scroll left at the end", || {
                panel.modes.write_mode = HorizontalScroll;
            }),
            [DC4] => act("DC4: hide the cursor", || panel.cursor_style = Hidden),
            [DC7] => act("DC7: hide the cursor", || panel.cursor_style = Hidden),
            _ => commands::execute(panel, command, fresh_panel),
        };
        self.line_full &= panel.cursor == line.last && !commands::is_move_to(command);
        effect
    }
}

impl Interpreter {
    fn print(&mut self, panel: &mut Panel, code: u8) -> Effect {
        let line = line(panel);
        let is_at_end = panel.cursor == line.last;
        let shifts = if panel.is_contrary() { self.line_full } else { is_at_end };
        if shifts && panel.modes.write_mode == HorizontalScroll {
            line.shift_left(panel);
        }
        panel.write(code);
        advance(panel);
        self.line_full = is_at_end;
        Effect::Printed
    }
}

fn line(panel: &Panel) -> Span {
    if panel.is_contrary() { Span::cursors_row(panel) } else { Span::whole_display(panel) }
}

fn advance(panel: &mut Panel) {
    let line = line(panel);
    if line.step_right(panel) && panel.modes.write_mode == Increment {
        panel.cursor = line.first;
    }
}

fn tab(panel: &mut Panel) {
    let line = line(panel);
    if panel.cursor == line.last && panel.modes.write_mode == HorizontalScroll {
        line.shift_left(panel);
    }
    advance(panel);
}

/// Section 5.2.9: leaving DC3 at the end of the line moves the cursor to its start.
fn select(panel: &mut Panel, mode: WriteMode) {
    let line = line(panel);
    if panel.cursor == line.last && panel.modes.write_mode == HorizontalScroll {
        panel.cursor = line.first;
    }
    panel.modes.write_mode = mode;
}
