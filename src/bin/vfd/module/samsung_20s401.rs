//! The 20S401DA1, and what is unknown of it: its datasheet speaks as if it had one row.

use charvfd::Frame;
use charvfd::model::bus::ParallelBus;
use charvfd::model::samsung_20s401::{Command, WriteMode};
use charvfd::model::{Samsung20S401, Samsung40S203, Size};

use super::samsung_40s203::of_both_samsungs;
use super::{Experiments, Module, two_rows};
use crate::canvas::{Canvas, Dimming, Recording, Row};

type Step = super::Step<Samsung20S401>;

impl Module for Samsung20S401 {
    type Bus = ParallelBus;

    const MAKER: &str = "Samsung";
    const BLANKS_OF_RESYNC: usize = Samsung40S203::BLANKS_OF_RESYNC;

    fn row_canvases(self, dimming: Dimming, recording: &Recording) -> Vec<Canvas> {
        type Share = Size<20, 1, 3>;
        let mut rows = two_rows::<Self::Bus, Share>(self, dimming, recording);
        rows.push(recording.canvas::<Self::Bus>(Row::<_, Share, 2>::new(self, dimming)));
        rows.push(recording.canvas::<Self::Bus>(Row::<_, Share, 3>::new(self, dimming)));
        rows
    }
}

impl Experiments for Samsung20S401 {
    fn experiments(self) -> Vec<Step> {
        let own = [
            Step::new("text past the end of a row")
                .write(0, 18, b"ABCD")
                .shows(&[&ending("", "AB"), "CD"], "The cursor runs on to the next row.")
                .shows(&[&ending("CD", "AB")], "The cursor stays in its row."),
            Step::new("BS at the start of a row")
                .write(1, 0, b"")
                .send(Command::Backspace)
                .raw(b"A")
                .shows(&[&ending("", "A")], "BS goes back to the row above.")
                .shows(&["", "A"], "BS stays in its row."),
            between_letters("LF", Command::LineFeed)
                .shows(&["", "   B"], "LF clears the display, as the datasheet says.")
                .shows(&["", "  A", "   B"], "LF moves down, as on related modules."),
            between_letters("CR", Command::CarriageReturn)
                .shows(&["", "B A"], "CR leads to the start of the row.")
                .shows(&["B", "  A"], "CR leads to the first cell."),
            between_letters("CH", Command::Home)
                .shows(&["B", "  A"], "CH leads to the first cell.")
                .otherwise("It does not. Send MoveTo in place of Home."),
            past_the_last_cell("DC2", WriteMode::Stay)
                .shows(&["", "", "", &ending("XY", "B")], "The last cell is written over.")
                .otherwise("If XY moved up, DC2 scrolls as on the 40S203DA3."),
            past_the_last_cell("DC3", WriteMode::ScrollLeft)
                .shows(&["", "", &ending("", "XY"), &ending("", "AB")], "All rows shift as one.")
                .shows(&["", "", "", &ending("", "AB")], "The row shifts for each character.")
                .shows(&["", "", "", &ending("Y", "AB")], "The row shifts once it is full."),
        ];
        own.into_iter().chain(of_both_samsungs()).collect()
    }

    /// Its fifteen slots alone would leave one other glyph in the module.
    fn blank_glyphs(self) -> Vec<Frame> {
        Samsung40S203::new().blank_glyphs()
    }
}

/// A row with `left` at its start and `right` at its end.
fn ending(left: &str, right: &str) -> String {
    format!("{left}{right:>width$}", width = 20 - left.len())
}

fn between_letters(name: &str, command: Command) -> Step {
    Step::new(format!("{name} in the second row")).write(1, 2, b"A").send(command).raw(b"B")
}

fn past_the_last_cell(name: &str, mode: WriteMode) -> Step {
    Step::new(format!("text past the last cell, after {name}"))
        .send(Command::Mode(mode))
        .write(3, 0, b"XY")
        .write(3, 19, b"AB")
}
