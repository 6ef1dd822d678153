//! Logic Controls' command set.

use super::cursor::Move;
use super::unit::{Unit, dim, show_cursor};
use super::{BS, CR, HT, LF, US};
use crate::emulator::WriteMode::{Increment, VerticalScroll};
use crate::emulator::modules::draw;
use crate::emulator::panel::{Panel, Stored};
use crate::emulator::profile::{Effect, act, done};

const ETX: u8 = 0x03;
const EOT: u8 = 0x04;
const DLE: u8 = 0x10;

pub(super) fn execute(unit: &mut Unit, panel: &mut Panel, command: &[u8]) -> Effect {
    match *command {
        [b' '..=0xFF | HT | LF | CR] => unit.execute(panel, command),
        [BS] => act("BS: move left and erase", || {
            unit.cursor.step(panel, Move::Left);
            panel.cells[usize::from(panel.cursor)] = Stored::BLANK;
        }),
        [ETX, code @ 0x20..=0x7F, a, b, c, d, e] => {
            let glyph = draw(|row, column| {
                let dot = row * 5 + column;
                [a, b, c, d, e][dot / 8] >> (dot % 8) & 1 == 1
            });
            unit.glyphs.are_on = true;
            unit.glyphs.define(panel, code, glyph);
            done!("ETX: store {glyph:?} at {code:02X}h")
        }
        [ETX, parameter, _, _, _, _, _] => Effect::OutOfRange { name: "ETX", parameter },
        [ETX, ..] | [EOT | DLE] => Effect::Incomplete,
        [EOT, level @ (0x20 | 0x40 | 0x60)] => dim(panel, "EOT", level / 0x20),
        [EOT, 0xFF] => dim(panel, "EOT", 4),
        [EOT, parameter] => Effect::OutOfRange { name: "EOT", parameter },
        [DLE, address @ ..=0x27] => done!("DLE: {}", panel.move_to(address)),
        [DLE, parameter] => Effect::OutOfRange { name: "DLE", parameter },
        [0x11] => unit.cursor.set_mode(panel, "DC1", Increment),
        [0x12] => unit.cursor.set_mode(panel, "DC2", VerticalScroll),
        [0x13] => show_cursor(panel, "DC3", 1),
        [0x14] => show_cursor(panel, "DC4", 0),
        [US] => act("US: reset", || unit.initialise(panel)),
        _ => Effect::Undefined,
    }
}
