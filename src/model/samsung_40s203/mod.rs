//! The Samsung 40S203DA3: 40x2 cells, parallel or UART, 16 user glyphs, two fonts.

mod command;
mod fonts;
mod jumpers;

pub use command::{BlinkPeriod, Command, Font, Level, WriteMode};
use embedded_hal::digital::PinState;
pub use jumpers::{Baud, Jumpers};

use super::bus::{ParallelBus, UartBus};
use super::font_runs::{find_code, runs};
use super::{Accepts, Charset, CursorRule, Editing, Model, Scroll, Size};
use crate::table::Symbol;
use crate::{Brightness, Code, CursorStyle, Frame, Glyph, Nanos, Parity, Position, Slot};

/// The Samsung 40S203DA3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Samsung40S203;

impl Samsung40S203 {
    /// The module.
    pub const fn new() -> Self {
        Self
    }
}

/// Enough to finish the longest command. Any other opening could land in a half-sent `ESC C`, and
/// store a glyph over a control code until power-off.
const FILLER: Frame = Frame::new([0; 6]).with_execution(Samsung40S203::EXECUTION);

impl Model for Samsung40S203 {
    type Size = Size<40, 2, 16>;

    const NAME: &'static str = "40S203DA3";
    // The datasheet gives no figure.
    const POWER_ON: Nanos = Nanos::from_millis(500);
    const EXECUTION: Nanos = Nanos::from_micros(750);

    const START_UP: &'static [Frame] = &[
        FILLER,
        Command::Reset.frame(),
        // A reset shows the cursor, takes the font from a jumper, and may keep the brightness.
        Command::Cursor(CursorStyle::Hidden)
            .frame()
            .and(&Command::Font(Font::European).frame())
            .and(&Command::Dim(Level::Percent100).frame()),
    ];
    const RESYNC: &'static [Frame] = Self::START_UP.split_at(1).0;
    const CLEAR: &'static [Frame] = &[Command::Clear.frame().and(&Command::Home.frame())];

    const FONTS: &'static [Charset] = &[fonts::EUROPEAN, fonts::KATAKANA];
    const GLYPH_CODES: &'static [Code] = &command::GLYPH_CODES;

    const EDITING: &'static Editing = &Editing {
        cursor: CursorRule::RunsOn,
        left: Some(Command::Backspace.frame()),
        right: Some(Command::Tab.frame()),
        home: Some(Command::Home.frame()),
        row_start: Some(Command::CarriageReturn.frame()),
        down: Some(Command::LineFeed.frame()),
        erase: Some(Command::Clear.frame()),
        scroll: Scroll::UpInMode {
            on: Command::Mode(WriteMode::Scroll).frame(),
            off: Command::Mode(WriteMode::Wrap).frame(),
        },
        character_time: Self::EXECUTION,
        ..Editing::PLAIN
    };

    #[inline]
    fn move_to(&self, position: Position) -> Frame {
        Command::MoveTo(position).frame()
    }

    fn select_font(&self, index: u8) -> Option<Frame> {
        Some(Command::Font(if index == 0 { Font::European } else { Font::Katakana }).frame())
    }

    fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
        Some(Command::Dim(Level::of(brightness)).frame())
    }

    fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
        Some(Command::Cursor(style).frame())
    }

    fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
        Some(Command::DefineGlyph(slot, glyph).frame())
    }

    fn code_of_shape(font: u8, shape: Symbol) -> Option<Code> {
        find_code(if font == 1 { runs!(fonts::KATAKANA) } else { runs!(fonts::EUROPEAN) }, shape)
    }
}

impl Accepts<ParallelBus> for Samsung40S203 {
    const BUS: &'static ParallelBus = &ParallelBus {
        strobe_idle: PinState::High,
        setup: Nanos::new(50),
        pulse: Nanos::new(50),
        hold: Nanos::new(50),
        busy_rise: Nanos::new(50),
        after_busy: Nanos::new(50),
    };
}

impl Accepts<UartBus> for Samsung40S203 {
    const BUS: &'static UartBus = &UartBus {
        factory: Jumpers::FACTORY.uart_settings(),
        bauds: &[300, 600, 1_200, 2_400, 4_800, 9_600, 19_200],
        parities: &[Parity::None, Parity::Even, Parity::Odd],
        drives_busy: false,
    };
}
