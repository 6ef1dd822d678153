//! Pole displays. Each command set parses its own bytes, and runs them on the same `Unit`.

mod cd5220;
mod characters;
mod cursor;
mod escpos;
mod glyphs;
mod logic_controls;
mod pages;
mod unit;

use core::time::Duration;
use std::boxed::Box;

use super::Variant;
use crate::emulator::Font;
use crate::emulator::bench::Bus;
use crate::emulator::cell::Shape;
use crate::emulator::panel::{Panel, Setup};
use crate::emulator::profile::{Controller, Effect, Profile, emulated};
use crate::model::pole::CodePage;
use crate::model::{
    Cd5220, Cd5220Glyphs, EscPos, EscPosGlyphs, LogicControls, LogicControlsGlyphs,
};
use unit::Unit;

emulated!(EscPos, ESCPOS, |model| variant(model.page(), Some(model.page_number())));
emulated!(Cd5220, CD5220, |model| variant(model.page(), Some(model.page_number())));
emulated!(LogicControls, LOGIC_CONTROLS, |model| variant(model.page(), None));
emulated!(LogicControlsGlyphs, LOGIC_CONTROLS, |model| variant(model.page(), None));
emulated!(EscPosGlyphs, ESCPOS, |model| Variant {
    glyph_order: model.glyph_order(),
    ..variant(model.page(), Some(model.page_number()))
});
emulated!(Cd5220Glyphs, CD5220, |model| Variant {
    glyph_order: model.glyph_order(),
    ..variant(model.page(), Some(model.page_number()))
});

static ESCPOS: Profile = profile(|setup| power_on(setup, escpos::execute));
static CD5220: Profile = profile(|setup| power_on(setup, cd5220::execute));
static LOGIC_CONTROLS: Profile = profile(|setup| power_on(setup, logic_controls::execute));

const NUL: u8 = 0x00;
const BS: u8 = 0x08;
const HT: u8 = 0x09;
const LF: u8 = 0x0A;
const CLR: u8 = 0x0C;
const CR: u8 = 0x0D;
const CAN: u8 = 0x18;
const ESC: u8 = 0x1B;
const US: u8 = 0x1F;

/// The interpreter supplies the characters. No manual gives a time for the start-up or for a
/// command, so none is checked.
const fn profile(power_on: fn(Setup) -> (Panel, Box<dyn Controller>)) -> Profile {
    Profile {
        power_on,
        rom: |_, _| None,
        execution_time: |_| Duration::ZERO,
        start_up_time: Duration::ZERO,
        bus: Bus::POLE,
    }
}

fn variant(page: CodePage, page_number: Option<u8>) -> Variant {
    Variant { page, page_number, ..Variant::default() }
}

type CommandSet = fn(&mut Unit, &mut Panel, &[u8]) -> Effect;

fn power_on(setup: Setup, command_set: CommandSet) -> (Panel, Box<dyn Controller>) {
    let (panel, unit) = Unit::power_on(setup);
    (panel, Box::new(Interpreter { command_set, unit, is_fresh: true }))
}

#[derive(Clone, Debug)]
struct Interpreter {
    command_set: CommandSet,
    unit: Unit,
    is_fresh: bool,
}

impl Controller for Interpreter {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        self.is_fresh = false;
        let effect = match command {
            // Hosts pad with 00h to finish a half-sent command, so it is not reported.
            [NUL] => Effect::Done("padding".into()),
            [ESC] | [ESC, b'=', ..] if !self.unit.is_selected => self.unit.execute(panel, command),
            _ if !self.unit.is_selected => Effect::Done("passed on to the printer".into()),
            _ => (self.command_set)(&mut self.unit, panel, command),
        };
        // Only the whole display can blink.
        panel.cells.iter_mut().for_each(|cell| cell.marked_to_flash = true);
        effect
    }

    fn own_shape(&self, _: Font, code: u8) -> Option<Shape> {
        Some(self.unit.shape(code))
    }

    fn adopt_unknowns(&mut self, panel: &mut Panel) {
        if self.is_fresh {
            (*panel, self.unit) = Unit::power_on(panel.setup);
        }
    }
}
