//! The Noritake CU40026-TW200A.

use core::time::Duration;
use std::boxed::Box;
use std::collections::BTreeSet;

use super::commands::{self, BS, CLR, CT0, DC1, DC2, DC3, ESC, HOME, HT, LF, START_UP_TIME};
use super::rom::rom;
use super::span::Span;
use crate::emulator::Font;
use crate::emulator::WriteMode::{HorizontalScroll, VerticalScroll};
use crate::emulator::bench::{
    Bus, ParallelLimits, SerialBusy, SerialInput, WriteCycle, WritePulse,
};
use crate::emulator::cell::Shape;
use crate::emulator::panel::{Panel, Setup};
use crate::emulator::profile::{Controller, Effect, Profile, act, done, emulated};
use crate::model::NoritakeCU40026;
use crate::{CursorStyle, Parity, UartSettings};

emulated!(NoritakeCU40026, PROFILE);

static PROFILE: Profile = Profile {
    power_on: |setup| (fresh_panel(setup), Box::new(Interpreter::default())),
    rom,
    execution_time: |command| match command {
        [CLR] => Duration::from_micros(900),
        [CAN] => Duration::from_micros(300),
        [ESC, b'I'] => Duration::from_micros(1400),
        _ => PLAIN_TIME,
    },
    start_up_time: START_UP_TIME,
    bus: Bus::Parallel(ParallelLimits {
        pulse: WritePulse::Low,
        cycle: WriteCycle::AroundPulse,
        pulse_width: Duration::from_nanos(160),
        data_setup: Duration::from_nanos(100),
        data_hold: Duration::from_nanos(10),
        select_margin: Some(Duration::ZERO),
        busy_delay: Duration::from_nanos(200),
        busy_recovery: Duration::from_micros(2),
        serial: Some(SerialInput {
            factory: UartSettings::new(19_200, Parity::Even),
            busy: SerialBusy::RisesLate {
                quick: Duration::from_micros(10),
                flickerless: Duration::from_micros(800),
            },
        }),
    }),
};

const CAN: u8 = 0x0F;
const EUR: u8 = 0x1A;
const EURO_SIGN: u8 = 0xAD;
/// The bit UL in the last byte of a glyph.
const UNDERLINE: u8 = 0x08;

const PLAIN_TIME: Duration = Duration::from_micros(200);
const SCROLL_UP_TIME: Duration = Duration::from_micros(1000);
const SCROLL_LEFT_TIME: Duration = Duration::from_micros(300);
/// The sheet gives "2 to 15 times".
const FLICKERLESS_FACTOR: u32 = 15;

fn fresh_panel(setup: Setup) -> Panel {
    let mut panel = commands::fresh_panel(setup, 2, 40, CursorStyle::Underline);
    panel.surely_mixes_fonts = true;
    panel
}

#[derive(Clone, Debug, Default)]
struct Interpreter {
    /// In DC3, the cursor is past the end of its row. `Panel::cursor` stays on the last cell.
    overflowed: bool,
    has_euro_sign: bool,
    /// The codes whose latest glyph had the underline.
    underlined: BTreeSet<u8>,
}

impl Controller for Interpreter {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        let (row, scrolls_left) = (Span::cursors_row(panel), scrolls_left(panel));
        let effect = match *command {
            [code] if commands::is_character(panel, code) => self.print(panel, code),
            [BS] if scrolls_left => act("BS: move left", || {
                if !core::mem::take(&mut self.overflowed) || panel.is_contrary() {
                    row.step_left(panel);
                }
            }),
            [HT] if scrolls_left => act("HT: move right", || {
                self.make_room(panel);
                self.overflowed = row.step_right(panel);
            }),
            [LF] if scrolls_left => done!("LF: ignored after DC3"),
            [HOME] => act("FF: move home", || panel.cursor = 0),
            [CAN] => act("CAN: erase the row", || row.erase(panel)),
            [DC1 | DC2] => {
                if core::mem::take(&mut self.overflowed) && panel.is_contrary() {
                    panel.cursor = row.first;
                }
                commands::execute(panel, command, fresh_panel)
            }
            [DC3] => act("DC3: scroll left at a row's end", || {
                panel.modes.write_mode = HorizontalScroll;
            }),
            [CT0] => {
                self.has_euro_sign = false;
                commands::execute(panel, command, fresh_panel)
            }
            [EUR] => act("EUR: euro sign at ADh of CT0", || {
                self.has_euro_sign = true;
                if panel.is_contrary() {
                    panel.modes.font = Font::Western;
                }
            }),
            [ESC, b'C', code, _, _, _, _, last] => {
                let effect = commands::execute(panel, command, fresh_panel);
                self.store_underline(panel, code, last);
                effect
            }
            [ESC, b'S'] => act("ESC S: flickerless mode", || panel.modes.flickerless = true),
            [ESC, b'I'] => act("ESC I: initialise", || {
                (*panel, *self) = (fresh_panel(panel.setup), Self::default());
            }),
            _ => commands::execute(panel, command, fresh_panel),
        };
        self.overflowed &= panel.cursor == row.last && !commands::is_move_to(command);
        effect
    }

    fn execution_time(&self, panel: &Panel, command: &[u8], listed: Duration) -> Duration {
        let quick = match *command {
            [code] if code == HT || commands::is_character(panel, code) => self.advance_time(panel),
            [LF] if panel.modes.write_mode == VerticalScroll && panel.position().row == 1 => {
                SCROLL_UP_TIME
            }
            _ => listed,
        };
        if panel.modes.flickerless { quick * FLICKERLESS_FACTOR } else { quick }
    }

    fn own_shape(&self, font: Font, code: u8) -> Option<Shape> {
        let is_replaced = self.has_euro_sign && (font, code) == (Font::Western, EURO_SIGN);
        is_replaced.then_some(Shape::Character('€'))
    }
}

impl Interpreter {
    fn print(&mut self, panel: &mut Panel, code: u8) -> Effect {
        self.make_room(panel);
        panel.cells[usize::from(panel.cursor)].is_underlined = self.is_underlined(panel, code);
        if !scrolls_left(panel) {
            return commands::execute(panel, &[code], fresh_panel);
        }
        panel.write(code);
        self.overflowed = Span::cursors_row(panel).step_right(panel);
        Effect::Printed
    }

    fn make_room(&self, panel: &mut Panel) {
        if self.overflowed {
            Span::cursors_row(panel).shift_left(panel);
        }
    }

    fn store_underline(&mut self, panel: &mut Panel, code: u8, last_byte: u8) {
        if last_byte & UNDERLINE == 0 {
            self.underlined.remove(&code);
        } else {
            self.underlined.insert(code);
        }
        if !panel.is_contrary() {
            for address in 0..panel.cells.len() {
                let shown = panel.cells[address].code;
                panel.cells[address].is_underlined =
                    shown.is_some_and(|code| self.is_underlined(panel, code));
            }
        }
    }

    fn is_underlined(&self, panel: &Panel, code: u8) -> bool {
        self.underlined.contains(&code) && panel.glyph(code).is_some()
    }

    fn advance_time(&self, panel: &Panel) -> Duration {
        match panel.modes.write_mode {
            VerticalScroll if panel.cursor == panel.last_address() => SCROLL_UP_TIME,
            HorizontalScroll if self.overflowed => SCROLL_LEFT_TIME,
            _ => PLAIN_TIME,
        }
    }
}

fn scrolls_left(panel: &Panel) -> bool {
    panel.modes.write_mode == HorizontalScroll
}
