//! The commands of the family, as the 40S203DA3 runs them.

use core::time::Duration;

use crate::emulator::modules::draw;
use crate::emulator::panel::{Panel, Setup};
use crate::emulator::profile::{Effect, act, done};
use crate::emulator::{Font, Level, WriteMode};
use crate::{CursorStyle, Position};

pub(super) const BS: u8 = 0x08;
pub(super) const HT: u8 = 0x09;
pub(super) const LF: u8 = 0x0A;
pub(super) const HOME: u8 = 0x0C;
pub(super) const CR: u8 = 0x0D;
pub(super) const CLR: u8 = 0x0E;
pub(super) const DC1: u8 = 0x11;
pub(super) const DC2: u8 = 0x12;
pub(super) const DC3: u8 = 0x13;
pub(super) const DC4: u8 = 0x14;
pub(super) const DC5: u8 = 0x15;
pub(super) const DC6: u8 = 0x16;
pub(super) const DC7: u8 = 0x17;
pub(super) const CT0: u8 = 0x18;
pub(super) const CT1: u8 = 0x19;
pub(super) const ESC: u8 = 0x1B;

const LAST_ADDRESS: u8 = 0x4F;
const MOST_GLYPHS: usize = 16;
const BLINK_STEP: Duration = Duration::from_millis(30);

/// No datasheet of the family gives this time: it is a guess on the safe side.
pub(super) const START_UP_TIME: Duration = Duration::from_millis(500);

pub(super) fn fresh_panel(setup: Setup, rows: u8, columns: u8, cursor: CursorStyle) -> Panel {
    let mut panel = Panel::new(setup, rows, columns, brightness(0xFF));
    panel.cursor_style = cursor;
    panel.modes.font = setup.font_jumper;
    panel.modes.blink_period = Some(BLINK_STEP * 20);
    panel
}

/// Whether `code` is printed. A glyph takes precedence over the control at its code, ESC included.
pub(super) fn is_character(panel: &Panel, code: u8) -> bool {
    code >= b' ' || panel.glyph(code).is_some()
}

/// Whether `command` is an ESC H that the module obeys.
pub(super) fn is_move_to(command: &[u8]) -> bool {
    matches!(command, [ESC, b'H', ..=LAST_ADDRESS])
}

/// `fresh` gives the module's state after power-on.
pub(super) fn execute(panel: &mut Panel, command: &[u8], fresh: fn(Setup) -> Panel) -> Effect {
    match *command {
        [code] if is_character(panel, code) => {
            panel.write(code);
            advance(panel);
            Effect::Printed
        }
        // Hosts pad with 00h to finish a half-sent command, so it is not reported.
        [0x00] | [ESC, 0x00] => done!("padding"),
        [ESC, b'I'] => act("ESC I: initialise", || initialise(panel, fresh(panel.setup))),
        [ESC, ref rest @ ..] => escape(panel, rest),
        [code] => control(panel, code),
        _ => Effect::Undefined,
    }
}

fn brightness(data: u8) -> Level {
    let level = data / 0x40;
    Level::new(level, 25 * (level + 1))
}

fn control(panel: &mut Panel, code: u8) -> Effect {
    use CursorStyle::{BlinkingBlock, BlinkingUnderline, Hidden, Underline};
    use WriteMode::{Increment, VerticalScroll};
    match code {
        BS => act("BS: move left", || panel.cursor = panel.cursor.saturating_sub(1)),
        HT => act("HT: move right", || advance(panel)),
        LF => act("LF: move down", || line_feed(panel)),
        HOME => act("CH: move home", || panel.cursor = 0),
        CR => act("CR: move to the row's start", || panel.move_to_row_start()),
        CLR => act("CLR: erase", || panel.erase()),
        DC1 => act("DC1: wrap at the end", || panel.modes.write_mode = Increment),
        DC2 => act("DC2: scroll at the end", || panel.modes.write_mode = VerticalScroll),
        DC4 => act("DC4: underline cursor", || panel.cursor_style = Underline),
        DC5 => act("DC5: blinking block cursor", || panel.cursor_style = BlinkingBlock),
        DC6 => act("DC6: hide the cursor", || panel.cursor_style = Hidden),
        DC7 => act("DC7: blinking underline cursor", || panel.cursor_style = BlinkingUnderline),
        CT0 => act("CT0: European font", || panel.modes.font = Font::Western),
        CT1 => act("CT1: Katakana font", || panel.modes.font = Font::Katakana),
        _ => Effect::Undefined,
    }
}

fn escape(panel: &mut Panel, sequence: &[u8]) -> Effect {
    match *sequence {
        [b'C', code, a, b, c, d, e] => store_glyph(panel, code, [a, b, c, d, e]),
        [] | [b'C', ..] | [b'H' | b'L' | b'T'] => Effect::Incomplete,
        [b'H', address @ ..=LAST_ADDRESS] => done!("ESC H: {}", panel.move_to(address)),
        [b'H', parameter] => Effect::OutOfRange { name: "ESC H", parameter },
        [b'L', data] => {
            panel.brightness = brightness(data);
            done!("ESC L: brightness {}%", panel.brightness.percent())
        }
        [b'T', steps] => {
            let period = BLINK_STEP * if steps == 0 { 256 } else { steps.into() };
            panel.modes.blink_period = Some(period);
            done!("ESC T: blink every {period:?}")
        }
        _ => Effect::Undefined,
    }
}

fn scrolls(panel: &Panel) -> bool {
    panel.modes.write_mode == WriteMode::VerticalScroll
}

fn advance(panel: &mut Panel) {
    if scrolls(panel) && panel.cursor == panel.last_address() {
        panel.scroll_up();
        panel.move_to_row_start();
    } else {
        panel.step_right();
    }
}

fn line_feed(panel: &mut Panel) {
    match panel.position() {
        Position { row, .. } if row + 1 < panel.rows => panel.cursor += panel.columns,
        _ if scrolls(panel) => panel.scroll_up(),
        Position { column, .. } => panel.cursor = column,
    }
}

fn store_glyph(panel: &mut Panel, code: u8, pattern: [u8; 5]) -> Effect {
    let glyph = draw(|row, column| {
        let dot = row * 5 + column;
        pattern[dot / 8] >> (dot % 8) & 1 == 1
    });
    if panel.is_contrary() {
        panel.forget_glyph(code);
    }
    panel.define_glyph(code, glyph);
    if panel.glyphs.len() > MOST_GLYPHS {
        panel.glyphs.remove(0);
    }
    done!("ESC C: store {glyph:?} at {code:02X}h")
}

fn initialise(panel: &mut Panel, fresh: Panel) {
    let before = core::mem::replace(panel, fresh);
    if panel.is_contrary() {
        panel.glyphs = before.glyphs;
        panel.brightness = before.brightness;
    }
}
