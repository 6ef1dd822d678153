//! The CU40026-TW200A, what is unknown of it, and what only it can show.

use charvfd::model::NoritakeCU40026;
use charvfd::model::noritake_cu40026::{Command, Font};
use charvfd::{Glyph, Slot};

use super::samsung_40s203::closing_steps;
use crate::commands::check::step::Step;

pub fn steps() -> Vec<Step> {
    let own = [
        step("00h alone, and after ESC")
            .raw(b"[\x00\x1B\x00]")
            .shows(&["[]"], "00h does nothing, so resynchronising leaves the text alone.")
            .otherwise("With a gap, resynchronising prints; with no ], ESC 00h takes a byte."),
        step("a glyph at A0h, in the other font")
            .send(Command::DefineGlyph(Slot(13), Glyph::FULL))
            .send(Command::Font(Font::Katakana))
            .write(0, 0, b"[\xA0]")
            .shows(&["[█]"], "A glyph belongs to both fonts.")
            .otherwise("It does not: a screen's fourteenth glyph is lost with its font."),
        step("a glyph with the underline")
            .send(Command::DefineUnderlinedGlyph(Slot(0), Glyph::FULL))
            .write(0, 0, b"[\x01]")
            .shows(&["[█]"], "The block is underlined."),
        step("EUR while the katakana font is selected")
            .send(Command::Font(Font::Katakana))
            .send(Command::Euro)
            .write(0, 0, b"\xC4")
            .shows(&["ﾄ"], "EUR leaves the font alone.")
            .shows(&["Ä"], "EUR selects the European font."),
    ];
    own.into_iter().chain(closing_steps(NoritakeCU40026::new().into())).collect()
}

fn step(title: impl Into<String>) -> Step {
    Step::new(NoritakeCU40026::new(), title)
}
