//! The commands that are the 40S203DA3's own.

#[allow(clippy::duplicate_mod, reason = "each module of the family has these commands")]
#[path = "family/escape.rs"]
mod family;

use charvfd::CursorStyle;
use charvfd::emulator::WriteMode::VerticalScroll;
use charvfd::model::samsung_40s203::Command::{self, *};
use charvfd::model::samsung_40s203::WriteMode;
use charvfd::model::{Samsung40S203 as Speaker, samsung_40s203 as values};
use proptest::prelude::*;

use super::any_cursor_style;
use crate::meaning::Meaning;

const SLOTS: u8 = 16;
const CURSOR_AFTER_RESET: CursorStyle = CursorStyle::Underline;

fn any_own_command() -> impl Strategy<Value = Command> {
    prop_oneof![any_cursor_style().prop_map(Cursor), Just(Mode(WriteMode::Scroll))]
}

/// `None` leaves `command` to the family.
fn mean_own(command: &Command, state: &mut Meaning) -> Option<()> {
    match *command {
        Mode(WriteMode::Scroll) => state.mode = VerticalScroll,
        Cursor(style) => state.style = style,
        _ => return None,
    }
    Some(())
}
