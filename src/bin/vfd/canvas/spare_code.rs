//! The 40S203DA3, with no glyph at code 00h.
//!
//! Resynchronising sends six 00h, and the module would print a glyph that is stored there: a blink
//! in each refresh, and damage to a row that should be left alone.

use charvfd::model::samsung_40s203::Command;
use charvfd::model::{Accepts, Charset, Editing, Encode, Model, Samsung40S203 as Own};
use charvfd::{Brightness, Code, CursorStyle, Frame, Glyph, Nanos, Position, Slot};

/// Keeps the last slot, whose own code is 00h, at a code that is blank in both fonts.
#[derive(Clone, Copy)]
pub struct WithSpareCode(pub Own);

impl WithSpareCode {
    pub const SPARE: Code = Code(0xA0);
}

impl Model for WithSpareCode {
    type Size = <Own as Model>::Size;

    const NAME: &'static str = Own::NAME;
    const POWER_ON: Nanos = Own::POWER_ON;
    const EXECUTION: Nanos = Own::EXECUTION;
    const START_UP: &'static [Frame] = Own::START_UP;
    const RESYNC: &'static [Frame] = Own::RESYNC;
    const CLEAR: &'static [Frame] = Own::CLEAR;
    const FONTS: &'static [Charset] = Own::FONTS;
    const EDITING: &'static Editing = Own::EDITING;

    const GLYPH_CODES: &'static [Code] = &{
        let mut codes: [Code; 16] = *Own::GLYPH_CODES.first_chunk().unwrap();
        assert!(codes[15].0 == 0x00);
        codes[15] = Self::SPARE;
        codes
    };

    fn move_to(&self, position: Position) -> Frame {
        self.0.move_to(position)
    }

    fn select_font(&self, index: u8) -> Option<Frame> {
        self.0.select_font(index)
    }

    fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
        self.0.set_brightness(brightness)
    }

    fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
        self.0.set_cursor(style)
    }

    fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
        match *Self::GLYPH_CODES.get(usize::from(slot.0))? {
            Self::SPARE => Command::ReplaceCharacter(Self::SPARE, glyph).encode(&self.0).ok(),
            _ => self.0.define_glyph(slot, glyph),
        }
    }
}

impl<B: 'static> Accepts<B> for WithSpareCode
where
    Own: Accepts<B>,
{
    const BUS: &'static B = Own::BUS;
}
