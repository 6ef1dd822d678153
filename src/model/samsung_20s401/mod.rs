//! The Samsung 20S401DA1: 20x4 cells, parallel or UART, 15 user glyphs, two fonts.

mod command;

pub use command::{Command, Cursor, WriteMode};

use super::bus::{ParallelBus, UartBus};
pub use super::family::escape::{Baud, BlinkPeriod, Font, Jumpers, Level};
use super::family::escape::{fonts, model_items};
use super::{Accepts, Editing, Model, Samsung40S203, Size};
use crate::{Code, CursorStyle, Frame, Nanos, Position};

/// The Samsung 20S401DA1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Samsung20S401;

impl Samsung20S401 {
    /// Creates the model.
    pub const fn new() -> Self {
        Self
    }
}

/// The datasheet does not say which row CH and a reset lead to.
const TO_FIRST_CELL: Frame = Command::MoveTo(Position::HOME).frame();

impl Model for Samsung20S401 {
    type Size = Size<20, 4, 15>;

    const NAME: &'static str = "20S401DA1";
    const MAKER_NAME: &'static str = "Samsung";
    const EXECUTION: Nanos = Samsung40S203::EXECUTION;

    const START_UP: &'static [Frame] = &{
        let [filler, reset, settings] = *Samsung40S203::START_UP else { unreachable!() };
        [filler, reset, settings.and(&TO_FIRST_CELL)]
    };
    const RESYNC: &'static [Frame] = Self::START_UP.split_at(1).0;
    const CLEAR: &'static [Frame] = &[Command::Clear.frame().and(&TO_FIRST_CELL)];
    const MODES: &'static [Frame] = &[Command::Mode(WriteMode::Wrap).frame()];

    /// The 40S203DA3's codes except 00h, which resynchronising sends. That also leaves room in the
    /// module's store for a stray glyph at 00h.
    const GLYPH_CODES: &'static [Code] = Samsung40S203::GLYPH_CODES.split_at(15).0;

    const EDITING: &'static Editing = &Editing {
        erase: Some(Command::Clear.frame()),
        character_time: Self::EXECUTION,
        ..Editing::PLAIN
    };
    const ROW_SHIFT_OFF: Option<Code> = Some(Code(0x11));

    model_items!(Samsung20S401, fonts: [fonts::EUROPEAN, fonts::KATAKANA]);

    fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
        let is_hidden = style == CursorStyle::Hidden;
        Some(
            Command::Cursor(if is_hidden { Cursor::Hidden } else { Cursor::BlinkingBlock }).frame(),
        )
    }
}

impl Accepts<ParallelBus> for Samsung20S401 {
    const BUS: &'static ParallelBus = <Samsung40S203 as Accepts<ParallelBus>>::BUS;
}

impl Accepts<UartBus> for Samsung20S401 {
    const BUS: &'static UartBus = <Samsung40S203 as Accepts<UartBus>>::BUS;
}
