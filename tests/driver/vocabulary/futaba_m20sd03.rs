//! The commands of the M20SD03GS.

use charvfd::emulator::WriteMode::{AutoCarriageReturn, HorizontalScroll, Overwrite};
use charvfd::model::FutabaM20SD03;
use charvfd::model::futaba_m20sd03::Command::{self, *};
use charvfd::model::futaba_m20sd03::{Level, WriteMode};
use proptest::prelude::*;
use proptest::sample::select;

use super::{Speaks, alone, any_code};
use crate::meaning::{Content, Meaning};
use crate::support::{Wiring, any_position, at};

const LAST: usize = 19;

impl Speaks for FutabaM20SD03 {
    type Command = Command;

    fn any_phrase() -> BoxedStrategy<Vec<Command>> {
        let modes = vec![WriteMode::AutoReturn, WriteMode::Overwrite, WriteMode::Scroll];
        let levels = vec![Level::Percent20, Level::Percent40, Level::Percent60, Level::Percent100];
        alone(prop_oneof![
            12 => any_code().prop_map(Print),
            3 => select(vec![Backspace, Tab, MoveTo(at(0, 18))]),
            2 => select(modes).prop_map(Mode),
            2 => any_position::<Self>().prop_map(MoveTo),
            1 => select(levels).prop_map(Dim),
            1 => select(vec![LineFeed, CarriageReturn, Reset]),
        ])
        .boxed()
    }

    fn started(_: &Wiring<Self>) -> Meaning {
        Meaning { mode: Overwrite, level: Some(3), ..Meaning::new::<Self>() }
    }

    fn mean(command: &Command, state: &mut Meaning) {
        match *command {
            Print(code) => {
                match state.mode {
                    AutoCarriageReturn if state.filled => start_line(state),
                    HorizontalScroll if state.filled => state.shift(1),
                    _ => {}
                }
                state.cells[state.cursor].content = Content::Text(code.0.into());
                state.filled = state.cursor == LAST;
                state.cursor = LAST.min(state.cursor + 1);
            }
            Backspace => (state.cursor, state.filled) = (state.cursor.saturating_sub(1), false),
            Tab => state.cursor = LAST.min(state.cursor + 1),
            LineFeed => state.erase(),
            CarriageReturn => start_line(state),
            MoveTo(position) => (state.cursor, state.filled) = (state.index(position), false),
            Mode(WriteMode::AutoReturn) => {
                state.mode = AutoCarriageReturn;
                start_line(state);
            }
            Mode(WriteMode::Overwrite) => state.mode = Overwrite,
            Mode(WriteMode::Scroll) => state.mode = HorizontalScroll,
            Dim(level) => state.level = Some(level as u8),
            // The datasheet does not give the brightness after a reset.
            Reset => *state = Meaning { mode: AutoCarriageReturn, ..Meaning::new::<Self>() },
            _ => unreachable!("{command:?} is in no phrase"),
        }
    }
}

fn start_line(state: &mut Meaning) {
    state.erase();
    (state.cursor, state.filled) = (0, false);
}
