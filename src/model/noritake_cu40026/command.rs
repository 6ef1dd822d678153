//! The CU40026-TW200A's own commands, and the execution times of all its commands.

use super::{BlinkPeriod, Font, Level, NoritakeCU40026};
use crate::model::family::escape::commands;
use crate::{CursorStyle, Nanos};

/// The time of any byte that neither clears, scrolls nor resets.
pub(super) const QUICK: Nanos = Nanos::from_micros(200);

/// The time of a byte that scrolls the rows up.
pub(super) const SCROLLING: Nanos = Nanos::from_millis(1);

const EUR: Frame = Frame::new([0x1A]);

commands! {
    /// A command of the CU40026-TW200A, which has the slots 0 to 13. Slot 13 is the code A0h, which
    /// is blank in both fonts.
    ///
    /// [`Font::European`] is sent as CT0 and EUR, since CT0 alone takes the euro sign away.
    NoritakeCU40026:

    /// LF: to the other row, in the same column. In [`WriteMode::Scroll`] the second row scrolls,
    /// and in [`WriteMode::ScrollLeft`] nothing happens.
    LineFeed { frame: Frame::new([0x0A]), effect: Effect::LineFeed }
    /// CAN: blanks the cursor's row. The cursor stays.
    ClearRow { frame: Frame::new([0x0F]), effect: Effect::Erase }
    /// DC1 to DC3.
    Mode(mode: WriteMode) {
        frame: Frame::new([0x11 + mode as u8]),
        effect: if mode == WriteMode::Wrap { Effect::ScrollOff } else { Effect::ScrollOn },
    }
    /// DC4 to DC7.
    Cursor(style: CursorStyle) { frame: cursor(style), effect: Effect::None }
    /// EUR: puts the euro sign at ADh of the European font, which is blank after a reset.
    Euro { frame: EUR, effect: Effect::None }
    /// ESC C: stores a glyph in a slot, with the underline lit.
    DefineUnderlinedGlyph(slot: Slot, glyph: Glyph) {
        frame: definition(glyph_code::<NoritakeCU40026>(slot), glyph, Underline::Lit),
        effect: Effect::None,
        check: check_slot::<NoritakeCU40026>(slot),
    }
    /// ESC S: gives scanning the tube priority over input, until a reset or `init`.
    ///
    /// Each byte then takes up to fifteen times as long, and the driver's waits do not grow. Use it
    /// only with BUSY wired.
    Flickerless { frame: Frame::new([ESC, b'S']), effect: Effect::None }
}

impl Command {
    const fn execution(self) -> Nanos {
        match self {
            // A typed command does not know the write mode, so it allows time for scrolling.
            Self::Print(_) | Self::PrintGlyph(_) | Self::Tab | Self::LineFeed => SCROLLING,
            Self::Clear => Nanos::from_micros(900),
            Self::ClearRow => Nanos::from_micros(300),
            // A reset's 1.4 ms are covered by its pause.
            _ => QUICK,
        }
    }

    const fn font_frame(font: Font) -> Frame {
        match font {
            Font::European => const { table(Font::European).and(&EUR) },
            Font::Katakana => table(font),
        }
    }
}

/// What follows the last cell of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum WriteMode {
    /// DC1: the first cell of the other row.
    Wrap,
    /// DC2: the second row, which moves up as soon as its own last cell is written.
    Scroll,
    /// DC3: the cursor stays in its row, and further characters push that row left.
    ScrollLeft,
}
