//! The commands of the 20T201DA2 and the US162SD03CB.

use charvfd::IoMode::{Handshake, OneWay};
use charvfd::model::Model;
use charvfd::{Code, Error, Slot, emulator};
use proptest::prelude::*;
use proptest::sample::select;

use super::values::Command::{self, *};
use super::values::{Level, WriteMode};
use super::{Speaker, values};
use crate::meaning::{Cell, Content, Meaning};
use crate::support::{Wiring, any_position, at, glyph};
use crate::vocabulary::{Speaks, alone, any_code, any_definition};

const SLOTS: u8 = 8;

/// A code that tells the fonts apart: Ç in font 1, and α in font 2.
const TELLTALE: Code = Code(0x80);

impl Speaks for Speaker {
    type Command = Command;

    fn prelude() -> Vec<Command> {
        (0..SLOTS).map(|slot| DefineGlyph(Slot(slot), glyph(slot))).collect()
    }

    fn any_phrase() -> BoxedStrategy<Vec<Command>> {
        let modes = vec![WriteMode::Increment, WriteMode::Decrement, WriteMode::Stay];
        let command = prop_oneof![
            8 => any_code().prop_map(Print),
            2 => Just(Print(TELLTALE)),
            1 => (0..SLOTS).prop_map(|slot| PrintGlyph(Slot(slot))),
            1 => any_definition(SLOTS).prop_map(|(slot, glyph)| DefineGlyph(slot, glyph)),
            2 => any_position::<Self>().prop_map(MoveTo),
            2 => select(modes).prop_map(Mode),
            2 => select(vec![NoOperation, Clear, PrintBuffer, MoveTo(at(1, Self::COLUMNS - 1))]),
            1 => (1..=255_u8).prop_map(|level| Dim(Level(level))),
            1 => any_flash_range(),
            1 => Just(ClearFlashCells),
            1 => select(vec![values::Flashing::On, values::Flashing::Off]).prop_map(Flashing),
            1 => (1..=255_u8).prop_map(|rate| FlashRate(values::FlashRate(rate))),
            1 => select(vec![values::Font::Western, values::Font::Katakana]).prop_map(Font),
            2 => select(vec![values::Buffering::On, values::Buffering::Off]).prop_map(Buffering),
            1 => select(vec![OneWay, Handshake]).prop_map(IoMode),
        ];
        // Marked cells can be told from the others only while flashing is on.
        let flash = any_flash_range().prop_map(|range| vec![range, Flashing(values::Flashing::On)]);
        prop_oneof![20 => alone(command), 1 => flash].boxed()
    }

    fn started(wiring: &Wiring<Self>) -> Meaning {
        Meaning {
            io_mode: if reads_data(wiring) { Handshake } else { OneWay },
            level: Some(254),
            flash_rate: Some(0x30),
            ..Meaning::new::<Self>()
        }
    }

    fn refusal(wiring: &Wiring<Self>, command: &Command) -> Option<Error> {
        (*command == IoMode(Handshake) && !reads_data(wiring)).then_some(Error::NoHandshake)
    }

    fn mean(command: &Command, state: &mut Meaning) {
        match *command {
            Print(TELLTALE) => {
                let is_western = state.font == emulator::Font::Western;
                write(Content::Text(if is_western { 'Ç' } else { 'α' }), state);
            }
            Print(code) => write(Content::Text(code.0.into()), state),
            PrintGlyph(slot) => write(Content::Glyph(slot.0), state),
            NoOperation => {}
            Clear => {
                state.erase();
                state.buffer.fill(Cell::BLANK);
                (state.cursor, state.flashing) = (0, false);
            }
            MoveTo(position) => state.cursor = state.index(position),
            Mode(WriteMode::Increment) => state.mode = emulator::WriteMode::Increment,
            Mode(WriteMode::Decrement) => state.mode = emulator::WriteMode::Decrement,
            Mode(WriteMode::Stay) => state.mode = emulator::WriteMode::Stationary,
            Dim(level) => state.level = Some(level.0 - 1),
            IoMode(mode) => state.io_mode = mode,
            FlashCells { first, last } => {
                let range = state.index(first)..=state.index(last);
                target(state)[range].iter_mut().for_each(|cell| cell.flashes = true);
            }
            ClearFlashCells => target(state).iter_mut().for_each(|cell| cell.flashes = false),
            Flashing(flashing) => state.flashing = flashing == values::Flashing::On,
            FlashRate(rate) => state.flash_rate = Some(rate.0),
            Font(values::Font::Western) => state.font = emulator::Font::Western,
            Font(values::Font::Katakana) => state.font = emulator::Font::Katakana,
            DefineGlyph(slot, glyph) => drop(state.glyphs.insert(slot.0, glyph)),
            Buffering(buffering) => state.buffered = buffering == values::Buffering::On,
            PrintBuffer => print_buffer(state),
            _ => unreachable!("{command:?} is in no phrase"),
        }
    }
}

fn any_flash_range() -> impl Strategy<Value = Command> {
    (0..Speaker::COLUMNS, 0..Speaker::COLUMNS)
        .prop_map(|(first, last)| FlashCells { first: at(0, first), last: at(1, last) })
}

fn reads_data(wiring: &Wiring<Speaker>) -> bool {
    wiring.name.starts_with("mode 2")
}

/// The cells that take text and flash positions (the 20T201DA2's section 5.4.12).
fn target(state: &mut Meaning) -> &mut [Cell] {
    if state.buffered { &mut state.buffer } else { &mut state.cells }
}

fn write(content: Content, state: &mut Meaning) {
    let cursor = state.cursor;
    target(state)[cursor].content = content;
    if state.buffered && cursor == state.cells.len() - 1 {
        print_buffer(state);
    } else {
        state.forward();
    }
}

fn print_buffer(state: &mut Meaning) {
    state.cells.copy_from_slice(&state.buffer);
    state.buffer.fill(Cell::BLANK);
    state.cursor = 0;
}
