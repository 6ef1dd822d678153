//! The commands of the pole displays.

use charvfd::model::pole::{GlyphCommand, Level, WriteMode, cd5220, escpos, logic_controls};
use charvfd::model::{Cd5220, Effect, Encode, EscPosGlyphs, LogicControlsGlyphs, Model};
use charvfd::{Code, CursorStyle, Frame, RangeError, Slot, emulator};
use proptest::prelude::*;
use proptest::sample::select;

use super::{Speaks, alone, any_definition};
use crate::meaning::{Cell, Content, Meaning};
use crate::support::{Module, Wiring, any_position, glyph};

/// A command of the set `C`, or one for glyphs.
#[derive(Clone, Copy, Debug)]
pub enum Spoken<C> {
    Own(C),
    Glyph(GlyphCommand),
}

/// `$glyphs` is a type that encodes the glyphs of `$model`, which has `$slots` for them.
macro_rules! speaker {
    ($model:ident, $set:ident, $slots:literal of $glyphs:ident, [$($own:ident => $mean:ident),*]) => {
        impl Encode<$model> for Spoken<$set::Command> {
            fn encode(&self, model: &$model) -> Result<Frame, RangeError> {
                match self {
                    Self::Own(command) => command.encode(model),
                    Self::Glyph(command) => command.encode(&charvfd::model::$glyphs::new()),
                }
            }

            fn effect(&self) -> Effect {
                match self {
                    Self::Own(command) => Encode::<$model>::effect(command),
                    Self::Glyph(command) => Encode::<charvfd::model::$glyphs>::effect(command),
                }
            }
        }

        impl Speaks for $model {
            type Command = Spoken<$set::Command>;

            fn prelude() -> Vec<Self::Command> {
                let define = |slot| Spoken::Glyph(GlyphCommand::Define(Slot(slot), glyph(slot)));
                (0..Self::GLYPH_CODES.len() as u8).map(define).collect()
            }

            fn any_phrase() -> BoxedStrategy<Vec<Self::Command>> {
                use $set::Command::*;
                let levels = &[Level::Percent20, Level::Percent40, Level::Percent60, Level::Percent100];
                let command = prop_oneof![
                    12 => prop_oneof![0x20..=0x5B_u8, 0x61..=0x7A_u8].prop_map(|it| Print(Code(it))),
                    3 => select(vec![Tab, LineFeed, CarriageReturn $(, $own)*]),
                    2 => any_position::<Self>().prop_map(MoveTo),
                    1 => select(&levels[..]).prop_map(Dim),
                    1 => select(vec![CursorStyle::Hidden, CursorStyle::Underline]).prop_map(Cursor),
                ];
                // The sets scroll in different ways, and may move the cursor as they begin to.
                let modes = any_position::<Self>().prop_map(|position| {
                    let phrase = [Mode(WriteMode::Scroll), Mode(WriteMode::Overwrite), MoveTo(position)];
                    phrase.map(Spoken::Own).to_vec()
                });
                let own = prop_oneof![30 => alone(command.prop_map(Spoken::Own)), 1 => modes];
                match $slots {
                    0 => own.boxed(),
                    slots => prop_oneof![5 => own, 1 => alone(any_glyph_command(slots))].boxed(),
                }
            }

            fn started(_: &Wiring<Self>) -> Meaning {
                Meaning { level: Some(3), ..Meaning::new::<Self>() }
            }

            fn mean(command: &Self::Command, state: &mut Meaning) {
                use $set::Command as Own;
                let command = match *command {
                    Spoken::Own(command) => command,
                    Spoken::Glyph(command) => return mean_glyph(command, state),
                };
                match command {
                    Own::Print(code) => state.write(Content::Text(code.0.into())),
                    Own::Tab => state.forward(),
                    Own::LineFeed => state.cursor = (state.cursor + 20) % 40,
                    Own::CarriageReturn => state.cursor -= state.cursor % 20,
                    Own::MoveTo(position) => {
                        (state.cursor, state.cursor_kind) = (state.index(position), Self::FACTS.cursor);
                    }
                    Own::Mode(WriteMode::Overwrite) => state.mode = emulator::WriteMode::Increment,
                    Own::Mode(WriteMode::Scroll) => {
                        state.mode = emulator::WriteMode::VerticalScroll;
                        state.lose_cursor();
                    }
                    Own::Dim(level) => state.level = Some(level as u8),
                    Own::Cursor(style) => state.style = Self::FACTS.cursor.shown(style),
                    $(Own::$own => $mean(state),)*
                    _ => unreachable!("{command:?} is in no phrase"),
                }
            }
        }
    };
}
speaker!(EscPosGlyphs, escpos, 8 of EscPosGlyphs, [Home => home, Clear => clear, ClearRow => clear_row]);
speaker!(Cd5220, cd5220, 0 of Cd5220Glyphs, [Home => home, Clear => clear, ClearRow => clear_row]);
speaker!(LogicControlsGlyphs, logic_controls, 8 of LogicControlsGlyphs, []);

fn any_glyph_command<C: std::fmt::Debug>(slots: u8) -> impl Strategy<Value = Spoken<C>> {
    prop_oneof![
        any_definition(slots).prop_map(|(slot, glyph)| GlyphCommand::Define(slot, glyph)),
        (0..slots).prop_map(|slot| GlyphCommand::Print(Slot(slot))),
    ]
    .prop_map(Spoken::Glyph)
}

fn mean_glyph(command: GlyphCommand, state: &mut Meaning) {
    match command {
        GlyphCommand::Define(slot, glyph) => _ = state.glyphs.insert(slot.0, glyph),
        GlyphCommand::Print(slot) => state.write(Content::Glyph(slot.0)),
        _ => unreachable!("{command:?} is in no phrase"),
    }
}

fn home(state: &mut Meaning) {
    state.cursor = 0;
}

fn clear(state: &mut Meaning) {
    state.erase();
    home(state);
}

fn clear_row(state: &mut Meaning) {
    state.cursor -= state.cursor % 20;
    state.cells[state.cursor..][..20].fill(Cell::BLANK);
}
