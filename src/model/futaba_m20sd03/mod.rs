//! The Futaba M20SD03GS: 20x1 cells, parallel or UART, no user glyphs, no cursor.

mod command;
mod font;
mod jumpers;

pub use command::{Command, Level, WriteMode};
use embedded_hal::digital::PinState;
pub use jumpers::{Baud, Jumpers};

use super::bus::{ParallelBus, Select, UartBus};
use super::font_runs::{find_code, runs};
use super::script::scripts_in_program_memory;
use super::{Accepts, Charset, CursorRule, Editing, Model, Scroll, Size};
use crate::table::Symbol;
use crate::{Brightness, Code, Frame, Nanos, Parity, Position};

/// The Futaba M20SD03GS.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FutabaM20SD03;

impl FutabaM20SD03 {
    /// Creates the model.
    pub const fn new() -> Self {
        Self
    }
}

impl Model for FutabaM20SD03 {
    type Size = Size<20, 1, 0>;

    const NAME: &'static str = "M20SD03GS";
    const MAKER_NAME: &'static str = "Futaba";
    // The datasheet gives neither time. A driver for a related module allows 2 ms a byte.
    const POWER_ON: Nanos = Nanos::from_millis(500);
    const EXECUTION: Nanos = Nanos::from_millis(2);

    const START_UP: &'static [Frame] = &[
        // The first reset may be taken as the parameter of a half-sent command.
        Command::Reset.frame(),
        Command::Reset.frame(),
        // In the mode that a reset selects, a character after the last cell erases the line. By the
        // datasheet's wording, selecting `Overwrite` also moves to the last cell.
        Command::Mode(WriteMode::Overwrite)
            .frame()
            .and(&Command::MoveTo(Position::HOME).frame())
            .and(&Command::Dim(Level::Percent100).frame()),
    ];
    // Unlike a reset, BS keeps the picture, whether it is taken as a command or a parameter.
    const RESYNC: &'static [Frame] = &[Command::Backspace.frame()];
    const CLEAR: &'static [Frame] = &[Command::CarriageReturn.frame()];

    const FONTS: &'static [Charset] = &[font::TABLE];

    const EDITING: &'static Editing = &Editing {
        cursor: CursorRule::Stops,
        left: Some(Command::Backspace.frame()),
        right: Some(Command::Tab.frame()),
        erase: Some(Command::LineFeed.frame()),
        scroll: Scroll::LeftInMode {
            on: Command::Mode(WriteMode::Scroll).frame(),
            off: Command::Mode(WriteMode::Overwrite).frame(),
        },
        character_time: Self::EXECUTION,
        ..Editing::PLAIN
    };

    #[inline]
    fn move_to(&self, position: Position) -> Frame {
        Command::MoveTo(position).frame()
    }

    fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
        Some(Command::Dim(Level::of(brightness)).frame())
    }

    scripts_in_program_memory!(FutabaM20SD03);

    fn code_of_shape(_font: u8, shape: Symbol) -> Option<Code> {
        find_code(runs!(font::TABLE), shape)
    }
}

impl Accepts<ParallelBus> for FutabaM20SD03 {
    const BUS: &'static ParallelBus = &ParallelBus {
        strobe_idle: PinState::High,
        setup: Nanos::new(50),
        pulse: Nanos::new(50),
        hold: Nanos::new(50),
        busy_rise: Nanos::new(50),
        after_busy: Nanos::new(250),
        select: Select::WithData,
    };
}

impl Accepts<UartBus> for FutabaM20SD03 {
    const BUS: &'static UartBus = &UartBus {
        factory: Jumpers::FACTORY.uart_settings(),
        bauds: &[1_200, 2_400, 4_800, 9_600],
        parities: &[Parity::None],
        drives_busy: true,
    };
}
