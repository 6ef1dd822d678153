//! One row of a module as a model of its own, for a program that must leave the other rows alone.
//!
//! It has no command that could reach another row: no clear, no scrolling and no relative move.
//! Each row has an equal share of the glyph slots, so loading a glyph changes no other row either.

use core::marker::PhantomData;

use super::{Charset, Editing, Geometry, Model, Script};
use crate::table::Symbol;
use crate::{Brightness, Code, CursorStyle, Frame, Glyph, Nanos, Position, Slot};

/// The `row` of a `module`. `S` is the size of a row, with its share of the slots.
#[derive(Clone, Copy)]
pub(crate) struct OneRow<M, S> {
    pub(crate) module: M,
    pub(crate) row: u8,
    pub(crate) size: PhantomData<S>,
}

impl<M: Model, S: Geometry + Copy> Model for OneRow<M, S> {
    type Size = S;

    const NAME: &'static str = M::NAME;
    const POWER_ON: Nanos = M::POWER_ON;
    const EXECUTION: Nanos = M::EXECUTION;
    const START_UP: &'static [Frame] = M::START_UP;
    const RESYNC: &'static [Frame] = M::RESYNC;
    const CLEAR: &'static [Frame] = &[];
    const FONTS: &'static [Charset] = M::FONTS;
    const FONT_COUNT: u8 = M::FONT_COUNT;
    const DEFINITION_OPENING: Option<[u8; 2]> = M::DEFINITION_OPENING;
    const GLYPHS_MAY_WEAR: bool = M::GLYPHS_MAY_WEAR;
    const IS_ONE_ROW: bool = true;

    /// The first row's glyph codes. `close_text` translates them to this row's.
    const GLYPH_CODES: &'static [Code] = M::SCREEN_GLYPH_CODES.split_at(S::SLOTS as usize).0;

    const EDITING: &'static Editing = &Editing {
        settings_lose_cursor: M::EDITING.settings_lose_cursor,
        character_time: M::EDITING.character_time,
        byte_overhead: M::EDITING.byte_overhead,
        ..Editing::PLAIN
    };

    fn move_to(&self, position: Position) -> Frame {
        const { assert!(M::ROWS == 1 || M::EDITING.has_cursor(), "a row is written at a cursor") };
        self.module.move_to(Position { row: self.row, ..position })
    }

    fn close_text(&self, frame: &mut Frame) {
        let share = M::SCREEN_GLYPH_CODES.iter().skip((self.row * S::SLOTS).into());
        for byte in frame.bytes_mut() {
            let mut codes = Self::GLYPH_CODES.iter().zip(share.clone());
            *byte = codes.find(|(first, _)| first.0 == *byte).map_or(*byte, |(_, own)| own.0);
        }
    }

    fn fixed_font(&self) -> Option<u8> {
        self.module.fixed_font()
    }

    fn select_font(&self, index: u8) -> Option<Frame> {
        self.module.select_font(index)
    }

    fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
        self.module.set_brightness(brightness)
    }

    fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
        self.module.set_cursor(style)
    }

    fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
        self.module.define_screen_glyph(Slot(self.row * S::SLOTS + slot.0), glyph)
    }

    /// Appends the command that ends the scrolling mode to the module's own modes.
    fn script_frame<'a>(
        &self,
        script: Script,
        index: u8,
        buffer: &'a mut Option<Frame>,
    ) -> Option<&'a Frame> {
        match script {
            Script::Modes if usize::from(index) == M::MODES.len() => M::EDITING.scroll_off(),
            _ => self.module.script_frame(script, index, buffer),
        }
    }

    fn code_of_shape(font: u8, shape: Symbol) -> Option<Code> {
        M::code_of_shape(font, shape)
    }
}
