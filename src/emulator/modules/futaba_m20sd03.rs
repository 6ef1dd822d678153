//! The Futaba M20SD03GS.

use core::time::Duration;
use std::boxed::Box;

use super::look_up;
use crate::emulator::bench::{
    Bus, ParallelLimits, SerialBusy, SerialInput, WriteCycle, WritePulse,
};
use crate::emulator::panel::{Panel, Setup};
use crate::emulator::profile::{Controller, Effect, Profile, act, done, emulated};
use crate::emulator::{Font, Level, WriteMode};
use crate::model::FutabaM20SD03;
use crate::{Parity, UartSettings};

emulated!(FutabaM20SD03, PROFILE);

static PROFILE: Profile = Profile {
    power_on: |setup| (fresh_panel(setup), Box::new(Interpreter::default())),
    rom,
    // No times are published: these are the waits that drivers use for a related module.
    execution_time: |command| Duration::from_millis(if command == [RST] { 100 } else { 2 }),
    start_up_time: Duration::from_millis(500),
    bus: Bus::Parallel(ParallelLimits {
        pulse: WritePulse::Low,
        cycle: WriteCycle::AroundLatch,
        pulse_width: Duration::from_nanos(50),
        data_setup: Duration::from_nanos(50),
        data_hold: Duration::from_nanos(50),
        select_margin: Some(Duration::from_nanos(50)),
        busy_delay: Duration::from_nanos(50),
        busy_recovery: Duration::from_nanos(250),
        serial: Some(SerialInput {
            factory: UartSettings::new(9600, Parity::None),
            // Section 4-2-1, t(WAIT).
            busy: SerialBusy::ForbidsStartBit,
        }),
    }),
};

const DIM: u8 = 0x04;
const DP: u8 = 0x10;
const RST: u8 = 0x1F;
const LAST: u8 = 19;
const FULL_BRIGHTNESS: Level = Level::new(3, 100);

fn fresh_panel(setup: Setup) -> Panel {
    let mut panel = Panel::new(setup, 1, LAST + 1, FULL_BRIGHTNESS);
    panel.modes.write_mode = WriteMode::AutoCarriageReturn;
    panel
}

#[derive(Clone, Debug, Default)]
struct Interpreter {
    /// The last cell was written and the cursor has not moved since.
    line_full: bool,
}

impl Controller for Interpreter {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        use WriteMode::{AutoCarriageReturn, HorizontalScroll, Overwrite};
        match *command {
            [DIM | DP] => Effect::Incomplete,
            [DIM, data] => dim(panel, data),
            [0x08] => act("BS: move left", || {
                self.line_full = false;
                panel.cursor = panel.cursor.saturating_sub(1);
            }),
            [0x09] => act("HT: move right", || panel.cursor = LAST.min(panel.cursor + 1)),
            [0x0A] => act("LF: erase", || panel.erase()),
            [0x0D] => act("CR: erase and move home", || self.start_line(panel)),
            [DP, address @ ..=LAST] => {
                self.line_full = false;
                done!("DP: {}", panel.move_to(address))
            }
            [DP, parameter] => Effect::OutOfRange { name: "DP", parameter },
            [0x11] => act("DC1: start a new line at the end", || {
                panel.modes.write_mode = AutoCarriageReturn;
                if !panel.is_contrary() {
                    self.start_line(panel);
                }
            }),
            [0x12] => act("DC2: overwrite at the end", || panel.modes.write_mode = Overwrite),
            [0x13] => act("DC3: scroll at the end", || panel.modes.write_mode = HorizontalScroll),
            [RST] => act("RST: reset", || {
                self.line_full = false;
                *panel = fresh_panel(panel.setup);
            }),
            [code @ b' '..=0xFF] => self.print(panel, code),
            _ => Effect::Undefined,
        }
    }
}

impl Interpreter {
    fn start_line(&mut self, panel: &mut Panel) {
        self.line_full = false;
        panel.erase();
        panel.cursor = 0;
    }

    fn print(&mut self, panel: &mut Panel, code: u8) -> Effect {
        let shifts = self.line_full || (panel.is_contrary() && panel.cursor == LAST);
        match panel.modes.write_mode {
            WriteMode::AutoCarriageReturn if self.line_full => self.start_line(panel),
            WriteMode::HorizontalScroll if shifts => panel.shift_out(1),
            _ => {}
        }
        panel.write(code);
        self.line_full = panel.cursor == LAST;
        panel.cursor = LAST.min(panel.cursor + 1);
        Effect::Printed
    }
}

fn dim(panel: &mut Panel, data: u8) -> Effect {
    panel.brightness = match data {
        0x20 => Level::new(0, 20),
        0x40 => Level::new(1, 40),
        0x60 => Level::new(2, 60),
        0xFF => FULL_BRIGHTNESS,
        parameter => return Effect::OutOfRange { name: "DIM", parameter },
    };
    done!("DIM: brightness {}%", panel.brightness.percent())
}

fn rom(_: Font, code: u8) -> Option<char> {
    match code {
        b' '..=b'~' => Some(code.into()),
        0x7F => Some('█'),
        _ => look_up(&UPPER_HALF, 0x80, code),
    }
}

/// From 80h, after the chart of the related M204SD01A.
#[rustfmt::skip]
const UPPER_HALF: [&str; 8] = [
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
    "áíóúñÑªº¿⌐¬½¼¡«»",
    "αβγΔεηθλμπρστφΩΣ",
    "§??∫??²³ˣ√±  ???",
    "ÀÈÙËÏÂÊÎÔÛБГДЖЗИ",
    "ЙЛПУФЦЧШЩЪЫЭЮЯ °",
    "≤≥≠⊥∞∽≡⊕⊖←→⇤⇥‖  ",
];
