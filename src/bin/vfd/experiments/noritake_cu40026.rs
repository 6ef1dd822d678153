//! What is unknown of the CU40026-TW200A, and what only it can show.

use charvfd::model::NoritakeCU40026;
use charvfd::model::noritake_cu40026::{Command, Font};
use charvfd::{Glyph, Slot};

use super::samsung_40s203::closing_steps;
use super::{Experiments, Step};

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
