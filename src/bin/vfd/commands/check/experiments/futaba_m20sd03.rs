//! The M20SD03GS, and what is unknown of it.

use charvfd::model::FutabaM20SD03;
use charvfd::model::futaba_m20sd03::{Command, WriteMode};

use crate::commands::check::step::{Step, recovery};

const FULL_LINE: &str = "ABCDEFGHIJKLMNOPQRST";

pub fn steps() -> Vec<Step> {
    vec![
        step("the codes at which the table may differ from its relative's")
            .write(0, 0, b"\x7F \xC6 \xC7 \xC8")
            .shows(&["█ ² ³ ˣ"], "7Fh and C6h to C8h are as on the M204SD01A.")
            .otherwise("A blank or another shape marks a code that differs."),
        step("a full line straight after a reset")
            .send(Command::Reset)
            .raw(FULL_LINE.as_bytes())
            .shows(&[FULL_LINE], "100 ms for a reset and 2 ms for a byte are enough.")
            .otherwise("Letters lost at the start: a reset is slower. Elsewhere: a byte is."),
        step("DC1 with text on show")
            .write(0, 0, b"Still here")
            .send(Command::Mode(WriteMode::AutoReturn))
            .raw(b"!")
            .shows(&["!"], "DC1 erases the line and moves home when it is sent.")
            .shows(&["Still here!"], "DC1 only sets the mode."),
        step("when DC3 starts to scroll")
            .send(Command::Mode(WriteMode::Scroll))
            .write(0, 0, FULL_LINE.as_bytes())
            .shows(&[FULL_LINE], "It scrolls only once the last cell is filled.")
            .shows(&["BCDEFGHIJKLMNOPQRS T"], "It scrolls at any write to the last cell."),
        recovery(FutabaM20SD03::new(), b"\x10"),
    ]
}

fn step(title: impl Into<String>) -> Step {
    Step::new(FutabaM20SD03::new(), title)
}
