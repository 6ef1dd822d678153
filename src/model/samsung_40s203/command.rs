//! The commands that are the 40S203DA3's own.

use super::{BlinkPeriod, Font, Level, Samsung40S203};
use crate::model::family::escape::commands;
use crate::{CursorStyle, Nanos};

commands! {
    /// A command of the 40S203DA3, which has the slots 0 to 15.
    ///
    /// Use slot 15 last. It is the code 00h, so once it holds a glyph, resynchronising prints that
    /// at the cursor. A [`Screen`](crate::Screen) keeps its sixteenth glyph at A0h instead, so
    /// call `init` between a screen and slot 15: the module would drop its oldest glyph.
    Samsung40S203:

    /// LF: to the other row, in the same column. In [`WriteMode::Scroll`] the second row scrolls.
    LineFeed { frame: Frame::new([0x0A]), effect: Effect::LineFeed }
    /// DC1 or DC2.
    Mode(mode: WriteMode) {
        frame: Frame::new([0x11 + mode as u8]),
        effect: if mode == WriteMode::Wrap { Effect::ScrollOff } else { Effect::ScrollOn },
    }
    /// DC4 to DC7.
    Cursor(style: CursorStyle) { frame: cursor(style), effect: Effect::None }
}

impl Command {
    const fn execution(self) -> Nanos {
        Samsung40S203::EXECUTION
    }

    const fn font_frame(font: Font) -> Frame {
        table(font)
    }
}

/// What follows the last cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum WriteMode {
    /// DC1: the first cell.
    Wrap,
    /// DC2: the second row moves up as soon as its last cell is written.
    Scroll,
}
