//! The commands of the HD44780 types.

use charvfd::CursorStyle;
use charvfd::emulator::{Output, WriteMode};
use charvfd::model::hd44780::Command::{self, *};
use charvfd::model::hd44780::{Entry, Level};
use charvfd::model::{
    FutabaM202MD15, Hd44780_40x2, MatrixOrbitalAV204, NoritakeCU16025, Samsung20T202,
};
use charvfd::{Code, Slot};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{Speaks, alone, any_definition};
use crate::meaning::{Cell, Content, Meaning};
use crate::support::{Cursor, Module, Wiring, any_position, at, glyph};

const TO_100: [Level; 4] =
    [Level::Percent25, Level::Percent50, Level::Percent75, Level::Percent100];
const TO_200: [Level; 4] =
    [Level::Percent50, Level::Percent100, Level::Percent150, Level::Percent200];

const BLOCK: &[CursorStyle] = &[CursorStyle::Hidden, CursorStyle::BlinkingBlock];
const BOTH: &[CursorStyle] = &[BLOCK[0], BLOCK[1], CursorStyle::Underline];

/// The controller has two lines of this length, whatever the glass shows of them.
const LINE: usize = 40;

macro_rules! speakers {
    ($($model:ident: $levels:ident, $cursors:ident;)+) => {$(
        impl Speaks for $model {
            type Command = Command;

            fn prelude() -> Vec<Command> {
                (0..8).map(|slot| DefineGlyph(Slot(slot), glyph(slot))).collect()
            }

            fn any_phrase() -> BoxedStrategy<Vec<Command>> {
                any_phrase::<Self>(&$levels, $cursors)
            }

            fn started(_: &Wiring<Self>) -> Meaning {
                Meaning { level: Some((Self::FACTS.level)(255)), ..Meaning::new::<Self>() }
            }

            fn mean(command: &Command, state: &mut Meaning) {
                mean(*command, $levels, state);
            }
        }
    )+};
}
speakers! {
    Samsung20T202: TO_100, BOTH;
    FutabaM202MD15: TO_100, BOTH;
    NoritakeCU16025: TO_200, BOTH;
    MatrixOrbitalAV204: TO_100, BLOCK;
    Hd44780_40x2: TO_100, BOTH;
}

/// Text follows a move and stays in its row, so the RAM beside the glass stays blank.
fn any_phrase<M: Module>(
    levels: &'static [Level],
    cursors: &'static [CursorStyle],
) -> BoxedStrategy<Vec<Command>> {
    // The ROMs differ at 5Ch.
    let print =
        prop_oneof![0x20..=0x5B_u8, 0x5D..=0x7D_u8, 0..=0x0F_u8].prop_map(|it| Print(Code(it)));
    let forwards = vec(prop_oneof![6 => print.clone(), 1 => Just(Right)], 1..8);
    let text = (any_position::<M>(), forwards).prop_map(|(start, mut text)| {
        text.truncate((M::COLUMNS - start.column).into());
        [vec![MoveTo(start)], text].concat()
    });
    let backwards = (0..M::ROWS, 3..M::COLUMNS, print).prop_map(|(row, column, print)| {
        let start = MoveTo(at(row, column));
        vec![SetEntry(Entry::Left), start, print, Left, print, SetEntry(Entry::Right)]
    });
    let setting = prop_oneof![
        3 => any_definition(8).prop_map(|(slot, glyph)| DefineGlyph(slot, glyph)),
        3 => select(levels).prop_map(SetBrightness),
        3 => select(cursors).prop_map(On),
        1 => Just(Clear),
    ];
    let undone = vec![vec![ShiftLeft, Home], vec![ShiftRight, Home], vec![Off, On(cursors[0])]];
    prop_oneof![6 => text, 1 => backwards, 4 => alone(setting), 1 => select(undone)].boxed()
}

fn mean(command: Command, levels: [Level; 4], state: &mut Meaning) {
    match command {
        Print(Code(code)) => {
            state.cells[state.cursor].content =
                if code < 0x10 { Content::Glyph(code % 8) } else { Content::Text(code.into()) };
            step(state, if state.mode == WriteMode::Increment { 1 } else { -1 });
        }
        Left => step(state, -1),
        Right => step(state, 1),
        MoveTo(position) => place(state, state.index(position)),
        Clear => {
            state.erase();
            place(state, 0);
        }
        ShiftLeft => shift(state, 1),
        ShiftRight => shift(state, LINE - 1),
        Home => {
            state.cells = state.buffer.clone();
            place(state, 0);
        }
        SetEntry(Entry::Left) => state.mode = WriteMode::Decrement,
        SetEntry(Entry::Right) => state.mode = WriteMode::Increment,
        Off => (state.output, state.style) = (Output::AllOff, CursorStyle::Hidden),
        On(style) => (state.output, state.style) = (Output::Normal, style),
        SetBrightness(level) => {
            state.level = levels.iter().position(|&it| it == level).map(|index| index as u8);
            state.lose_cursor();
        }
        DefineGlyph(slot, glyph) => {
            state.glyphs.insert(slot.0, glyph);
            state.lose_cursor();
        }
        _ => unreachable!("{command:?} is in no phrase"),
    }
}

fn place(state: &mut Meaning, cell: usize) {
    (state.cursor, state.cursor_kind) = (cell, Cursor::Showable);
}

fn step(state: &mut Meaning, by: isize) {
    let next = state.cursor.wrapping_add_signed(by);
    if next / state.columns == state.cursor / state.columns {
        state.cursor = next;
    } else {
        state.lose_cursor();
    }
}

/// Shows each line from its cell `offset` on, and keeps the picture that `Home` brings back.
fn shift(state: &mut Meaning, offset: usize) {
    state.buffer = state.cells.clone();
    let columns = state.columns;
    for (index, cell) in state.cells.iter_mut().enumerate() {
        // Rows 3 and 4 continue rows 1 and 2.
        let (row, column) = (index / columns, index % columns);
        let address = (row / 2 * columns + column + offset) % LINE;
        let source = (address / columns * 2 + row % 2) * columns + address % columns;
        *cell = state.buffer.get(source).copied().unwrap_or(Cell::BLANK);
    }
    state.lose_cursor();
}
