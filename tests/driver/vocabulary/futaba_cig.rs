//! The commands of the 8-MD-06INKM and the 16-SD-13GINK.

use charvfd::model::futaba_cig::{Command, Level, Output, Power, Underline, Underlines};
use charvfd::model::{Effect, Encode, Futaba8MD06, Futaba16SD13};
use charvfd::{Frame, Position, RangeError, Slot, emulator};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{Speaks, alone, any_definition};
use crate::meaning::{Content, Meaning};
use crate::support::{Module, any_position, glyph};

const SLOTS: u8 = 8;

impl Speaks for Futaba8MD06 {
    type Command = Command<'static>;

    fn prelude() -> Vec<Self::Command> {
        (0..SLOTS).map(|slot| Command::DefineGlyph(Slot(slot), glyph(slot))).collect()
    }

    fn any_phrase() -> BoxedStrategy<Vec<Self::Command>> {
        any_shared_phrase::<Self>().boxed()
    }

    fn mean(command: &Self::Command, state: &mut Meaning) {
        match *command {
            Command::Text(first, codes) => {
                for (cell, &code) in state.cells[first.column.into()..].iter_mut().zip(codes) {
                    cell.content = match code {
                        ..SLOTS => Content::Glyph(code),
                        _ => Content::Text(code.into()),
                    };
                }
            }
            Command::DefineGlyph(slot, glyph) => drop(state.glyphs.insert(slot.0, glyph)),
            Command::AllDigits => state.digits = state.columns as u8,
            Command::Dim(level) => state.level = Some(level.0),
            Command::Output(Output::AllOff) => state.output = emulator::Output::AllOff,
            Command::Power(Power::Standby) => state.output = emulator::Output::Standby,
            // Each stand-by begins with the text on show.
            Command::Output(Output::Normal) | Command::Power(Power::On) => {
                state.output = emulator::Output::Normal;
            }
            _ => unreachable!("{command:?} is in no phrase"),
        }
    }
}

/// Either of the two types of command that the 16-SD-13GINK takes.
#[derive(Clone, Debug)]
pub enum Either {
    Shared(Command<'static>),
    Underlines(Position, Vec<Underline>),
}

impl Encode<Futaba16SD13> for Either {
    fn encode(&self, model: &Futaba16SD13) -> Result<Frame, RangeError> {
        match self {
            Self::Shared(command) => command.encode(model),
            Self::Underlines(first, bars) => Underlines::new(*first, bars).encode(model),
        }
    }

    fn effect(&self) -> Effect {
        match self {
            Self::Shared(command) => Encode::<Futaba16SD13>::effect(command),
            Self::Underlines(first, bars) => Underlines::new(*first, bars).effect(),
        }
    }
}

impl Speaks for Futaba16SD13 {
    type Command = Either;

    fn prelude() -> Vec<Either> {
        shared(Futaba8MD06::prelude())
    }

    fn any_phrase() -> BoxedStrategy<Vec<Either>> {
        let bars = any_cells::<Self, _>(select(vec![Underline::Off, Underline::On]));
        prop_oneof![
            5 => any_shared_phrase::<Self>().prop_map(shared),
            1 => alone(bars.prop_map(|(first, bars)| Either::Underlines(first, bars))),
        ]
        .boxed()
    }

    fn mean(command: &Either, state: &mut Meaning) {
        match command {
            Either::Shared(command) => Futaba8MD06::mean(command, state),
            Either::Underlines(first, bars) => {
                for (cell, &bar) in state.cells[first.column.into()..].iter_mut().zip(bars) {
                    cell.is_underlined = bar == Underline::On;
                }
            }
        }
    }
}

fn shared(commands: Vec<Command<'static>>) -> Vec<Either> {
    commands.into_iter().map(Either::Shared).collect()
}

fn any_shared_phrase<M: Module>() -> impl Strategy<Value = Vec<Command<'static>>> {
    let codes = any_cells::<M, _>(prop_oneof![0..SLOTS, 0x20..0x7F_u8]);
    let nap = [Power::Standby, Power::On].map(Command::Power);
    prop_oneof![
        8 => alone(prop_oneof![
            3 => codes.prop_map(|(first, codes)| Command::Text(first, codes.leak())),
            1 => any_definition(SLOTS).prop_map(|(slot, glyph)| Command::DefineGlyph(slot, glyph)),
            1 => Just(Command::AllDigits),
            1 => (0..=240_u8).prop_map(|level| Command::Dim(Level(level))),
            1 => select(vec![Output::Normal, Output::AllOff]).prop_map(Command::Output),
        ]),
        1 => Just([&[Command::Output(Output::Normal)], &nap[..]].concat()),
    ]
}

/// A first cell, and values for it and for some of those to its right.
fn any_cells<M: Module, S: Strategy>(value: S) -> impl Strategy<Value = (Position, Vec<S::Value>)> {
    let values = vec(value, 0..=M::COLUMNS.into());
    (any_position::<M>(), values).prop_map(|(first, mut values)| {
        values.truncate((M::COLUMNS - first.column).into());
        (first, values)
    })
}
