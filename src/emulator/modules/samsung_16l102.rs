//! The Samsung 16L102DA4.

use core::time::Duration;
use std::boxed::Box;

use super::{draw, look_up};
use crate::Punctuation;
use crate::emulator::bench::{Bus, SelectSetupEnd, ThreeWireLimits};
use crate::emulator::panel::{Panel, Setup, Stored};
use crate::emulator::profile::{Controller, Effect, Profile, act, done, emulated};
use crate::emulator::{Font, Level, Output};
use crate::model::Samsung16L102;

emulated!(Samsung16L102, PROFILE);

static PROFILE: Profile = Profile {
    power_on,
    rom,
    execution_time: |_| Duration::from_micros(8),
    start_up_time: Duration::from_nanos(300),
    bus: Bus::ThreeWire(ThreeWireLimits {
        period: Duration::from_micros(1),
        pulse_width: Duration::from_nanos(300),
        data_setup: Duration::from_nanos(300),
        data_hold: Duration::from_nanos(300),
        select_setup: Duration::from_nanos(300),
        select_setup_end: SelectSetupEnd::FirstEdge,
        select_hold: Duration::from_micros(16),
        select_high: Duration::from_nanos(300),
        reset_pulse: Duration::from_nanos(250),
    }),
};

const DIGITS: u8 = 16;
const GLYPH_SLOTS: u8 = 8;
const PERCENT: [u8; 8] = [50, 56, 62, 69, 75, 81, 87, 94];

fn power_on(setup: Setup) -> (Panel, Box<dyn Controller>) {
    let mut panel = Panel::new(setup, 1, DIGITS, brightness(0));
    panel.cells.fill(Stored::UNDEFINED);
    panel.output = Output::AllOff;
    panel.marks = Punctuation::COMMA;
    (panel, Box::new(Expecting::Command))
}

fn brightness(level: u8) -> Level {
    Level::new(level, PERCENT[usize::from(level)])
}

/// What the frame's next byte means.
#[derive(Clone, Copy, Debug)]
enum Expecting {
    Command,
    Text,
    Glyph { slot: u8 },
    Marks { column: u8 },
    EndOfFrame,
}

impl Controller for Expecting {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        match (*self, command) {
            (Self::Command, &[byte]) => self.open_frame(panel, byte),
            (Self::Text, &[code]) => {
                panel.write(code);
                panel.step_right();
                Effect::Printed
            }
            (Self::Glyph { slot }, [_, _, _, _, _]) => {
                let glyph = draw(|row, column| command[column] >> row & 1 == 1);
                panel.define_glyph(slot, glyph);
                *self = Self::Glyph { slot: (slot + 1) % GLYPH_SLOTS };
                done!("store {glyph:?} at {slot:02X}h")
            }
            (Self::Glyph { .. }, _) => Effect::Incomplete,
            (Self::Marks { column }, &[bits]) => {
                let (marks, name) = match bits & 0b11 {
                    0b00 => (Punctuation::empty(), "no mark"),
                    0b01 => (Punctuation::DOT, "dot"),
                    0b10 => (Punctuation::TAIL, "tail"),
                    _ => (Punctuation::COMMA, "comma"),
                };
                panel.cells[usize::from(column)].punctuation = Some(marks);
                *self = Self::Marks { column: (column + 1) % DIGITS };
                done!("{name} after column {column}")
            }
            _ => Effect::Undefined,
        }
    }

    fn end_frame(&mut self) {
        *self = Self::Command;
    }
}

impl Expecting {
    fn open_frame(&mut self, panel: &mut Panel, byte: u8) -> Effect {
        let (column, three_bits) = (byte & 0x0F, byte & 0x07);
        *self = Self::EndOfFrame;
        match byte >> 4 {
            0x1 => {
                *self = Self::Text;
                done!("DP: {}", panel.move_to(column))
            }
            0x2 => {
                *self = Self::Glyph { slot: three_bits };
                done!("UDF: glyphs from slot {three_bits}")
            }
            0x3 => {
                *self = Self::Marks { column };
                done!("CMDP: marks from column {column}")
            }
            // Only the controller's datasheet has this command. Its ports cannot drive the tube.
            0x4 => done!("set the controller's output ports to {:02b}", byte & 0b11),
            0x5 => {
                panel.brightness = brightness(three_bits);
                done!("DIM: brightness {}%", panel.brightness.percent())
            }
            0x6 => {
                panel.modes.digits = if three_bits == 0 { DIGITS } else { 8 + three_bits };
                done!("DLNG: {} digits", panel.modes.digits)
            }
            0x7 => match byte & 0b11 {
                0b00 => act("ALL: show the text", || panel.output = Output::Normal),
                0b01 => act("ALL: everything off", || panel.output = Output::AllOff),
                _ => act("ALL: everything on", || panel.output = Output::AllOn),
            },
            _ => Effect::Undefined,
        }
    }
}

fn rom(_: Font, code: u8) -> Option<char> {
    match code {
        ..b' ' => look_up(&SYMBOLS, 0x00, code),
        b' '..=b'~' => Some(code.into()),
        0x7F => Some('▒'),
        0x80.. => look_up(&UPPER_HALF, 0x80, code),
    }
}

/// From 00h. The first eight codes are the user glyphs.
#[rustfmt::skip]
const SYMBOLS: [&str; 2] = [
    "????????≤≥≠≒‖≡⊥?",
    "αβΓπΣσμτΦΘΩδ∞φ∈∩",
];

/// From 80h.
#[rustfmt::skip]
const UPPER_HALF: [&str; 8] = [
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜø£Ø×ƒ",
    "áíóúñÑªº¿Ĳĳ½¼¡«»",
    "БГДЖЗÁÂÀИЙЛПУ¢¥Ф",
    "ЦЧШЩЪЫãÃЭЮЯ◊ĄĆĘ¤",
    "ðÐÊËÈŃÍÎÏŚŻ█ŹŁÌ?",
    "ÓßÔÒõÕµþÞÚÛÙýÝČĚ",
    "Ř±Š¾¶§÷Ů°Ž?¹³²∽▒",
];
