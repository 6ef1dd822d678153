//! The 20S401DA1, and what is unknown of it: its datasheet speaks as if it had one row.

use charvfd::model::Samsung20S401;
use charvfd::model::samsung_20s401::{Command, WriteMode};

use super::samsung_40s203::of_both_samsungs;
use crate::commands::check::step::Step;

pub fn steps() -> Vec<Step> {
    let own = [
        step("text past the end of a row")
            .write(0, 18, b"ABCD")
            .shows(&[&ending("", "AB"), "CD"], "The cursor runs on to the next row.")
            .shows(&[&ending("CD", "AB")], "The cursor stays in its row."),
        step("BS at the start of a row")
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
    own.into_iter().chain(of_both_samsungs(Samsung20S401::new().into())).collect()
}

/// A row with `left` at its start and `right` at its end.
fn ending(left: &str, right: &str) -> String {
    format!("{left}{right:>width$}", width = 20 - left.len())
}

fn between_letters(name: &str, command: Command) -> Step {
    step(format!("{name} in the second row")).write(1, 2, b"A").send(command).raw(b"B")
}

fn past_the_last_cell(name: &str, mode: WriteMode) -> Step {
    step(format!("text past the last cell, after {name}"))
        .send(Command::Mode(mode))
        .write(3, 0, b"XY")
        .write(3, 19, b"AB")
}

fn step(title: impl Into<String>) -> Step {
    Step::new(Samsung20S401::new(), title)
}
