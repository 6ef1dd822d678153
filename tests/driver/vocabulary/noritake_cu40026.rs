//! The commands that are the CU40026-TW200A's own.

#[allow(clippy::duplicate_mod, reason = "each module of the family has these commands")]
#[path = "family/escape.rs"]
mod family;

use charvfd::CursorStyle;
use charvfd::emulator::WriteMode::{HorizontalScroll, VerticalScroll};
use charvfd::model::noritake_cu40026::Command::{self, *};
use charvfd::model::noritake_cu40026::WriteMode;
use charvfd::model::{NoritakeCU40026 as Speaker, noritake_cu40026 as values};
use proptest::prelude::*;
use proptest::sample::select;

use super::{any_cursor_style, any_definition};
use crate::meaning::{Cell, Meaning};

const SLOTS: u8 = 14;
const CURSOR_AFTER_RESET: CursorStyle = CursorStyle::Underline;

/// `Flickerless` is left out, since it works only with BUSY.
fn any_own_command() -> impl Strategy<Value = Command> {
    prop_oneof![
        2 => any_cursor_style().prop_map(Cursor),
        4 => select(vec![Mode(WriteMode::Scroll), Mode(WriteMode::ScrollLeft), ClearRow, Euro]),
        1 => any_definition(SLOTS).prop_map(|(slot, glyph)| DefineUnderlinedGlyph(slot, glyph)),
    ]
}

/// `None` leaves `command` to the family. `state.filled` is the "overflow" of section 7.2.2.
fn mean_own(command: &Command, state: &mut Meaning) -> Option<()> {
    let (first, scrolls_left) = (state.cursor / 40 * 40, state.mode == HorizontalScroll);
    if matches!(command, Home | CarriageReturn | MoveTo(_) | Mode(WriteMode::Wrap)) {
        state.filled = false;
    }
    match *command {
        Print(_) | PrintGlyph(_) | Tab if scrolls_left => {
            if state.filled {
                state.cells.remove(first);
                state.cells.insert(first + 39, Cell::BLANK);
            }
            if let Some(content) = family::content(command, state) {
                state.cells[state.cursor].content = content;
            }
            state.filled = state.cursor == first + 39;
            state.cursor += usize::from(!state.filled);
        }
        Backspace if state.filled => state.filled = false,
        Backspace if scrolls_left && state.cursor == first => {}
        LineFeed if scrolls_left => {}
        ClearRow => state.cells[first..first + 40].fill(Cell::BLANK),
        Mode(WriteMode::Scroll) => (state.mode, state.filled) = (VerticalScroll, false),
        Mode(WriteMode::ScrollLeft) => state.mode = HorizontalScroll,
        Cursor(style) => state.style = style,
        DefineUnderlinedGlyph(slot, glyph) => {
            state.glyphs.insert(slot.0, glyph);
            state.underlined_slots.insert(slot.0);
        }
        DefineGlyph(slot, glyph) => {
            state.glyphs.insert(slot.0, glyph);
            state.underlined_slots.remove(&slot.0);
        }
        Euro => {}
        _ => return None,
    }
    Some(())
}
