//! Random commands for each module, and what each of them means.

use std::fmt::Debug;

use charvfd::model::{self, Encode};
use charvfd::{Code, CursorStyle, Glyph, Position, Punctuation, Slot};
use proptest::prelude::*;
use proptest::sample::select;

use crate::meaning::{BLANK, Content, Meaning};
use crate::support::{Module, any_position, at, glyph};

pub trait Speaks: Module {
    type Command: Encode<Self> + Clone + Debug;

    /// Defines every glyph, so that any may be printed.
    fn prelude() -> Vec<Self::Command> {
        Vec::new()
    }

    fn any_command() -> BoxedStrategy<Self::Command>;

    fn mean(command: &Self::Command, state: &mut Meaning);
}

fn any_code() -> impl Strategy<Value = Code> {
    (0x20..=0x7D_u8).prop_map(Code)
}

fn any_definition(slots: u8) -> impl Strategy<Value = (Slot, Glyph)> {
    (0..slots, any::<[u8; 7]>()).prop_map(|(slot, rows)| (Slot(slot), Glyph::from_rows(rows)))
}

impl Speaks for model::Samsung40S203 {
    type Command = model::samsung_40s203::Command;

    fn prelude() -> Vec<Self::Command> {
        (0..16).map(|slot| Self::Command::DefineGlyph(Slot(slot), glyph(slot))).collect()
    }

    fn any_command() -> BoxedStrategy<Self::Command> {
        use model::samsung_40s203::{BlinkPeriod, Command::*, Level::*, WriteMode};
        let styles = vec![
            CursorStyle::Hidden,
            CursorStyle::Underline,
            CursorStyle::BlinkingUnderline,
            CursorStyle::BlinkingBlock,
        ];
        let modes = [Mode(WriteMode::Wrap), Mode(WriteMode::Scroll)];
        prop_oneof![
            6 => any_code().prop_map(Print),
            4 => select([&[Backspace, Tab, LineFeed, Home, CarriageReturn, MoveTo(at(1, 39))][..], &modes].concat()),
            1 => (0..16_u8).prop_map(|slot| PrintGlyph(Slot(slot))),
            1 => any_definition(16).prop_map(|(slot, glyph)| DefineGlyph(slot, glyph)),
            1 => any_position::<Self>().prop_map(MoveTo),
            1 => select(styles).prop_map(Cursor),
            1 => select(vec![Dim(Percent25), Dim(Percent50), Dim(Percent75), Dim(Percent100), Clear]),
            1 => any::<u8>().prop_map(|steps| Blink(BlinkPeriod(steps))),
        ]
        .boxed()
    }

    fn mean(command: &Self::Command, state: &mut Meaning) {
        use model::samsung_40s203::{Command::*, WriteMode};
        match *command {
            Print(code) => state.write(Content::Text(code.0.into())),
            PrintGlyph(slot) => state.write(Content::Glyph(slot.0)),
            Backspace => state.cursor = state.cursor.saturating_sub(1),
            Tab => state.forward(),
            LineFeed if state.scrolls && state.cursor >= 40 => state.shift(40),
            LineFeed => state.cursor = (state.cursor + 40) % 80,
            Home => state.cursor = 0,
            CarriageReturn => state.cursor -= state.cursor % 40,
            Clear => state.cells.fill(BLANK),
            Mode(mode) => state.scrolls = mode == WriteMode::Scroll,
            Cursor(style) => state.style = style,
            DefineGlyph(slot, glyph) => drop(state.glyphs.insert(slot.0, glyph)),
            MoveTo(position) => state.cursor = state.index(position),
            Dim(level) => state.level = Some(level as u8),
            _ => {}
        }
    }
}

impl Speaks for model::FutabaM20SD03 {
    type Command = model::futaba_m20sd03::Command;

    fn any_command() -> BoxedStrategy<Self::Command> {
        use model::futaba_m20sd03::{Command::*, Level::*, WriteMode};
        let modes = [Mode(WriteMode::Overwrite), Mode(WriteMode::Scroll)];
        prop_oneof![
            12 => any_code().prop_map(Print),
            4 => select([&[Backspace, Tab, MoveTo(at(0, 18))][..], &modes].concat()),
            2 => any_position::<Self>().prop_map(MoveTo),
            1 => select(vec![Dim(Percent20), Dim(Percent40), Dim(Percent60), Dim(Percent100)]),
            1 => select(vec![LineFeed, CarriageReturn]),
        ]
        .boxed()
    }

    fn mean(command: &Self::Command, state: &mut Meaning) {
        use model::futaba_m20sd03::{Command::*, WriteMode};
        match *command {
            Print(code) => {
                if state.filled && state.scrolls {
                    state.shift(1);
                }
                state.cells[state.cursor] = Content::Text(code.0.into());
                (state.filled, state.cursor) = (state.cursor == 19, (state.cursor + 1).min(19));
            }
            Backspace => (state.cursor, state.filled) = (state.cursor.saturating_sub(1), false),
            Tab => state.cursor = (state.cursor + 1).min(19),
            LineFeed => state.cells.fill(BLANK),
            CarriageReturn => {
                (state.cells, state.cursor, state.filled) = (vec![BLANK; 20], 0, false)
            }
            MoveTo(position) => (state.cursor, state.filled) = (state.index(position), false),
            Mode(mode) => state.scrolls = mode == WriteMode::Scroll,
            Dim(level) => state.level = Some(level as u8),
            _ => {}
        }
    }
}

