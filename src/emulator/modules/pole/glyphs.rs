//! Glyphs, which take the place of the characters at their codes.

use std::collections::BTreeMap;
use std::vec::Vec;

use super::unit::switch;
use crate::Glyph;
use crate::emulator::cell::Shape;
use crate::emulator::modules::draw;
use crate::emulator::panel::Panel;
use crate::emulator::profile::{Effect, act, done};
use crate::model::pole::GlyphOrder;

#[derive(Clone, Debug, Default)]
pub(super) struct Glyphs {
    pub are_on: bool,
    defined: BTreeMap<u8, Glyph>,
    saved: BTreeMap<u8, Glyph>,
}

impl Glyphs {
    pub fn shown(&self, code: u8) -> Option<Glyph> {
        self.defined.get(&code).copied().filter(|_| self.are_on)
    }

    pub fn after_reset(self, are_kept: bool) -> Self {
        if are_kept { self } else { Self { saved: self.saved, ..Self::default() } }
    }

    /// Runs the bytes that follow ESC.
    pub fn execute(&mut self, panel: &mut Panel, sequence: &[u8]) -> Effect {
        match *sequence {
            [b'%' | b'?' | b's' | b'd'] => Effect::Incomplete,
            [b'%', state] => switch("ESC %", "glyphs", state, |is_on| self.are_on = is_on),
            [b'?', code @ b' '..=0xFF] => {
                self.defined.remove(&code);
                done!("ESC ?: forget the glyph at {code:02X}h")
            }
            [b's', 1] => {
                self.saved = self.defined.clone();
                Effect::Forbidden("ESC s: write the glyphs to EEPROM, which wears it")
            }
            [b'd', 1] => act("ESC d: load the glyphs from EEPROM", || {
                self.defined = self.saved.clone();
            }),
            [b'?', parameter] => Effect::OutOfRange { name: "ESC ?", parameter },
            [b's', parameter] => Effect::OutOfRange { name: "ESC s", parameter },
            [b'd', parameter] => Effect::OutOfRange { name: "ESC d", parameter },
            [b'&', ref parameters @ ..] => self.define_range(panel, parameters),
            _ => Effect::Undefined,
        }
    }

    pub fn define(&mut self, panel: &mut Panel, code: u8, glyph: Glyph) {
        self.defined.insert(code, glyph);
        if !panel.is_contrary() {
            for cell in panel.cells.iter_mut().filter(|cell| cell.code == Some(code)) {
                if let Some(Shape::Glyph(shown)) = &mut cell.shape {
                    *shown = glyph;
                }
            }
        }
    }

    /// Takes 01h, the first and the last code, and for each code a width and that many columns.
    fn define_range(&mut self, panel: &mut Panel, parameters: &[u8]) -> Effect {
        let refuse = |parameter| Effect::OutOfRange { name: "ESC &", parameter };
        let codes = b' '..=if panel.is_contrary() { b'~' } else { 0xFF };
        let (first, last, mut rest) = match *parameters {
            [height] if height != 1 => return refuse(height),
            [_, code] | [_, _, code] if !codes.contains(&code) => return refuse(code),
            [_, first, last] if last < first => return refuse(last),
            [_, first, last, ref rest @ ..] => (first, last, rest),
            _ => return Effect::Incomplete,
        };
        let mut glyphs = Vec::new();
        for code in first..=last {
            let columns = match rest.split_first() {
                Some((&width @ 6.., _)) => return refuse(width),
                Some((&width, after)) => after.split_at_checked(width.into()),
                None => None,
            };
            let Some((columns, after)) = columns else { return Effect::Incomplete };
            glyphs.push((code, from_columns(columns, panel.setup.variant.glyph_order)));
            rest = after;
        }
        glyphs.iter().for_each(|&(code, glyph)| self.define(panel, code, glyph));
        match glyphs[..] {
            [(code, glyph)] => done!("ESC &: store {glyph:?} at {code:02X}h"),
            _ => done!("ESC &: store glyphs at {first:02X}h to {last:02X}h"),
        }
    }
}

fn from_columns(columns: &[u8], order: GlyphOrder) -> Glyph {
    draw(|row, column| {
        let bit = if order == GlyphOrder::TopFirst { row } else { 6 - row };
        columns.get(column).is_some_and(|dots| dots >> bit & 1 == 1)
    })
}
