//! The commands that the 40S203DA3, the CU40026-TW200A and the 20S401DA1 share.

use std::time::Duration;

use charvfd::{Code, CursorStyle, Slot, emulator};
use proptest::prelude::*;
use proptest::sample::select;

use super::values::Command::{self, *};
use super::values::{BlinkPeriod, Level, WriteMode};
use super::{CURSOR_AFTER_RESET, SLOTS, Speaker, any_own_command, mean_own, values};
use crate::meaning::{Content, Meaning};
use crate::support::{Module, Wiring, any_position, at, glyph};
use crate::vocabulary::{Speaks, alone, any_code, any_definition, any_glyph};

/// A code that tells the fonts apart: Ä in CT0, and ﾄ in CT1.
const TELLTALE: Code = Code(0xC4);

impl Speaks for Speaker {
    type Command = Command;

    fn prelude() -> Vec<Command> {
        (0..SLOTS).map(|slot| DefineGlyph(Slot(slot), glyph(slot))).collect()
    }

    fn any_phrase() -> BoxedStrategy<Vec<Command>> {
        let levels = vec![Level::Percent25, Level::Percent50, Level::Percent75, Level::Percent100];
        let last = at(Self::FACTS.rows - 1, Self::FACTS.columns - 1);
        let moves = vec![Backspace, Tab, LineFeed, Home, CarriageReturn, MoveTo(last)];
        let command = prop_oneof![
            12 => any_code().prop_map(Print),
            2 => Just(Print(TELLTALE)),
            6 => select(moves),
            1 => Just(Mode(WriteMode::Wrap)),
            2 => (0..SLOTS).prop_map(|slot| PrintGlyph(Slot(slot))),
            2 => any_definition(SLOTS).prop_map(|(slot, glyph)| DefineGlyph(slot, glyph)),
            2 => any_position::<Self>().prop_map(MoveTo),
            4 => any_own_command(),
            2 => select(levels).prop_map(Dim),
            2 => select(vec![values::Font::European, values::Font::Katakana]).prop_map(Font),
            2 => any::<u8>().prop_map(|steps| Blink(BlinkPeriod(steps))),
            1 => Just(Clear),
        ];
        // Either command may cost glyphs, so all are defined again. Sixteen of them in turn push the
        // replacement out, and its code is a character once more. With fewer it takes a reset.
        let reset = [vec![Reset], Self::prelude()].concat();
        let replacement = (any_code(), any_glyph()).prop_map(|(code, glyph)| {
            let replace = vec![Clear, ReplaceCharacter(code, glyph), Print(code), Clear];
            let undo = if SLOTS < 16 { vec![Reset] } else { Vec::new() };
            [replace, undo, Self::prelude(), vec![Print(code)]].concat()
        });
        prop_oneof![60 => alone(command), 1 => Just(reset), 1 => replacement].boxed()
    }

    fn started(_: &Wiring<Self>) -> Meaning {
        Meaning { style: CursorStyle::Hidden, level: Some(3), ..after_reset() }
    }

    fn mean(command: &Command, state: &mut Meaning) {
        if mean_own(command, state).is_some() {
            return;
        }
        match *command {
            Print(_) | PrintGlyph(_) => state.write(content(command, state).unwrap()),
            Backspace => state.cursor = state.cursor.saturating_sub(1),
            Tab => state.forward(),
            LineFeed if state.mode == emulator::WriteMode::VerticalScroll && state.cursor >= 40 => {
                state.shift(40);
            }
            LineFeed => state.cursor = (state.cursor + 40) % 80,
            Home => state.cursor = 0,
            CarriageReturn => state.cursor -= state.cursor % state.columns,
            Clear => state.erase(),
            Mode(WriteMode::Wrap) => state.mode = emulator::WriteMode::Increment,
            Font(values::Font::European) => state.font = emulator::Font::Western,
            Font(values::Font::Katakana) => state.font = emulator::Font::Katakana,
            DefineGlyph(slot, glyph) => {
                state.glyphs.insert(slot.0, glyph);
                if state.glyphs.len() == 16 {
                    state.replaced = None;
                }
            }
            ReplaceCharacter(code, glyph) => {
                // The datasheet does not settle which slot is the oldest, and so is pushed out.
                state.glyphs.clear();
                state.replaced = Some((code, glyph));
            }
            MoveTo(position) => state.cursor = state.index(position),
            Dim(level) => state.level = Some(level as u8),
            Blink(BlinkPeriod(steps)) => {
                let steps = if steps == 0 { 256 } else { steps.into() };
                state.blink_period = Some(Duration::from_millis(30 * steps));
            }
            Reset => *state = after_reset(),
            _ => unreachable!("{command:?} is in no phrase"),
        }
    }
}

/// The Samsung datasheets say nothing of glyphs or brightness.
fn after_reset() -> Meaning {
    Meaning {
        style: CURSOR_AFTER_RESET,
        blink_period: Some(Duration::from_millis(600)),
        ..Meaning::new::<Speaker>()
    }
}

/// What `command` writes at the cursor, if anything.
pub fn content(command: &Command, state: &Meaning) -> Option<Content> {
    Some(match (*command, state.font, state.replaced) {
        (Print(code), _, Some((replaced, glyph))) if replaced == code => Content::Dots(glyph),
        (Print(TELLTALE), emulator::Font::Western, _) => Content::Text('Ä'),
        (Print(TELLTALE), _, _) => Content::Text('ﾄ'),
        (Print(code), _, _) => Content::Text(code.0.into()),
        (PrintGlyph(slot), _, _) => Content::Glyph(slot.0),
        _ => return None,
    })
}
