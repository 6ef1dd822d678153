//! The IEE 03601-86-080: 40x2 cells, parallel only, ASCII only, fixed brightness.

mod command;

pub use command::Command;
use embedded_hal::digital::PinState;

use super::bus::{ParallelBus, Select};
use super::font_runs::{find_code, runs};
use super::script::scripts_in_program_memory;
use super::{Accepts, Charset, CursorRule, Editing, Model, Scroll, Size};
use crate::table::Symbol;
use crate::{Code, CursorStyle, Frame, Nanos, Position};

/// The IEE 03601-86-080.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Iee03601;

impl Iee03601 {
    /// Creates the model.
    pub const fn new() -> Self {
        Self
    }
}

const FONT: Charset = Charset::ASCII.with(Code(0x7F), "█");
const AFTER_BUSY: Nanos = Nanos::from_micros(20);

impl Model for Iee03601 {
    type Size = Size<40, 2, 0>;

    const NAME: &'static str = "03601-86-080";
    const MAKER_NAME: &'static str = "IEE";
    const POWER_ON: Nanos = Nanos::from_millis(500);
    const EXECUTION: Nanos = command::LINE_FEED_TIME;

    // The first clear may be taken as the position of a half-sent move.
    const START_UP: &'static [Frame] =
        &[Command::Clear.frame(), Command::Clear.frame(), Command::HideCursor.frame()];
    // Unlike a clear, this keeps the picture, whether it is taken as a command or a position.
    const RESYNC: &'static [Frame] = &[Command::Home.frame()];
    const CLEAR: &'static [Frame] = &[Command::Clear.frame()];

    const FONTS: &'static [Charset] = &[FONT];

    const EDITING: &'static Editing = &Editing {
        cursor: CursorRule::LostAtRowEnd,
        left: Some(Command::Backspace.frame()),
        right: Some(Command::Tab.frame()),
        home: Some(Command::Home.frame()),
        row_start: Some(Command::CarriageReturn.frame()),
        next_row: Some(Command::LineFeed.frame()),
        scroll: Scroll::Up,
        character_time: command::CHARACTER_TIME,
        byte_overhead: AFTER_BUSY,
        ..Editing::PLAIN
    };

    #[inline]
    fn move_to(&self, position: Position) -> Frame {
        Command::MoveTo(position).frame()
    }

    fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
        let hidden = style == CursorStyle::Hidden;
        Some(if hidden { Command::HideCursor } else { Command::ShowCursor }.frame())
    }

    scripts_in_program_memory!(Iee03601);

    fn code_of_shape(_font: u8, shape: Symbol) -> Option<Code> {
        find_code(runs!(FONT), shape)
    }
}

impl Accepts<ParallelBus> for Iee03601 {
    const BUS: &'static ParallelBus = &ParallelBus {
        strobe_idle: PinState::Low,
        // The datasheet gives no set-up time, only that the data come before the pulse.
        setup: Nanos::new(50),
        pulse: Nanos::new(250),
        hold: Nanos::new(250),
        busy_rise: Nanos::new(500),
        after_busy: AFTER_BUSY,
        select: Select::Absent,
    };
}