impl Speaks for model::Iee03601 {
    type Command = model::iee_03601::Command;

    fn any_command() -> BoxedStrategy<Self::Command> {
        use model::iee_03601::Command::*;
        prop_oneof![
            8 => any_code().prop_map(Print),
            4 => select(vec![Backspace, Tab, LineFeed, CarriageReturn, HideCursor, ShowCursor, Home]),
            2 => any_position::<Self>().prop_map(MoveTo),
            1 => select(vec![Clear, MoveTo(at(0, 39))]),
        ]
        .boxed()
    }

    fn mean(command: &Self::Command, state: &mut Meaning) {
        use model::iee_03601::Command::*;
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
            Clear => (state.cells, state.cursor) = (vec![BLANK; 80], 0),
            Home => state.cursor = 0,
            MoveTo(position) => state.cursor = state.index(position),
            _ => {}
        }
    }
}

impl Speaks for model::Samsung20T201 {
    type Command = model::samsung_20t201::Command;

    fn prelude() -> Vec<Self::Command> {
        (0..8).map(|slot| Self::Command::DefineGlyph(Slot(slot), glyph(slot))).collect()
    }

    fn any_command() -> BoxedStrategy<Self::Command> {
        use model::samsung_20t201::{self as values, Command::*, WriteMode::*};
        let flashing = [Flashing(values::Flashing::On), Flashing(values::Flashing::Off)];
        prop_oneof![
            8 => any_code().prop_map(Print),
            1 => (0..8_u8).prop_map(|slot| PrintGlyph(Slot(slot))),
            1 => any_definition(8).prop_map(|(slot, glyph)| DefineGlyph(slot, glyph)),
            2 => any_position::<Self>().prop_map(MoveTo),
            3 => select([&[Mode(Increment), Mode(Decrement), Mode(Stay), NoOperation, Clear][..], &flashing].concat()),
            1 => (1..=255_u8).prop_map(|level| Dim(values::Level(level))),
            1 => (0..20_u8, 0..20_u8).prop_map(|(a, b)| FlashCells { first: at(0, a), last: at(1, b) }),
            1 => Just(IoMode(charvfd::IoMode::OneWay)),
        ]
        .boxed()
    }

    fn mean(command: &Self::Command, state: &mut Meaning) {
        use model::samsung_20t201::{self as values, Command::*};
        match *command {
            Print(code) => state.write(Content::Text(code.0.into())),
            PrintGlyph(slot) => state.write(Content::Glyph(slot.0)),
            DefineGlyph(slot, glyph) => drop(state.glyphs.insert(slot.0, glyph)),
            MoveTo(position) => state.cursor = state.index(position),
            Mode(mode) => state.step = [1, -1, 0][mode as usize],
            Clear => {
                (state.cells, state.cursor) = (vec![BLANK; 40], 0);
                (state.flash_cells, state.flashing) = (vec![false; 40], false);
            }
            Flashing(flashing) => state.flashing = flashing == values::Flashing::On,
            FlashCells { first, last } => {
                let cells = state.index(first)..=state.index(last);
                state.flash_cells[cells].fill(true);
            }
            Dim(level) => state.level = Some(level.0 - 1),
            _ => {}
        }
    }
}

impl Speaks for model::Samsung16L102 {
    type Command = model::samsung_16l102::Command<'static>;

    fn prelude() -> Vec<Self::Command> {
        (0..8).map(|slot| Self::Command::DefineGlyph(Slot(slot), glyph(slot))).collect()
    }

    fn any_command() -> BoxedStrategy<Self::Command> {
        use model::samsung_16l102::{Command, Level};
        use proptest::collection::vec;
        let codes = vec(prop_oneof![0..8_u8, 0x20..0x7F_u8], 0..=16);
        let marks = vec((0..4_u8).prop_map(Punctuation::from_bits_retain), 0..=16);
        prop_oneof![
            (any_position::<Self>(), codes)
                .prop_map(|(first, codes)| Command::Text(first, codes.leak())),
            (any_position::<Self>(), marks)
                .prop_map(|(first, marks)| Command::Punctuation(first, marks.leak())),
            any_definition(8).prop_map(|(slot, glyph)| Command::DefineGlyph(slot, glyph)),
            (0..8_u8).prop_map(|level| Command::Dim(Level(level))),
        ]
        .boxed()
    }

    fn mean(command: &Self::Command, state: &mut Meaning) {
        use model::samsung_16l102::Command;
        let from = |first: Position| (usize::from(first.column)..).map(|index| index % 16);
        match *command {
            Command::Text(first, codes) => {
                for (index, &code) in from(first).zip(codes) {
                    state.cells[index] =
                        if code < 8 { Content::Glyph(code) } else { Content::Text(code.into()) };
                }
            }
            Command::Punctuation(first, marks) => {
                from(first).zip(marks).for_each(|(index, &marks)| state.marks[index] = marks);
            }
            Command::DefineGlyph(slot, glyph) => drop(state.glyphs.insert(slot.0, glyph)),
            Command::Dim(level) => state.level = Some(level.0),
            _ => {}
        }
    }
}
