//! The commands that are the 20S401DA1's own.

#[allow(clippy::duplicate_mod, reason = "each module of the family has these commands")]
#[path = "family/escape.rs"]
mod family;

use charvfd::CursorStyle;
use charvfd::emulator::WriteMode::{HorizontalScroll, Increment, Overwrite};
use charvfd::model::samsung_20s401::Command::{self, *};
use charvfd::model::samsung_20s401::WriteMode;
use charvfd::model::{Samsung20S401 as Speaker, samsung_20s401 as values};
use proptest::prelude::*;
use proptest::sample::select;

use crate::meaning::Meaning;

const SLOTS: u8 = 15;
const CURSOR_AFTER_RESET: CursorStyle = CursorStyle::Hidden;

fn any_own_command() -> impl Strategy<Value = Command> {
    select(vec![
        Mode(WriteMode::Stay),
        Mode(WriteMode::ScrollLeft),
        Cursor(values::Cursor::Hidden),
        Cursor(values::Cursor::BlinkingBlock),
    ])
}

/// `None` leaves `command` to the family. The datasheet's one row is taken to be all 80 cells.
fn mean_own(command: &Command, state: &mut Meaning) -> Option<()> {
    let is_held = state.cursor == 79 && state.mode != Increment;
    match *command {
        Print(_) | PrintGlyph(_) | Tab if is_held => {
            if state.mode == HorizontalScroll {
                state.shift(1);
            }
            if let Some(content) = family::content(command, state) {
                state.cells[79].content = content;
            }
        }
        LineFeed => state.erase(),
        Mode(WriteMode::ScrollLeft) => state.mode = HorizontalScroll,
        Mode(mode) => {
            if is_held && state.mode == HorizontalScroll {
                state.cursor = 0;
            }
            state.mode = if mode == WriteMode::Stay { Overwrite } else { Increment };
        }
        Cursor(values::Cursor::Hidden) => state.style = CursorStyle::Hidden,
        Cursor(_) => state.style = CursorStyle::BlinkingBlock,
        _ => return None,
    }
    Some(())
}
