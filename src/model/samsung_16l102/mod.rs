//! The Samsung 16L102DA4: 16x1 cells with a dot and a comma tail each, 3-wire, 8 user glyphs.

mod command;
mod font;

pub use command::{Command, Digits, Level, Output};
use embedded_hal::spi::{MODE_3, Mode};

use super::bus::ThreeWireBus;
use super::font_runs::{find_code, runs};
use super::script::scripts_in_program_memory;
use super::{Accepts, Charset, CursorRule, Editing, Model, Size};
use crate::table::Symbol;
use crate::{Brightness, Code, Frame, Glyph, Nanos, Position, Punctuation, Slot};

/// The Samsung 16L102DA4.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Samsung16L102;

impl Samsung16L102 {
    /// The mode for a hardware SPI peripheral. Leave it at most significant bit first: the
    /// transport reverses the bits.
    pub const SPI_MODE: Mode = MODE_3;
    /// The fastest clock that the module takes, in hertz.
    ///
    /// Some HALs round a rate up, and so overclock the module. Ask those for half of this,
    /// and check the rate that you receive.
    pub const SPI_MAX_HZ: u32 = 1_000_000;

    /// Creates the model.
    pub const fn new() -> Self {
        Self
    }
}

const ALL_DIGITS: Frame = Command::Length(Digits(16)).frame();
// The datasheet sends a single 00h, which would clear only one digit's marks.
const NO_MARKS: Frame = Command::Punctuation(Position::HOME, &[Punctuation::empty(); 16]).frame();
const NO_TEXT: Frame = Command::Text(Position::HOME, &[b' '; 16]).frame();

const fn blank_slot(slot: u8) -> Frame {
    Command::DefineGlyph(Slot(slot), Glyph::BLANK).frame()
}

impl Model for Samsung16L102 {
    type Size = Size<16, 1, 8>;

    const NAME: &'static str = "16L102DA4";
    const MAKER_NAME: &'static str = "Samsung";
    // The controller asks for 300 ns. The rest is for the 12 V supply, which may lag the host's.
    const POWER_ON: Nanos = Nanos::from_millis(100);
    const EXECUTION: Nanos = Nanos::ZERO;

    // All RAM is undefined after a reset, so all of it is written before the display is lit.
    const START_UP: &'static [Frame] = &[
        ALL_DIGITS,
        Command::Dim(Level(7)).frame(),
        blank_slot(0),
        blank_slot(1),
        blank_slot(2),
        blank_slot(3),
        blank_slot(4),
        blank_slot(5),
        blank_slot(6),
        blank_slot(7),
        NO_MARKS,
        NO_TEXT,
        Command::Output(Output::Normal).frame(),
    ];
    // Raising /SEL ends any command.
    const RESYNC: &'static [Frame] = &[];
    const CLEAR: &'static [Frame] = &[NO_MARKS, NO_TEXT];
    const MODES: &'static [Frame] = &[ALL_DIGITS];

    const FONTS: &'static [Charset] = &[font::TABLE];
    const GLYPH_CODES: &'static [Code] =
        &[Code(0), Code(1), Code(2), Code(3), Code(4), Code(5), Code(6), Code(7)];

    const EDITING: &'static Editing = &Editing {
        cursor: CursorRule::InEachFrame,
        character_time: Nanos::ZERO,
        byte_overhead: Nanos::new(15_500),
        frame_overhead: Nanos::new(8_600),
        ..Editing::PLAIN
    };

    #[inline]
    fn move_to(&self, position: Position) -> Frame {
        Command::Text(position, &[]).frame()
    }

    fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
        Some(Command::Dim(Level(brightness.get() / 32)).frame())
    }

    fn set_blanked(&self, blanked: bool) -> Option<Frame> {
        Some(Command::Output(if blanked { Output::AllOff } else { Output::Normal }).frame())
    }

    fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
        Some(Command::DefineGlyph(slot, glyph).frame())
    }

    #[inline]
    fn open_punctuation(&self, position: Position) -> Option<Frame> {
        Some(Command::Punctuation(position, &[]).frame())
    }

    scripts_in_program_memory!(Samsung16L102);

    fn code_of_shape(_font: u8, shape: Symbol) -> Option<Code> {
        find_code(runs!(font::TABLE), shape)
    }
}

impl Accepts<ThreeWireBus> for Samsung16L102 {
    const BUS: &'static ThreeWireBus = &ThreeWireBus {
        half_cycle: Nanos::new(500),
        select_setup: Nanos::new(300),
        byte_gap: Nanos::from_micros(8),
        select_hold: Nanos::from_micros(16),
        select_high: Nanos::new(300),
        // The controller needs 250 and 300 ns, but a board may carry an RC circuit on /RST.
        reset_pulse: Nanos::from_millis(1),
        after_reset: Nanos::from_millis(1),
        // DP with no text. After a stray bit it is UDF, 20h or 21h, with no columns.
        harmless_command: 0x10,
    };
}
