//! The 40S203DA3, what is unknown of it, and the steps that its relatives share.
//!
//! No glyph is stored over a control code.

use charvfd::model::samsung_40s203::{BlinkPeriod, Command, Font, Level};
use charvfd::{AnyModel, Code, CursorStyle, Glyph};

use crate::commands::check::step::{Step, recovery};

/// A code that is blank in both fonts.
const SPARE: Code = Code(0xA0);

pub(super) fn of_both_samsungs(model: AnyModel) -> Vec<Step> {
    let own = [
        two_fonts(model),
        blink(model, 33, "The block comes back about once a second: a step is 30 ms."),
        blink(model, 0, "The block comes back about every 8 seconds: 00h counts as 256."),
        brightness_at_reset(model),
        glyphs_at_reset(model),
    ];
    own.into_iter().chain(closing_steps(model)).collect()
}

pub(super) fn closing_steps(model: AnyModel) -> [Step; 2] {
    // The glyph step is last, so that the clean-up follows it and pushes its glyphs out.
    [recovery(model, b"\x1BC"), age_of_a_redefined_glyph(model)]
}

fn two_fonts(model: AnyModel) -> Step {
    Step::new(model, "two fonts on one screen")
        .write(0, 0, b"\xC4")
        .send(Command::Font(Font::Katakana))
        .write(0, 2, b"\xC4")
        .shows(&["Ä ﾄ"], "Cells keep their font, so both fonts can share the screen.")
        .shows(&["ﾄ ﾄ"], "A change of font repaints the cells on show.")
}

fn blink(model: AnyModel, steps: u8, meaning: &'static str) -> Step {
    Step::new(model, format!("the cursor's blink period, set to {steps:02X}h"))
        .send(Command::Blink(BlinkPeriod(steps)))
        .send(Command::Cursor(CursorStyle::BlinkingBlock))
        .write(0, 0, b"Cursor: ")
        .shows(&["Cursor:"], meaning)
        .otherwise("Time ten blinks, and report that.")
}

/// Sends ESC I, then hides the cursor and overrides the font jumper.
fn reset(step: Step) -> Step {
    step.send(Command::Reset)
        .send(Command::Cursor(CursorStyle::Hidden))
        .send(Command::Font(Font::European))
}

fn brightness_at_reset(model: AnyModel) -> Step {
    let rows = ["Bright or dim?"];
    reset(Step::new(model, "brightness after ESC I").send(Command::Dim(Level::Percent25)))
        .write(0, 0, rows[0].as_bytes())
        .shows(&rows, "At full brightness: ESC I restores it.")
        .shows(&rows, "As dim as level 1: ESC I keeps the brightness.")
        .otherwise("A cursor or lost letters mean that ESC I takes longer than 2 ms.")
}

fn glyphs_at_reset(model: AnyModel) -> Step {
    reset(
        Step::new(model, "glyphs after ESC I").send(Command::ReplaceCharacter(SPARE, Glyph::FULL)),
    )
    .write(0, 0, &[b'[', SPARE.0, b']'])
    .shows(&["[ ]"], "ESC I forgets the glyphs.")
    .shows(&["[█]"], "ESC I keeps the glyphs.")
}

/// Stores sixteen glyphs, stores the first again, and adds a seventeenth. Where one is pushed out,
/// the letter under it comes back.
fn age_of_a_redefined_glyph(model: AnyModel) -> Step {
    (0xE0..=0xEF)
        .chain([0xE0, 0xF0])
        .map(|code| Command::ReplaceCharacter(Code(code), Glyph::FULL))
        .fold(Step::new(model, "which glyph a seventeenth pushes out"), Step::send)
        .write(0, 0, b"\xE0 \xE1")
        .shows(&["à █"], "A glyph that is stored again keeps its age.")
        .shows(&["█ á"], "A glyph that is stored again becomes the newest.")
}
