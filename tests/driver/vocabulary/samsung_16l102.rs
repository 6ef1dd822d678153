//! The commands of the 16L102DA4.

use charvfd::model::Samsung16L102;
use charvfd::model::samsung_16l102::{Command, Digits, Level, Output};
use charvfd::{Position, Punctuation, Slot, emulator};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{Speaks, alone, any_definition};
use crate::meaning::{Content, Meaning};
use crate::support::{any_position, glyph};

const SLOTS: u8 = 8;

impl Speaks for Samsung16L102 {
    type Command = Command<'static>;

    fn prelude() -> Vec<Self::Command> {
        (0..SLOTS).map(|slot| Command::DefineGlyph(Slot(slot), glyph(slot))).collect()
    }

    fn any_phrase() -> BoxedStrategy<Vec<Self::Command>> {
        let codes = vec(prop_oneof![0..SLOTS, 0x20..0x7F_u8], 0..=16);
        let marks = vec((0..4_u8).prop_map(Punctuation::from_bits_retain), 0..=16);
        alone(prop_oneof![
            (any_position::<Self>(), codes)
                .prop_map(|(first, codes)| Command::Text(first, codes.leak())),
            (any_position::<Self>(), marks)
                .prop_map(|(first, marks)| Command::Punctuation(first, marks.leak())),
            any_definition(SLOTS).prop_map(|(slot, glyph)| Command::DefineGlyph(slot, glyph)),
            (0..8_u8).prop_map(|level| Command::Dim(Level(level))),
            (9..=16_u8).prop_map(|digits| Command::Length(Digits(digits))),
            select(vec![Output::Normal, Output::AllOff, Output::AllOn]).prop_map(Command::Output),
        ])
        .boxed()
    }

    fn mean(command: &Self::Command, state: &mut Meaning) {
        let from = |first: Position| (usize::from(first.column)..).map(|index| index % 16);
        match *command {
            Command::Text(first, codes) => {
                for (index, &code) in from(first).zip(codes) {
                    state.cells[index].content = if code < SLOTS {
                        Content::Glyph(code)
                    } else {
                        Content::Text(code.into())
                    };
                }
            }
            Command::Punctuation(first, marks) => {
                from(first).zip(marks).for_each(|(index, &marks)| state.cells[index].marks = marks);
            }
            Command::DefineGlyph(slot, glyph) => drop(state.glyphs.insert(slot.0, glyph)),
            Command::Dim(level) => state.level = Some(level.0),
            Command::Length(digits) => state.digits = digits.0,
            Command::Output(Output::Normal) => state.output = emulator::Output::Normal,
            Command::Output(Output::AllOff) => state.output = emulator::Output::AllOff,
            Command::Output(Output::AllOn) => state.output = emulator::Output::AllOn,
            _ => unreachable!("{command:?} is in no phrase"),
        }
    }
}
