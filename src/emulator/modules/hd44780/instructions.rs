//! The eight instructions. The highest bit that is set names one.

use std::format;
use std::string::String;

use super::glyph_ram::{self, EighthRow};
use super::interpreter::{CLEAR, Counter, Interpreter};
use super::text_ram::{Direction, Lines, TextRam};
use crate::emulator::panel::Panel;
use crate::emulator::profile::{Effect, act, done};
use crate::emulator::{Output, Report};
use crate::model::hd44780::Dimming;
use crate::{CursorStyle, Position};

impl Interpreter {
    pub(super) fn instruct(&mut self, panel: &mut Panel, instruction: u8) -> Effect {
        let bit = |number: u8| instruction >> number & 1 == 1;
        let direction = |number| if bit(number) { Direction::Right } else { Direction::Left };
        self.expects_brightness = false;
        match instruction {
            0x00 => Effect::Undefined,
            CLEAR => act("Clear: erase and move home", || {
                self.text = TextRam { lines: self.text.lines, ..TextRam::BLANK };
                (self.counter, self.entry_direction) = (Counter::Text(0), Direction::Right);
            }),
            0x02..=0x03 => act("Home: move home and undo any shift", || {
                (self.counter, self.text.shift) = (Counter::Text(0), 0);
            }),
            0x04..=0x07 => {
                (self.entry_direction, self.shifts_on_entry) = (direction(1), bit(0));
                let shift = if bit(0) { ", and shift the display" } else { "" };
                done!("Entry Mode: write to the {}{shift}", direction(1).name())
            }
            0x08..=0x0F => self.control_display(panel, [bit(2), bit(1), bit(0)]),
            0x10..=0x17 => {
                self.move_cursor(panel, direction(2));
                done!("Shift: move {}", direction(2).name())
            }
            0x18..=0x1F => {
                self.text.shift_display(direction(2));
                if self.part.shift_moves_address {
                    self.move_cursor(panel, direction(2));
                }
                done!("Shift: shift the display {}", direction(2).name())
            }
            0x20..=0x3F => {
                let width = if bit(4) { 8 } else { 4 };
                let lines = if bit(3) { Lines::Two } else { Lines::One };
                done!("Function Set: {width}-bit{}", self.set_function(panel, lines, instruction))
            }
            0x40..=0x7F => {
                let address = instruction - 0x40;
                self.counter = Counter::Glyph(address);
                done!("CGRAM address: {}", glyph_ram::describe(address))
            }
            0x80..=0xFF => self.set_text_address(panel, instruction),
        }
    }

    fn control_display(&self, panel: &mut Panel, [is_on, underlines, blinks]: [bool; 3]) -> Effect {
        panel.output = if is_on { Output::Normal } else { Output::AllOff };
        panel.cursor_style = if blinks {
            CursorStyle::BlinkingBlock
        } else if underlines && self.part.eighth_row != EighthRow::Absent {
            CursorStyle::Underline
        } else {
            CursorStyle::Hidden
        };
        let [display, cursor, blink] =
            [is_on, underlines, blinks].map(|is_set| if is_set { "on" } else { "off" });
        done!("Display Control: display {display}, cursor {cursor}, blink {blink}")
    }

    /// Leaves the counter pointing at text, also if it pointed at a glyph.
    fn move_cursor(&mut self, panel: &Panel, direction: Direction) {
        if let Counter::Glyph(address) = self.counter {
            self.point_at_text(address);
        }
        self.step(panel, direction);
    }

    /// Returns the rest of the description.
    fn set_function(&mut self, panel: &mut Panel, lines: Lines, instruction: u8) -> String {
        if self.dimming != Dimming::FunctionSet {
            self.expects_brightness = true;
            return String::new();
        }
        let before = self.text.clone();
        self.text.lines = lines;
        if let Counter::Text(index) = self.counter {
            self.point_at_text(before.address(index));
        }
        panel.brightness = self.brightness(instruction);
        let lines = if lines == Lines::One { "one line" } else { "two lines" };
        format!(", {lines}, brightness {}%", panel.brightness.percent())
    }

    fn set_text_address(&mut self, panel: &Panel, instruction: u8) -> Effect {
        let address = instruction - 0x80;
        let exists = self.text.index(address).is_ok();
        if exists || !panel.is_contrary() {
            self.point_at_text(address);
        }
        let Position { row, column } = self.position(panel);
        let hidden = if row < panel.rows && column < panel.columns { "" } else { " (hidden)" };
        let place = format!("row {row}, column {column}{hidden}");
        if exists {
            return done!("DDRAM address: move to {place}");
        }
        let description =
            format!("FORBIDDEN: there is no address {address:02X}h; guessing {place}");
        Effect::Faulty(Report::Forbidden { command: instruction }, description)
    }

    fn point_at_text(&mut self, address: u8) {
        let (Ok(index) | Err(index)) = self.text.index(address);
        self.counter = Counter::Text(index);
    }
}
