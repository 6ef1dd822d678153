//! The CD5220's own command set.

use std::string::String;

use super::characters::{Nation, Page};
use super::cursor::{Move, Window};
use super::unit::{COLUMNS, Unit, dim, show_cursor};
use super::{CAN, CLR, CR, ESC};
use crate::emulator::Report;
use crate::emulator::WriteMode::{HorizontalScroll, Increment, VerticalScroll};
use crate::emulator::panel::{Panel, Stored};
use crate::emulator::profile::{Effect, done};
use crate::model::pole::CodePage;

const LONGEST_MARQUEE: usize = 40;

/// What ESC Q has left behind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Strings {
    Off,
    /// String mode, which only CLR and CAN end.
    Only,
    /// The upper row scrolls until the next command.
    Marquee,
}

pub(super) fn execute(unit: &mut Unit, panel: &mut Panel, command: &[u8]) -> Effect {
    if unit.strings == Strings::Marquee {
        panel.cells[..COLUMNS.into()].fill(Stored::BLANK);
        (panel.cursor, unit.strings) = (0, Strings::Off);
    }
    if let [CLR | CAN] = command {
        unit.strings = Strings::Off;
    }
    if unit.strings == Strings::Off || command.starts_with(&[ESC, b'Q']) {
        return obey(unit, panel, command);
    }
    // A trial on copies finds the command's end.
    match obey(&mut unit.clone(), &mut panel.clone(), command) {
        Effect::Incomplete => Effect::Incomplete,
        _ => {
            let description = "FORBIDDEN: ignored in string mode, which CLR or CAN ends";
            Effect::Faulty(Report::Forbidden { command: command[0] }, description.into())
        }
    }
}

fn obey(unit: &mut Unit, panel: &mut Panel, command: &[u8]) -> Effect {
    let [ESC, ref sequence @ ..] = *command else { return unit.execute(panel, command) };
    match *sequence {
        [b'[' | b'l' | b'*' | b'_' | b'f' | b'c' | b'Q'] | [b'l', _] => Effect::Incomplete,
        [0x11] => unit.cursor.set_mode(panel, "ESC DC1", Increment),
        [0x12] => unit.cursor.set_mode(panel, "ESC DC2", VerticalScroll),
        [0x13] => unit.cursor.set_mode(panel, "ESC DC3", HorizontalScroll),
        [b'[', b'A'] => unit.cursor.go(panel, "ESC [ A", Move::Up),
        [b'[', b'B'] => unit.cursor.go(panel, "ESC [ B", Move::Down),
        [b'[', b'C'] => unit.cursor.go(panel, "ESC [ C", Move::Right),
        [b'[', b'D'] => unit.cursor.go(panel, "ESC [ D", Move::Left),
        [b'[', b'H'] => unit.cursor.go(panel, "ESC [ H", Move::Home),
        [b'[', b'K'] => unit.cursor.go(panel, "ESC [ K", Move::End),
        [b'[', b'L'] => unit.cursor.go(panel, "ESC [ L", Move::RowStart),
        [b'[', b'R'] => unit.cursor.go(panel, "ESC [ R", Move::RowEnd),
        [b'l', x, y] => unit.cursor.place(panel, "ESC l", [x, y]),
        [b'*', level] => dim(panel, "ESC *", level),
        [b'_', state] => show_cursor(panel, "ESC _", state),
        [b'f', letter] => unit.characters.select_nation(panel, "ESC f", letter, Nation::lettered),
        [b'c', letter] => unit.characters.select_page(panel, "ESC c", letter, lettered_page),
        [b'Q', target, ref text @ ..] => write_string(unit, panel, target, text),
        [b'W', state, left, right, row] => set_window(unit, state, [left, row, right, row]),
        [b'W', ..] => Effect::Incomplete,
        _ => unit.execute(panel, command),
    }
}

fn lettered_page(letter: u8) -> Option<Page> {
    Some(Page::Cd5220(match letter {
        b'A' => CodePage::Cp437,
        b'J' => CodePage::Katakana,
        b'L' => CodePage::Cp852,
        b'P' => CodePage::Cp858,
        b'R' => CodePage::Cp866,
        b'W' => CodePage::Windows1252,
        _ => return None,
    }))
}

/// A marquee is drawn as it starts.
fn write_string(unit: &mut Unit, panel: &mut Panel, target: u8, bytes: &[u8]) -> Effect {
    let columns = usize::from(COLUMNS);
    let (row, longest, strings) = match target {
        b'A' => (0, columns, Strings::Only),
        b'B' => (1, columns, Strings::Only),
        b'D' => (0, LONGEST_MARQUEE, Strings::Marquee),
        parameter => return Effect::OutOfRange { name: "ESC Q", parameter },
    };
    let text = match *bytes {
        [ref text @ .., CR] => text,
        [.., parameter] if bytes.len() > longest => {
            return Effect::OutOfRange { name: "ESC Q without CR", parameter };
        }
        _ => return Effect::Incomplete,
    };
    let codes = || text.iter().map(|&code| code.max(b' '));
    for (place, cell) in panel.cells[row * columns..][..columns].iter_mut().enumerate() {
        *cell = codes().nth(place).map_or(Stored::BLANK, |code| unit.cell(code));
    }
    unit.strings = strings;
    let text: String = codes().map(|code| unit.shape(code).as_text()).collect();
    let verb = if strings == Strings::Marquee { "scrolls" } else { "shows" };
    done!("ESC Q {}: row {row} {verb} \"{text}\"", char::from(target))
}

fn set_window(unit: &mut Unit, state: u8, edges: [u8; 4]) -> Effect {
    let window = match (state, Window::new(edges)) {
        (0, _) => None,
        (1, Ok(window)) => Some(window),
        (1, Err(parameter)) | (parameter, _) => {
            return Effect::OutOfRange { name: "ESC W", parameter };
        }
    };
    unit.cursor.windows[0] = window;
    done!("ESC W: {} the window", if window.is_some() { "set" } else { "cancel" })
}
