//! The 03601-86-080, and what is unknown of it. No undefined byte is sent: one may crash it.

use charvfd::Position;
use charvfd::model::Iee03601;
use charvfd::model::iee_03601::Command;

use crate::commands::check::step::{Step, recovery};

const STAYS: &str = "The cursor stays at the edge.";

pub fn steps() -> Vec<Step> {
    let right = |text: &str| format!("{text:>40}");
    vec![
        step("the three codes that a relative shows otherwise")
            .write(0, 0, b"\\ | ~")
            .shows(&["\\ | ~"], "5Ch, 7Ch and 7Eh are ASCII.")
            .otherwise("With ¥ £ ° the table is that of the 03601-95B-40."),
        step("a character in the last cell")
            .write(0, 0, b"Top row")
            .write(1, 39, b"x")
            .shows(&["Top row", &right("x")], "It does not scroll, as the driver assumes.")
            .otherwise("With x in the top row it scrolls, and a full screen comes out wrong."),
        step("text past the end of the top row")
            .write(0, 38, b"abcd")
            .shows(&[&right("ab"), "cd"], "The cursor runs on into the bottom row.")
            .shows(&[&right("ad")], STAYS),
        step("text past the end of the bottom row")
            .write(1, 38, b"abcd")
            .shows(&["cd", &right("ab")], "The cursor wraps to the first cell.")
            .shows(&["", &right("ad")], STAYS)
            .otherwise("With ab in the top row, the module scrolls."),
        nudge("HT at the end of the top row", Position { row: 0, column: 39 }, Command::Tab)
            .shows(&["", "x"], "The cursor runs on into the bottom row.")
            .shows(&[&right("x")], STAYS),
        nudge("HT at the end of the bottom row", Position { row: 1, column: 39 }, Command::Tab)
            .shows(&["x"], "The cursor wraps to the first cell.")
            .shows(&["", &right("x")], STAYS),
        nudge("BS at the start of the top row", Position::HOME, Command::Backspace)
            .shows(&["", &right("x")], "The cursor wraps to the last cell.")
            .shows(&["x"], STAYS),
        nudge(
            "BS at the start of the bottom row",
            Position { row: 1, column: 0 },
            Command::Backspace,
        )
        .shows(&[&right("x")], "The cursor runs back into the top row.")
        .shows(&["", "x"], STAYS),
        recovery(Iee03601::new(), b"\x1B"),
    ]
}

/// Sends `movement` from `edge`, and prints an `x` where the cursor lands.
fn nudge(title: &str, edge: Position, movement: Command) -> Step {
    step(title).send(Command::MoveTo(edge)).send(movement).raw(b"x")
}

fn step(title: impl Into<String>) -> Step {
    Step::new(Iee03601::new(), title)
}
