//! What is unknown of the 40S203DA3. No glyph is stored over a control code.

use charvfd::model::Samsung40S203;
use charvfd::model::samsung_40s203::{BlinkPeriod, Command, Font, Level};
use charvfd::{Code, CursorStyle, Frame, Glyph};

use super::{Experiments, blank_slots, recovery};
use crate::canvas::WithSpareCode;

type Step = super::Step<Samsung40S203>;

const SPARE: Code = WithSpareCode::SPARE;

impl Experiments for Samsung40S203 {
    fn experiments(self) -> Vec<Step> {
        vec![
            two_fonts(),
            blink(33, "The block comes back about once a second: a step is 30 ms."),
            blink(0, "The block comes back about every 8 seconds: 00h counts as 256."),
            brightness_at_reset(),
            glyphs_at_reset(),
            recovery(b"\x1BC"),
            // Last, so that the tidying follows it and pushes its glyphs out.
            age_of_a_redefined_glyph(),
        ]
    }

    fn blank_glyphs(self) -> Vec<Frame> {
        blank_slots(WithSpareCode(self))
    }
}

fn two_fonts() -> Step {
    Step::new("two fonts on one screen")
        .write(0, 0, b"\xC4")
        .send(Command::Font(Font::Katakana))
        .write(0, 2, b"\xC4")
        .shows(&["Ä ﾄ"], "Cells keep their font, so both fonts can share the screen.")
        .shows(&["ﾄ ﾄ"], "A change of font repaints the cells on show.")
}

fn blink(steps: u8, meaning: &'static str) -> Step {
    Step::new(format!("the cursor's blink period, set to {steps:02X}h"))
        .send(Command::Blink(BlinkPeriod(steps)))
        .send(Command::Cursor(CursorStyle::BlinkingBlock))
        .write(0, 0, b"Cursor: ")
        .shows(&["Cursor:"], meaning)
        .otherwise("Time ten blinks, and report that.")
}

/// ESC I, and then what hides the cursor and overrides the font jumper.
fn reset(step: Step) -> Step {
    step.send(Command::Reset)
        .send(Command::Cursor(CursorStyle::Hidden))
        .send(Command::Font(Font::European))
}

fn brightness_at_reset() -> Step {
    let rows = ["Bright or dim?"];
    reset(Step::new("brightness after ESC I").send(Command::Dim(Level::Percent25)))
        .write(0, 0, rows[0].as_bytes())
        .shows(&rows, "At full brightness: ESC I restores it.")
        .shows(&rows, "As dim as level 1: ESC I keeps the brightness.")
        .otherwise("A cursor or lost letters mean that ESC I takes longer than 2 ms.")
}

fn glyphs_at_reset() -> Step {
    reset(Step::new("glyphs after ESC I").send(Command::ReplaceCharacter(SPARE, Glyph::FULL)))
        .write(0, 0, &[b'[', SPARE.0, b']'])
        .shows(&["[ ]"], "ESC I forgets the glyphs.")
        .shows(&["[█]"], "ESC I keeps the glyphs.")
}

/// Stores sixteen glyphs, stores the first again, and adds a seventeenth. Where one is pushed out,
/// the letter under it comes back.
fn age_of_a_redefined_glyph() -> Step {
    (0xE0..=0xEF)
        .chain([0xE0, 0xF0])
        .map(|code| Command::ReplaceCharacter(Code(code), Glyph::FULL))
        .fold(Step::new("which glyph a seventeenth pushes out"), Step::send)
        .write(0, 0, b"\xE0 \xE1")
        .shows(&["à █"], "A glyph that is stored again keeps its age.")
        .shows(&["█ á"], "A glyph that is stored again becomes the newest.")
}
