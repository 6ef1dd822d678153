//! The CU40026-TW200A, what is unknown of it, and what only it can show.

use charvfd::model::bus::ParallelBus;
use charvfd::model::noritake_cu40026::{Command, Font};
use charvfd::model::{NoritakeCU40026, Samsung40S203, Size};
use charvfd::{Glyph, Slot};

use super::samsung_40s203::closing_steps;
use super::{Experiments, Module, Step, two_rows};
use crate::canvas::{Canvas, Dimming, Recording};

impl Module for NoritakeCU40026 {
    type Bus = ParallelBus;

    const MAKER: &str = "Noritake";
    const BLANKS_OF_RESYNC: usize = Samsung40S203::BLANKS_OF_RESYNC;

    fn row_canvases(self, dimming: Dimming, recording: &Recording) -> Vec<Canvas> {
        two_rows::<Self::Bus, Size<40, 1, 7>>(self, dimming, recording)
    }
}

impl Experiments for NoritakeCU40026 {
    fn experiments(self) -> Vec<Step<Self>> {
        let own = [
            Step::new("00h alone, and after ESC")
                .raw(b"[\x00\x1B\x00]")
                .shows(&["[]"], "00h does nothing, so resynchronising leaves the text alone.")
                .otherwise("With a gap, resynchronising prints; with no ], ESC 00h takes a byte."),
            Step::new("a glyph at A0h, in the other font")
                .send(Command::DefineGlyph(Slot(13), Glyph::FULL))
                .send(Command::Font(Font::Katakana))
                .write(0, 0, b"[\xA0]")
                .shows(&["[█]"], "A glyph belongs to both fonts.")
                .otherwise("It does not: a screen's fourteenth glyph is lost with its font."),
            Step::new("a glyph with the underline")
                .send(Command::DefineUnderlinedGlyph(Slot(0), Glyph::FULL))
                .write(0, 0, b"[\x01]")
                .shows(&["[█]"], "The block is underlined."),
            Step::new("EUR while the katakana font is selected")
                .send(Command::Font(Font::Katakana))
                .send(Command::Euro)
                .write(0, 0, b"\xC4")
                .shows(&["ﾄ"], "EUR leaves the font alone.")
                .shows(&["Ä"], "EUR selects the European font."),
        ];
        own.into_iter().chain(closing_steps()).collect()
    }
}
