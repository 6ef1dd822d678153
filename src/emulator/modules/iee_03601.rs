//! The IEE 03601-86-080.

use core::time::Duration;
use std::boxed::Box;

use crate::CursorStyle;
use crate::emulator::bench::{Bus, ParallelLimits, WriteCycle, WritePulse};
use crate::emulator::panel::Panel;
use crate::emulator::profile::{Controller, Effect, Profile, act, done, emulated};
use crate::emulator::{Font, Level};
use crate::model::Iee03601;

emulated!(Iee03601, PROFILE);

static PROFILE: Profile = Profile {
    power_on: |setup| (Panel::new(setup, 2, COLUMNS, ONLY_BRIGHTNESS), Box::new(Interpreter)),
    rom,
    execution_time,
    start_up_time: Duration::from_millis(500),
    bus: Bus::Parallel(ParallelLimits {
        pulse: WritePulse::High,
        cycle: WriteCycle::AroundLatch,
        pulse_width: Duration::from_nanos(250),
        data_setup: Duration::ZERO,
        data_hold: Duration::from_nanos(250),
        select_margin: None,
        busy_delay: Duration::from_nanos(500),
        busy_recovery: Duration::from_micros(20),
        serial: None,
    }),
};

const LINE_FEED: u8 = 0x0A;
const CLEAR: u8 = 0x15;
const MOVE: u8 = 0x1B;
const COLUMNS: u8 = 40;
const ONLY_BRIGHTNESS: Level = Level::new(0, 100);

fn execution_time(command: &[u8]) -> Duration {
    Duration::from_micros(match command {
        [0x20..=0x7F] => 270,
        [LINE_FEED] => 525,
        [CLEAR] => 445,
        _ => 275,
    })
}

#[derive(Clone, Debug)]
struct Interpreter;

impl Controller for Interpreter {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        match *command {
            [0x08] => act("BS: move left", || retreat(panel)),
            [0x09] => act("HT: move right", || advance(panel)),
            [LINE_FEED] => act("LF: start a new bottom row", || {
                if panel.position().row == 1 {
                    panel.scroll_up();
                }
                panel.cursor = COLUMNS;
            }),
            [0x0D] => act("CR: move to the row's start", || panel.move_to_row_start()),
            [0x0E] => act("hide the cursor", || panel.cursor_style = CursorStyle::Hidden),
            [0x0F] => act("show the cursor", || panel.cursor_style = CursorStyle::BlinkingBlock),
            [CLEAR] => act("erase and move home", || {
                panel.erase();
                panel.cursor = 0;
            }),
            [0x16] => act("move home", || panel.cursor = 0),
            [MOVE] => Effect::Incomplete,
            [MOVE, address @ ..=0x4F] => done!("ESC: {}", panel.move_to(address)),
            [MOVE, parameter] => Effect::OutOfRange { name: "ESC", parameter },
            [code @ 0x20..=0x7F] => {
                panel.write(code);
                advance(panel);
                Effect::Printed
            }
            _ => Effect::Undefined,
        }
    }
}

fn advance(panel: &mut Panel) {
    if !(panel.is_contrary() && panel.position().column == COLUMNS - 1) {
        panel.step_right();
    }
}

fn retreat(panel: &mut Panel) {
    if !(panel.is_contrary() && panel.position().column == 0) {
        panel.step_left();
    }
}

fn rom(_: Font, code: u8) -> Option<char> {
    match code {
        b' '..=b'~' => Some(code.into()),
        0x7F => Some('█'),
        _ => None,
    }
}
