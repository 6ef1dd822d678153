//! The Samsung 20T201DA2: 20x2 cells, clock and data, 8 user glyphs, two fonts, flashing.

mod command;
mod fonts;
mod parameters;

pub use command::Command;
use embedded_hal::spi::{MODE_2, Mode};
pub use parameters::{Buffering, FlashRate, Flashing, Font, Level, SlotBytes, WriteMode};

use super::bus::ClockDataBus;
use super::font_runs::{find_code, runs};
use super::{Accepts, Charset, CursorRule, Editing, Model, Size};
use crate::table::Symbol;
use crate::{Brightness, Code, Frame, Glyph, IoMode, Nanos, Position, Slot};

/// The Samsung 20T201DA2.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Samsung20T201 {
    slot_bytes: SlotBytes,
}

impl Samsung20T201 {
    /// The mode for a hardware SPI peripheral, most significant bit first.
    pub const SPI_MODE: Mode = MODE_2;
    /// The fastest clock for a hardware SPI peripheral, in hertz.
    pub const SPI_MAX_HZ: u32 = 25_000;

    /// The module, with [`SlotBytes::From01`].
    pub const fn new() -> Self {
        Self { slot_bytes: SlotBytes::From01 }
    }

    /// Chooses how a glyph definition names its slot. Change this if glyphs do not load.
    #[must_use]
    pub const fn with_slot_bytes(self, slot_bytes: SlotBytes) -> Self {
        Self { slot_bytes }
    }
}

/// Enough no-operations to finish the longest command. They may finish a change of I/O mode.
const FILLER: [Frame; 2] = [Frame::new([0]).with_pause(command::MODE_CHANGE), Frame::new([0; 5])];

/// The driver leaves this out on a transport that cannot read DATA.
const HANDSHAKE: Frame = Command::IoMode(IoMode::Handshake).frame();

// Without the RESET wire nothing resets the modes, so each is set.
const INCREMENT: Frame = Command::Mode(WriteMode::Increment).frame();
const UNBUFFERED: Frame = Command::Buffering(Buffering::Off).frame();

impl Model for Samsung20T201 {
    type Size = Size<20, 2, 8>;

    const NAME: &'static str = "20T201DA2";
    // The datasheet gives no figure. Its optional reset circuit has a time constant of 82 ms.
    const POWER_ON: Nanos = Nanos::from_millis(500);
    const EXECUTION: Nanos = Nanos::ZERO;

    const START_UP: &'static [Frame] = &[
        FILLER[0],
        FILLER[1],
        HANDSHAKE,
        INCREMENT
            .and(&UNBUFFERED)
            .and(&Command::Dim(Level(0xFF)).frame())
            .and(&Command::FlashRate(FlashRate::DEFAULT).frame())
            .and(&Command::Font(Font::Western).frame())
            .and(&Command::Clear.frame()),
    ];
    const RESYNC: &'static [Frame] = Self::START_UP.split_at(3).0;
    const CLEAR: &'static [Frame] = &[Command::Clear.frame()];
    const MODES: &'static [Frame] = &[INCREMENT.and(&UNBUFFERED)];

    const FONTS: &'static [Charset] = &[fonts::WESTERN, fonts::KATAKANA];
    const GLYPH_CODES: &'static [Code] = &command::GLYPH_CODES;

    const EDITING: &'static Editing = &Editing {
        cursor: CursorRule::RunsOn,
        character_time: Nanos::ZERO,
        byte_overhead: Nanos::from_micros(340),
        ..Editing::PLAIN
    };

    #[inline]
    fn move_to(&self, position: Position) -> Frame {
        Command::MoveTo(position).frame()
    }

    fn select_font(&self, index: u8) -> Option<Frame> {
        Some(Command::Font(if index == 0 { Font::Western } else { Font::Katakana }).frame())
    }

    fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
        Some(Command::Dim(Level(brightness.get().max(1))).frame())
    }

    #[inline]
    fn start_flashing(&self, top_left: Position, bottom_right: Position) -> Option<Frame> {
        Some(command::flashing_rectangle(top_left, bottom_right))
    }

    #[inline]
    fn stop_flashing(&self) -> Option<Frame> {
        Some(Command::Flashing(Flashing::Off).frame())
    }

    fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
        Some(Command::DefineGlyph(slot, glyph).frame_with(self.slot_bytes))
    }

    fn code_of_shape(font: u8, shape: Symbol) -> Option<Code> {
        find_code(if font == 1 { runs!(fonts::KATAKANA) } else { runs!(fonts::WESTERN) }, shape)
    }
}

impl Accepts<ClockDataBus> for Samsung20T201 {
    const BUS: &'static ClockDataBus = &ClockDataBus {
        period: Nanos::from_micros(40),
        // Printed as -3 us.
        setup: Nanos::from_micros(3),
        hold: Nanos::from_micros(15),
        // Twice the minimum, which costs nothing within the period.
        low: Nanos::from_micros(4),
        // Fig. 3 of the datasheet draws it after the whole period of bit 0.
        byte_gap: Nanos::from_micros(20),
        answer: Nanos::from_micros(25),
        after_answer: Nanos::from_micros(2),
        after_opening: Nanos::from_micros(10),
        after_closing: Nanos::from_micros(20),
        mode_change: command::MODE_CHANGE,
        // The module needs 30 us and 2 ms, but a board may carry 10 uF on RESET, which takes a weak
        // pin some 5 ms to charge.
        reset_pulse: Nanos::from_millis(10),
        after_reset: Nanos::from_millis(20),
    };
}
