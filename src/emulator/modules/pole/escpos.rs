//! ESC/POS, as the manuals of the LD220 and the CD5220 list it.

use core::time::Duration;
use std::format;

use super::characters::{Nation, Page};
use super::cursor::{Move, Window};
use super::unit::{Unit, dim, show_cursor, switch};
use super::{CR, ESC, LF, NUL, US};
use crate::Punctuation;
use crate::emulator::Output;
use crate::emulator::WriteMode::{HorizontalScroll, Increment, VerticalScroll};
use crate::emulator::panel::{Panel, Stored};
use crate::emulator::profile::{Effect, act, done};
use crate::model::pole::CodePage;

/// The time on, and the time off, for each step of US E.
const BLINK_STEP: Duration = Duration::from_millis(50);
/// The address of the clock, which ends in the last cell.
const CLOCK: usize = 32;

pub(super) fn execute(unit: &mut Unit, panel: &mut Panel, command: &[u8]) -> Effect {
    match *command {
        [US, ref rest @ ..] => after_us(unit, panel, rest),
        [ESC, b't' | b'R'] => Effect::Incomplete,
        [ESC, b't', number] => unit.characters.select_page(panel, "ESC t", number, epsons_page),
        [ESC, b'R', set] => unit.characters.select_nation(panel, "ESC R", set, Nation::numbered),
        [ESC, b'W', ref rest @ ..] => set_window(unit, rest),
        _ => unit.execute(panel, command),
    }
}

fn epsons_page(number: u8) -> Option<Page> {
    Some(Page::Standard(match number {
        0 => CodePage::Cp437,
        1 => CodePage::Katakana,
        2 => CodePage::Cp850,
        3 => CodePage::Cp860,
        4 => CodePage::Cp863,
        5 => CodePage::Cp865,
        16 => CodePage::Windows1252,
        17 => CodePage::Cp866,
        18 => CodePage::Cp852,
        19 => CodePage::Cp858,
        254 | 255 => return Some(Page::Blank),
        _ => return None,
    }))
}

fn after_us(unit: &mut Unit, panel: &mut Panel, sequence: &[u8]) -> Effect {
    let refuse = |name, parameter| Effect::OutOfRange { name, parameter };
    match *sequence {
        []
        | [b'C' | b'X' | b'E' | b'r' | b'.' | b',' | b';' | b'(']
        | [b'$' | b'#' | b'^' | b'T']
        | [b'$' | b'#' | b'^' | b'T', _] => Effect::Incomplete,
        [NUL] => done!("padding"),
        [0x01] => unit.cursor.set_mode(panel, "US MD1", Increment),
        [0x02] => unit.cursor.set_mode(panel, "US MD2", VerticalScroll),
        [0x03] => unit.cursor.set_mode(panel, "US MD3", HorizontalScroll),
        [LF] => unit.cursor.go(panel, "US LF", Move::Up),
        [CR] => unit.cursor.go(panel, "US CR", Move::RowEnd),
        [b'B'] => unit.cursor.go(panel, "US B", Move::End),
        [b'$', x, y] => unit.cursor.place(panel, "US $", [x, y]),
        [b'C', state] => show_cursor(panel, "US C", state),
        [b'X', level] => dim(panel, "US X", level),
        [b'E', steps] => blink(panel, steps),
        [b'r', state] => switch("US r", "reverse (not drawn here)", state, |_| {}),
        [b'.', code @ b' '..=0xFF] => unit.print(panel, code, Punctuation::DOT),
        [b',' | b';', code @ b' '..=0xFF] => unit.print(panel, code, Punctuation::COMMA),
        [b'.' | b',' | b';', code] => refuse("US with a punctuation mark", code),
        [b'#', state, ..=20] => switch("US #", "annunciator (not drawn here)", state, |_| {}),
        [b'#', _, column] => refuse("US #", column),
        [b':'] => {
            unit.is_recording_macro ^= true;
            done!("US :: {} a macro", if unit.is_recording_macro { "begin" } else { "end" })
        }
        [b'^', _, _] => act("US ^: run the macro (not drawn here)", || {
            panel.cells.fill(Stored::UNDEFINED);
        }),
        [b'@'] => act("US @: self-test", || unit.initialise(panel)),
        [b'T', hour @ 24..=0xFF, _] => refuse("US T", hour),
        [b'T', _, minute @ 60..=0xFF] => refuse("US T", minute),
        [b'T', hour, minute] => {
            let time = format!("{hour:02}:{minute:02}:00");
            unit.cursor.erase_all(panel);
            for (cell, code) in panel.cells[CLOCK..].iter_mut().zip(time.bytes()) {
                *cell = unit.cell(code);
            }
            done!("US T: show a clock, from {time}")
        }
        [b'U'] => act("US U: show the clock", || panel.cells[CLOCK..].fill(Stored::UNDEFINED)),
        [b'(', b'E', low, high, ref data @ ..]
            if data.len() == usize::from(u16::from_le_bytes([low, high])) =>
        {
            Effect::Forbidden("US ( E: change the stored settings, which wears their memory")
        }
        [b'(', b'E', ..] => Effect::Incomplete,
        // The CD5220's manual names these with ESC, and gives their bytes with US.
        [b's' | b'd', ..] => unit.glyphs.execute(panel, sequence),
        _ => Effect::Undefined,
    }
}

fn blink(panel: &mut Panel, steps: u8) -> Effect {
    let period = (1..0xFF).contains(&steps).then(|| 2 * BLINK_STEP * steps.into());
    (panel.modes.flashing, panel.modes.blink_period) = (period.is_some(), period);
    panel.output = if steps == 0xFF { Output::AllOff } else { Output::Normal };
    match (period, steps) {
        (Some(period), _) => done!("US E: blink every {period:?}"),
        (None, 0) => done!("US E: steady display"),
        (None, _) => done!("US E: display off"),
    }
}

fn set_window(unit: &mut Unit, parameters: &[u8]) -> Effect {
    let refuse = |parameter| Effect::OutOfRange { name: "ESC W", parameter };
    let (number, window) = match *parameters {
        [parameter @ (0 | 5..)] | [_, parameter @ 2..=0xFF] => return refuse(parameter),
        [number, 0] => (number, None),
        [number, _, left, top, right, bottom] => match Window::new([left, top, right, bottom]) {
            Ok(window) => (number, Some(window)),
            Err(parameter) => return refuse(parameter),
        },
        _ => return Effect::Incomplete,
    };
    unit.cursor.windows[usize::from(number - 1)] = window;
    done!("ESC W: {} window {number}", if window.is_some() { "set" } else { "cancel" })
}
