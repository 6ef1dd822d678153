//! The controller in the glass of the Futaba 8-MD-06INKM and 16-SD-13GINK.

use core::time::Duration;
use std::boxed::Box;

use super::draw;
use crate::Glyph;
use crate::emulator::bench::{Bus, SelectSetupEnd, ThreeWireLimits};
use crate::emulator::panel::{FirstDigit, Panel, Setup};
use crate::emulator::profile::{Controller, Effect, Profile, act, done};
use crate::emulator::{Font, Level, Output};

/// How one glass is wired to its controller.
#[derive(Clone, Copy, Debug)]
pub(super) struct Glass {
    pub columns: u8,
    pub first_digit: FirstDigit,
    /// Whether the controller's output AD1 lights an underline in each digit.
    pub has_underlines: bool,
}

pub(super) const fn profile(
    power_on: fn(Setup) -> (Panel, Box<dyn Controller>),
    rom: fn(Font, u8) -> Option<char>,
    reset_pulse: Duration,
) -> Profile {
    Profile {
        power_on,
        rom,
        execution_time: |_| Duration::from_micros(2),
        start_up_time: Duration::from_millis(2),
        bus: Bus::ThreeWire(ThreeWireLimits {
            period: Duration::from_micros(2),
            pulse_width: Duration::from_nanos(700),
            data_setup: Duration::from_nanos(300),
            data_hold: Duration::from_nanos(300),
            select_setup: Duration::from_micros(1),
            select_setup_end: SelectSetupEnd::FirstRise,
            select_hold: Duration::from_micros(1),
            select_high: Duration::from_micros(1),
            reset_pulse,
        }),
    }
}

/// The text and segment RAMs are longer than either glass.
const ADDRESSES: u8 = 24;
const GLYPH_SLOTS: u8 = 8;
const DIGITS_AT_RESET: u8 = 16;
const FULL_DUTY: u8 = 240;
const UNIVERSAL_TIMING: u8 = 0x80;

impl Glass {
    pub fn power_on(self, setup: Setup) -> (Panel, Box<dyn Controller>) {
        let mut panel = Panel::new(setup, 1, self.columns, brightness(0));
        panel.output = Output::AllOff;
        panel.modes.digits = DIGITS_AT_RESET;
        panel.first_digit = self.first_digit;
        panel.cursor = panel.column_of_digit(0).unwrap_or_default();
        (0..GLYPH_SLOTS).for_each(|slot| panel.define_glyph(slot, Glyph::BLANK));
        (panel, Box::new(Interpreter { glass: self, expecting: Expecting::Command }))
    }
}

/// The percentage is rounded up, so that only level 0 counts as dark.
fn brightness(data: u8) -> Level {
    let level = data.min(FULL_DUTY);
    Level::new(level, (u16::from(level) * 100).div_ceil(FULL_DUTY.into()) as u8)
}

#[derive(Clone, Copy, Debug)]
struct Interpreter {
    glass: Glass,
    expecting: Expecting,
}

/// What the frame's next byte means.
#[derive(Clone, Copy, Debug)]
enum Expecting {
    Command,
    Text {
        address: u8,
    },
    Glyph {
        slot: u8,
    },
    Segments {
        address: u8,
    },
    IgnoredData,
    /// The datasheet's command list gives one-byte commands a second byte, of any value.
    Filler,
    EndOfFrame,
}

impl Controller for Interpreter {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        match (self.expecting, command) {
            (Expecting::Command, _) => self.open_frame(panel, command),
            (Expecting::Text { address }, &[code]) => {
                if panel.column_of_digit(address).is_some() {
                    panel.write(code);
                }
                self.expect_text(panel, (address + 1) % ADDRESSES);
                Effect::Printed
            }
            (Expecting::Glyph { slot }, _) => self.store_glyph(panel, slot, command),
            (Expecting::Segments { address }, &[outputs]) => {
                self.expecting = Expecting::Segments { address: (address + 1) % ADDRESSES };
                self.set_segments(panel, address, outputs)
            }
            (Expecting::IgnoredData, _) => done!("data, ignored"),
            (Expecting::Filler, _) => act("filler", || self.expecting = Expecting::EndOfFrame),
            _ => Effect::Undefined,
        }
    }

    fn end_frame(&mut self) {
        self.expecting = Expecting::Command;
    }

    fn assume_set_up(&mut self, panel: &mut Panel) {
        if (panel.output, panel.brightness) == (Output::AllOff, brightness(0)) {
            (panel.output, panel.brightness) = (Output::Normal, brightness(FULL_DUTY));
            panel.modes.digits = self.glass.columns;
        }
    }
}

