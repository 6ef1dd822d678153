//! The commands of the 40S203DA3.

use std::time::Duration;

use charvfd::emulator;
use charvfd::model::Samsung40S203;
use charvfd::model::samsung_40s203::Command::{self, *};
use charvfd::model::samsung_40s203::{self as values, BlinkPeriod, Level, WriteMode};
use charvfd::{Code, CursorStyle, Slot};
use proptest::prelude::*;
use proptest::sample::select;

use super::{Speaks, alone, any_code, any_definition, any_glyph};
use crate::meaning::{Content, Meaning};
use crate::support::{Wiring, any_position, at, glyph};

const SLOTS: u8 = 16;

/// A code that tells the fonts apart: Ä in CT0, and ﾄ in CT1.
const TELLTALE: Code = Code(0xC4);

impl Speaks for Samsung40S203 {
    type Command = Command;

    fn prelude() -> Vec<Command> {
        (0..SLOTS).map(|slot| DefineGlyph(Slot(slot), glyph(slot))).collect()
    }

    fn any_phrase() -> BoxedStrategy<Vec<Command>> {
        let styles = vec![
            CursorStyle::Hidden,
            CursorStyle::Underline,
            CursorStyle::BlinkingUnderline,
            CursorStyle::BlinkingBlock,
        ];
        let levels = vec![Level::Percent25, Level::Percent50, Level::Percent75, Level::Percent100];
        let moves = [Backspace, Tab, LineFeed, Home, CarriageReturn, MoveTo(at(1, 39))];
        let modes = [Mode(WriteMode::Wrap), Mode(WriteMode::Scroll)];
        let command = prop_oneof![
            12 => any_code().prop_map(Print),
            2 => Just(Print(TELLTALE)),
            8 => select([&moves[..], &modes].concat()),
            2 => (0..SLOTS).prop_map(|slot| PrintGlyph(Slot(slot))),
            2 => any_definition(SLOTS).prop_map(|(slot, glyph)| DefineGlyph(slot, glyph)),
            2 => any_position::<Self>().prop_map(MoveTo),
            2 => select(styles).prop_map(Cursor),
            2 => select(levels).prop_map(Dim),
            2 => select(vec![values::Font::European, values::Font::Katakana]).prop_map(Font),
            2 => any::<u8>().prop_map(|steps| Blink(BlinkPeriod(steps))),
            1 => Just(Clear),
        ];
        // Either command may cost glyphs, so all sixteen are defined again. That in turn pushes
        // the replacement out, and its code is a character once more.
        let reset = [vec![Reset], Self::prelude()].concat();
        let replacement = (any_code(), any_glyph()).prop_map(|(code, glyph)| {
            let replace = vec![Clear, ReplaceCharacter(code, glyph), Print(code), Clear];
            [replace, Self::prelude(), vec![Print(code)]].concat()
        });
        prop_oneof![60 => alone(command), 1 => Just(reset), 1 => replacement].boxed()
    }

    fn started(_: &Wiring<Self>) -> Meaning {
        Meaning { style: CursorStyle::Hidden, level: Some(3), ..after_reset() }
    }

    fn mean(command: &Command, state: &mut Meaning) {
        match *command {
            Print(code) => state.write(shown_for(code, state)),
            PrintGlyph(slot) => state.write(Content::Glyph(slot.0)),
            Backspace => state.cursor = state.cursor.saturating_sub(1),
            Tab => state.forward(),
            LineFeed if state.mode == emulator::WriteMode::VerticalScroll && state.cursor >= 40 => {
                state.shift(40);
            }
            LineFeed => state.cursor = (state.cursor + 40) % 80,
            Home => state.cursor = 0,
            CarriageReturn => state.cursor -= state.cursor % 40,
            Clear => state.erase(),
            Mode(WriteMode::Wrap) => state.mode = emulator::WriteMode::Increment,
            Mode(WriteMode::Scroll) => state.mode = emulator::WriteMode::VerticalScroll,
            Cursor(style) => state.style = style,
            Font(values::Font::European) => state.font = emulator::Font::Western,
            Font(values::Font::Katakana) => state.font = emulator::Font::Katakana,
            DefineGlyph(slot, glyph) => {
                state.glyphs.insert(slot.0, glyph);
                if state.glyphs.len() == SLOTS.into() {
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

/// Section 5.2.15 [5], which says nothing of glyphs or brightness.
fn after_reset() -> Meaning {
    Meaning {
        style: CursorStyle::Underline,
        blink_period: Some(Duration::from_millis(600)),
        ..Meaning::new::<Samsung40S203>()
    }
}

fn shown_for(code: Code, state: &Meaning) -> Content {
    match (code, state.font, state.replaced) {
        (_, _, Some((replaced, glyph))) if replaced == code => Content::Dots(glyph),
        (TELLTALE, emulator::Font::Western, _) => Content::Text('Ä'),
        (TELLTALE, _, _) => Content::Text('ﾄ'),
        _ => Content::Text(code.0.into()),
    }
}
