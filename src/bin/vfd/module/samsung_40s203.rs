//! The 40S203DA3, what is unknown of it, and the steps that its relatives share.
//!
//! No glyph is stored over a control code.

use charvfd::model::bus::ParallelBus;
use charvfd::model::samsung_40s203::{BlinkPeriod, Command, Font, Level};
use charvfd::model::{Samsung40S203, Size};
use charvfd::{Code, CursorStyle, Glyph};

use super::experiments::recovery;
use super::{Experiments, Module, Step, two_rows};
use crate::canvas::{Canvas, Dimming, Recording};

/// A code that is blank in both fonts.
const SPARE: Code = Code(0xA0);

impl Module for Samsung40S203 {
    type Bus = ParallelBus;

    const MAKER: &str = "Samsung";
    const BLANKS_OF_RESYNC: usize = 6;

    fn row_canvases(self, dimming: Dimming, recording: &Recording) -> Vec<Canvas> {
        two_rows::<Self::Bus, Size<40, 1, 8>>(self, dimming, recording)
    }
}

impl Experiments for Samsung40S203 {
    fn experiments(self) -> Vec<Step<Self>> {
        of_both_samsungs()
    }
}

pub(super) fn of_both_samsungs<M: Experiments>() -> Vec<Step<M>> {
    let own = [
        two_fonts(),
        blink(33, "The block comes back about once a second: a step is 30 ms."),
        blink(0, "The block comes back about every 8 seconds: 00h counts as 256."),
        brightness_at_reset(),
        glyphs_at_reset(),
    ];
    own.into_iter().chain(closing_steps()).collect()
}

pub(super) fn closing_steps<M: Experiments>() -> [Step<M>; 2] {
    // The second is last, so that the tidying follows it and pushes its glyphs out.
    [recovery(b"\x1BC"), age_of_a_redefined_glyph()]
}

fn two_fonts<M: Experiments>() -> Step<M> {
    Step::new("two fonts on one screen")
        .write(0, 0, b"\xC4")
        .send_as::<Samsung40S203>(Command::Font(Font::Katakana))
        .write(0, 2, b"\xC4")
        .shows(&["Ä ﾄ"], "Cells keep their font, so both fonts can share the screen.")
        .shows(&["ﾄ ﾄ"], "A change of font repaints the cells on show.")
}

fn blink<M: Experiments>(steps: u8, meaning: &'static str) -> Step<M> {
    Step::new(format!("the cursor's blink period, set to {steps:02X}h"))
        .send_as::<Samsung40S203>(Command::Blink(BlinkPeriod(steps)))
        .send_as::<Samsung40S203>(Command::Cursor(CursorStyle::BlinkingBlock))
        .write(0, 0, b"Cursor: ")
        .shows(&["Cursor:"], meaning)
        .otherwise("Time ten blinks, and report that.")
}

/// ESC I, and then what hides the cursor and overrides the font jumper.
fn reset<M: Experiments>(step: Step<M>) -> Step<M> {
    step.send_as::<Samsung40S203>(Command::Reset)
        .send_as::<Samsung40S203>(Command::Cursor(CursorStyle::Hidden))
        .send_as::<Samsung40S203>(Command::Font(Font::European))
}

fn brightness_at_reset<M: Experiments>() -> Step<M> {
    let rows = ["Bright or dim?"];
    reset(
        Step::new("brightness after ESC I")
            .send_as::<Samsung40S203>(Command::Dim(Level::Percent25)),
    )
    .write(0, 0, rows[0].as_bytes())
    .shows(&rows, "At full brightness: ESC I restores it.")
    .shows(&rows, "As dim as level 1: ESC I keeps the brightness.")
    .otherwise("A cursor or lost letters mean that ESC I takes longer than 2 ms.")
}

fn glyphs_at_reset<M: Experiments>() -> Step<M> {
    reset(
        Step::new("glyphs after ESC I")
            .send_as::<Samsung40S203>(Command::ReplaceCharacter(SPARE, Glyph::FULL)),
    )
    .write(0, 0, &[b'[', SPARE.0, b']'])
    .shows(&["[ ]"], "ESC I forgets the glyphs.")
    .shows(&["[█]"], "ESC I keeps the glyphs.")
}

/// Stores sixteen glyphs, stores the first again, and adds a seventeenth. Where one is pushed out,
/// the letter under it comes back.
fn age_of_a_redefined_glyph<M: Experiments>() -> Step<M> {
    (0xE0..=0xEF)
        .chain([0xE0, 0xF0])
        .map(|code| Command::ReplaceCharacter(Code(code), Glyph::FULL))
        .fold(Step::new("which glyph a seventeenth pushes out"), Step::send_as::<Samsung40S203>)
        .write(0, 0, b"\xE0 \xE1")
        .shows(&["à █"], "A glyph that is stored again keeps its age.")
        .shows(&["█ á"], "A glyph that is stored again becomes the newest.")
}
