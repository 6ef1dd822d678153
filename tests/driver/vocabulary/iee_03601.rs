//! The commands of the 03601-86-080.

use charvfd::CursorStyle;
use charvfd::model::Iee03601;
use charvfd::model::iee_03601::Command::{self, *};
use proptest::prelude::*;
use proptest::sample::select;

use super::{Speaks, alone, any_code};
use crate::meaning::{Content, Meaning};
use crate::support::{any_position, at};

impl Speaks for Iee03601 {
    type Command = Command;

    fn any_phrase() -> BoxedStrategy<Vec<Command>> {
        let controls = vec![Backspace, Tab, LineFeed, CarriageReturn, HideCursor, ShowCursor, Home];
        alone(prop_oneof![
            8 => any_code().prop_map(Print),
            4 => select(controls),
            2 => any_position::<Self>().prop_map(MoveTo),
            1 => select(vec![Clear, MoveTo(at(0, 39))]),
        ])
        .boxed()
    }

    fn mean(command: &Command, state: &mut Meaning) {
        match *command {
            Print(code) => state.write(Content::Text(code.0.into())),
            Backspace => state.cursor = (state.cursor + 79) % 80,
            Tab => state.forward(),
            LineFeed => {
                state.shift(if state.cursor >= 40 { 40 } else { 0 });
                state.cursor = 40;
            }
            CarriageReturn => state.cursor -= state.cursor % 40,
            HideCursor => state.style = CursorStyle::Hidden,
            ShowCursor => state.style = CursorStyle::BlinkingBlock,
            Clear => {
                state.erase();
                state.cursor = 0;
            }
            Home => state.cursor = 0,
            MoveTo(position) => state.cursor = state.index(position),
            _ => unreachable!("{command:?} is in no phrase"),
        }
    }
}
