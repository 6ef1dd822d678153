//! The Noritake CU40026-TW200A: 40x2 cells, parallel or UART, 14 user glyphs, two fonts.

mod command;
mod jumpers;

pub use command::{Command, WriteMode};
use command::{QUICK, SCROLLING};
use embedded_hal::digital::PinState;
pub use jumpers::{Baud, Jumpers};

use super::bus::{ParallelBus, Select, UartBus};
pub use super::family::escape::{BlinkPeriod, Font, Level};
use super::family::escape::{FILLER, RESET_TIME, fonts, model_items, packing};
use super::{Accepts, Charset, CursorRule, Editing, Model, Scroll, Size};
use crate::{Code, CursorStyle, Frame, Nanos, Parity};

/// The Noritake CU40026-TW200A.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct NoritakeCU40026;

impl NoritakeCU40026 {
    /// Creates the model.
    pub const fn new() -> Self {
        Self
    }
}

const EUROPEAN: Charset = fonts::EUROPEAN.with(Code(0xAD), "€");

/// A byte that takes `time`, for a module that may be in flickerless mode. It then works up to
/// fifteen times as long, and on the UART it raises BUSY up to 800 us late.
const fn slow_byte(byte: u8, time: Nanos) -> Frame {
    let execution = Nanos::new(time.get() * 15);
    Frame::new([byte]).with_execution(execution).with_pause(Nanos::from_micros(800))
}

impl Model for NoritakeCU40026 {
    type Size = Size<40, 2, 14>;

    const NAME: &'static str = "CU40026-TW200A";
    const MAKER_NAME: &'static str = "Noritake";
    const EXECUTION: Nanos = Nanos::from_micros(1_400);

    const START_UP: &'static [Frame] = &{
        // The filler and the reset, a byte at a time.
        let zero = slow_byte(0, SCROLLING);
        let escape = slow_byte(packing::ESC, QUICK);
        let reset = slow_byte(b'I', Self::EXECUTION).with_pause(RESET_TIME);
        // A reset shows the cursor, and takes the font from a jumper.
        let hide = Command::Cursor(CursorStyle::Hidden).frame();
        let settings = hide.and(&Command::Font(Font::European).frame());
        [zero, zero, zero, zero, zero, zero, escape, reset, settings]
    };
    // If a glyph is stored at 00h, each filler byte prints, and may scroll.
    const RESYNC: &'static [Frame] = &[FILLER.with_execution(SCROLLING)];
    const CLEAR: &'static [Frame] = &[Command::Clear.frame(), Command::Home.frame()];

    /// The codes that show nothing in either font, except 00h, which resynchronising sends. That
    /// leaves room in the module's store for a stray glyph at 00h, and for the euro sign.
    const GLYPH_CODES: &'static [Code] =
        &packing::codes(b"\x01\x02\x03\x04\x05\x06\x07\x0B\x10\x1C\x1D\x1E\x1F\xA0");

    // Updates scroll only by a line feed, so their characters and tabs are quick.
    const EDITING: &'static Editing = &Editing {
        cursor: CursorRule::RunsOn,
        left: Some(Command::Backspace.frame()),
        right: Some(Command::Tab.frame().with_execution(QUICK)),
        home: Some(Command::Home.frame()),
        row_start: Some(Command::CarriageReturn.frame()),
        down: Some(Command::LineFeed.frame()),
        erase: Some(Command::Clear.frame()),
        scroll: Scroll::UpInMode {
            on: Command::Mode(WriteMode::Scroll).frame(),
            off: Command::Mode(WriteMode::Wrap).frame(),
        },
        character_time: QUICK,
        ..Editing::PLAIN
    };
    const ROW_SHIFT_OFF: Option<Code> = Some(Code(0x11));

    model_items!(NoritakeCU40026, fonts: [EUROPEAN, fonts::KATAKANA]);

    fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
        Some(Command::Cursor(style).frame())
    }
}

impl Accepts<ParallelBus> for NoritakeCU40026 {
    const BUS: &'static ParallelBus = &ParallelBus {
        strobe_idle: PinState::High,
        // The data must be valid 100 ns before the pulse ends.
        setup: Nanos::ZERO,
        pulse: Nanos::new(160),
        hold: Nanos::new(10),
        busy_rise: Nanos::new(200),
        after_busy: Nanos::from_micros(2),
        select: Select::AfterBusy,
    };
}

impl Accepts<UartBus> for NoritakeCU40026 {
    const BUS: &'static UartBus = &UartBus {
        factory: Jumpers::FACTORY.uart_settings(),
        bauds: &[600, 1_200, 2_400, 4_800, 9_600, 19_200],
        parities: &[Parity::None, Parity::Even, Parity::Odd],
        drives_busy: true,
    };
}
