//! The Samsung 40S203DA3: 40x2 cells, parallel or UART, 16 user glyphs, two fonts.

mod command;

pub use command::{Command, WriteMode};
use embedded_hal::digital::PinState;

use super::bus::{ParallelBus, Select, UartBus};
pub use super::family::escape::{Baud, BlinkPeriod, Font, Jumpers, Level};
use super::family::escape::{FILLER, fonts, model_items, packing};
use super::{Accepts, CursorRule, Editing, Model, Scroll, Size};
use crate::{Code, CursorStyle, Frame, Glyph, Nanos, Parity, Slot};

/// The Samsung 40S203DA3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Samsung40S203;

impl Samsung40S203 {
    /// Creates the model.
    pub const fn new() -> Self {
        Self
    }
}

impl Model for Samsung40S203 {
    type Size = Size<40, 2, 16>;

    const NAME: &'static str = "40S203DA3";
    const MAKER_NAME: &'static str = "Samsung";
    const EXECUTION: Nanos = Nanos::from_micros(750);

    const START_UP: &'static [Frame] = &[
        FILLER.with_execution(Self::EXECUTION),
        Command::Reset.frame(),
        // A reset shows the cursor, takes the font from a jumper, and may keep the brightness.
        Command::Cursor(CursorStyle::Hidden)
            .frame()
            .and(&Command::Font(Font::European).frame())
            .and(&Command::Dim(Level::Percent100).frame()),
    ];
    const RESYNC: &'static [Frame] = Self::START_UP.split_at(1).0;
    const CLEAR: &'static [Frame] = &[Command::Clear.frame().and(&Command::Home.frame())];

    /// The sixteen non-control codes below 20h. 00h comes last, since resynchronising sends it.
    const GLYPH_CODES: &'static [Code] =
        &packing::codes(b"\x01\x02\x03\x04\x05\x06\x07\x0B\x0F\x10\x1A\x1C\x1D\x1E\x1F\x00");

    /// In place of 00h a screen uses A0h, which is blank in both fonts.
    const SCREEN_GLYPH_CODES: &'static [Code] =
        &packing::codes(b"\x01\x02\x03\x04\x05\x06\x07\x0B\x0F\x10\x1A\x1C\x1D\x1E\x1F\xA0");
    const SLOTS_FILL_STORE: bool = true;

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

    model_items!(Samsung40S203, fonts: [fonts::EUROPEAN, fonts::KATAKANA]);

    fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
        Some(Command::Cursor(style).frame())
    }

    fn define_screen_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
        let code = *Self::SCREEN_GLYPH_CODES.get(usize::from(slot.0))?;
        Some(Command::ReplaceCharacter(code, glyph).frame())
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
        select: Select::WithData,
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
