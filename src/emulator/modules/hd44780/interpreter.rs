//! Runs the pairs of the serial form: a start byte, then an instruction or data.

use core::time::Duration;

use super::glyph_ram::{self, GlyphRam};
use super::text_ram::{Direction, TextRam};
use super::{Part, rom};
use crate::Position;
use crate::emulator::cell::Shape;
use crate::emulator::panel::{Panel, Setup, Stored};
use crate::emulator::profile::{Controller, Effect, done};
use crate::emulator::{Font, Level, Output, Report, WriteMode};
use crate::model::hd44780::{Dimming, Rom};

const INSTRUCTION: u8 = 0xF8;
const DATA: u8 = 0xFA;
const READ_STATUS: u8 = 0xFC;
const READ_DATA: u8 = 0xFE;
pub(super) const CLEAR: u8 = 0x01;

/// The address counter.
#[derive(Clone, Copy, Debug)]
pub(super) enum Counter {
    /// An index of [`TextRam`].
    Text(u8),
    Glyph(u8),
}

#[derive(Clone, Debug)]
pub(super) struct Interpreter {
    pub part: Part,
    pub dimming: Dimming,
    rom: Rom,
    pub text: TextRam,
    glyphs: GlyphRam,
    pub counter: Counter,
    pub entry_direction: Direction,
    pub shifts_on_entry: bool,
    is_fresh: bool,
    pub expects_brightness: bool,
}

impl Controller for Interpreter {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        let effect = match *command {
            [INSTRUCTION | DATA] => return Effect::Incomplete,
            [READ_STATUS] => return Effect::Polled,
            [READ_DATA] => {
                self.expects_brightness = false;
                self.step(panel, self.entry_direction);
                done!("read data, which moves the address")
            }
            [INSTRUCTION, instruction] => self.instruct(panel, instruction),
            [DATA, data] => self.write(panel, data),
            _ => return Effect::Undefined,
        };
        self.paint(panel);
        self.check_first_write(command).unwrap_or(effect)
    }

    fn execution_time(&self, panel: &Panel, command: &[u8], _: Duration) -> Duration {
        match command {
            _ if !self.part.can_be_busy => Duration::ZERO,
            // Noritake's application note waits far longer than its datasheet asks.
            [INSTRUCTION, CLEAR] if panel.is_contrary() => Duration::from_micros(2300),
            [INSTRUCTION, CLEAR] => Duration::from_micros(100),
            [INSTRUCTION | DATA, _] | [READ_DATA] => Duration::from_nanos(666),
            _ => Duration::ZERO,
        }
    }

    fn own_shape(&self, _: Font, code: u8) -> Option<Shape> {
        self.glyphs.shape(code).or_else(|| rom::character(self.rom, code).map(Shape::Character))
    }

    fn assume_set_up(&mut self, panel: &mut Panel) {
        if core::mem::take(&mut self.is_fresh) {
            panel.output = Output::Normal;
        }
    }
}

impl Interpreter {
    pub fn power_on(part: Part, setup: Setup, rows: u8, columns: u8) -> (Panel, Self) {
        let interpreter = Self {
            part,
            dimming: setup.variant.dimming,
            rom: setup.variant.rom,
            text: TextRam::BLANK,
            glyphs: GlyphRam::UNDEFINED,
            counter: Counter::Text(0),
            entry_direction: Direction::Right,
            shifts_on_entry: false,
            is_fresh: true,
            expects_brightness: false,
        };
        let mut panel = Panel::new(setup, rows, columns, interpreter.brightness(0));
        panel.output = Output::AllOff;
        (panel, interpreter)
    }

    fn check_first_write(&mut self, command: &[u8]) -> Option<Effect> {
        let [start, byte] = *command else { return None };
        let is_first = core::mem::take(&mut self.is_fresh);
        let is_function_set = matches!((start, byte), (INSTRUCTION, 0x20..=0x3F));
        (is_first && !is_function_set && self.part.needs_function_set_first).then(|| {
            let description = "FORBIDDEN: Function Set must come first after power-on";
            Effect::Faulty(Report::Forbidden { command: byte }, description.into())
        })
    }

    fn write(&mut self, panel: &mut Panel, data: u8) -> Effect {
        if core::mem::take(&mut self.expects_brightness) {
            panel.brightness = self.brightness(data);
            if panel.is_contrary() {
                self.step(panel, self.entry_direction);
            }
            return done!("brightness {}%", panel.brightness.percent());
        }
        let effect = match self.counter {
            Counter::Glyph(address) => Effect::Done(self.glyphs.write(address, data).into()),
            Counter::Text(index) => {
                self.text.codes[usize::from(index)] = data;
                if self.shifts_on_entry {
                    self.text.shift_display(self.entry_direction.opposite());
                }
                Effect::Printed
            }
        };
        self.step(panel, self.entry_direction);
        effect
    }

    pub fn step(&mut self, panel: &Panel, direction: Direction) {
        self.counter = match self.counter {
            Counter::Glyph(address) => Counter::Glyph(direction.step(address, glyph_ram::SIZE)),
            Counter::Text(index) if panel.is_contrary() && !self.part.surely_runs_on => {
                Counter::Text(self.text.step_within_line(index, direction))
            }
            Counter::Text(index) => Counter::Text(TextRam::step_through_lines(index, direction)),
        };
    }

    /// The two low bits count down from the brightest level.
    pub fn brightness(&self, bits: u8) -> Level {
        let level = 3 - bits % 4;
        let step = if self.dimming == Dimming::DataByteTo200 { 50 } else { 25 };
        Level::new(level, step * (level + 1))
    }

    pub fn position(&self, panel: &Panel) -> Position {
        match self.counter {
            Counter::Text(index) => self.text.position(index, panel.rows, panel.columns),
            Counter::Glyph(address) => Position { row: panel.rows, column: address },
        }
    }

    /// Copies the part of the RAM that the glass shows to the panel.
    fn paint(&self, panel: &mut Panel) {
        let (columns, is_contrary) = (panel.columns, panel.is_contrary());
        for (address, cell) in (0..).zip(&mut panel.cells) {
            let position = Position { row: address / columns, column: address % columns };
            let code = self.text.shown(position, columns).unwrap_or(b' ');
            let dots_below = self.glyphs.eighth_row(code, is_contrary);
            let is_underlined = self.part.eighth_row.is_lit_by(dots_below);
            *cell = Stored { code: Some(code), is_underlined, ..Stored::BLANK };
        }
        panel.ram_cursor = Some(self.position(panel));
        panel.modes.write_mode = match (self.shifts_on_entry, self.entry_direction) {
            (false, Direction::Right) => WriteMode::Increment,
            (true, Direction::Right) => WriteMode::HorizontalScroll,
            (_, Direction::Left) => WriteMode::Decrement,
        };
    }
}