impl Interpreter {
    fn open_frame(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        let (address, slot) = (command[0] & 0x1F, command[0] & 0x07);
        let (next, effect) = match *command {
            [0x20..=0x7F] if panel.is_standing_by && panel.is_contrary() => {
                (Expecting::IgnoredData, done!("RAM write: ignored in stand-by"))
            }
            [0x20..=0x37] => {
                self.expect_text(panel, address);
                return done!("DCRAM: text from address {address}");
            }
            [0x40..=0x5F] => (Expecting::Glyph { slot }, done!("CGRAM: glyphs from slot {slot}")),
            [0x60..=0x77] => {
                (Expecting::Segments { address }, done!("ADRAM: segments from address {address}"))
            }
            [0x80..=0x9F] => (Expecting::IgnoredData, Effect::Forbidden("URAM: grid patterns")),
            [0xE0..=0xE7] => return Effect::Incomplete,
            [0xE0..=0xE3, timing] => (Expecting::EndOfFrame, set_digits(panel, timing)),
            [0xE4..=0xE7, duty] => {
                panel.brightness = brightness(duty);
                (Expecting::EndOfFrame, done!("dimming: level {}", panel.brightness.level()))
            }
            [switch @ 0xE8..=0xEF] => (Expecting::Filler, set_switch(panel, switch)),
            _ => (Expecting::EndOfFrame, Effect::Undefined),
        };
        self.expecting = next;
        effect
    }

    /// At an address beyond the glass, the cursor shows address 0, where the text will wrap to.
    fn expect_text(&mut self, panel: &mut Panel, address: u8) {
        self.expecting = Expecting::Text { address };
        let column = panel.column_of_digit(address).or(panel.column_of_digit(0));
        panel.cursor = column.unwrap_or_default();
    }

    fn store_glyph(&mut self, panel: &mut Panel, slot: u8, columns: &[u8]) -> Effect {
        let old = panel.glyph(slot).unwrap_or(Glyph::BLANK).columns();
        let glyph = draw(|row, column| columns.get(column).unwrap_or(&old[column]) >> row & 1 == 1);
        let is_whole = columns.len() == 5;
        if is_whole || panel.is_contrary() {
            panel.define_glyph(slot, glyph);
        }
        if !is_whole {
            return Effect::Incomplete;
        }
        self.expecting = match slot + 1 {
            GLYPH_SLOTS if panel.is_contrary() => Expecting::IgnoredData,
            next => Expecting::Glyph { slot: next % GLYPH_SLOTS },
        };
        done!("store {glyph:?} at {slot:02X}h")
    }

    fn set_segments(&self, panel: &mut Panel, address: u8, outputs: u8) -> Effect {
        let column = panel.column_of_digit(address).filter(|_| self.glass.has_underlines);
        let Some(column) = column else { return done!("no segment at address {address}") };
        let is_lit = outputs & 1 == 1;
        panel.cells[usize::from(column)].is_underlined = is_lit;
        done!("{} in column {column}", if is_lit { "underline" } else { "no underline" })
    }
}

fn set_digits(panel: &mut Panel, timing: u8) -> Effect {
    panel.modes.digits = (timing & 0x0F) + 1;
    if timing & UNIVERSAL_TIMING != 0 {
        return Effect::Forbidden("display timing: with the URAM's grid patterns");
    }
    done!("display timing: {} digits", panel.modes.digits)
}

fn set_switch(panel: &mut Panel, switch: u8) -> Effect {
    match switch {
        0xE8 => act("lights: show the text", || panel.output = Output::Normal),
        0xEA => act("lights: everything off", || panel.output = Output::AllOff),
        0xE9 | 0xEB => {
            panel.output = Output::AllOn;
            Effect::Forbidden("lights: everything on")
        }
        0xEC | 0xEE => act("stand-by: off", || panel.is_standing_by = false),
        _ => act("stand-by: on", || panel.is_standing_by = true),
    }
}
