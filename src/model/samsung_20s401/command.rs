//! The commands that are the 20S401DA1's own.

use super::{BlinkPeriod, Font, Level, Samsung20S401};
use crate::model::family::escape::commands;
use crate::{CursorStyle, Nanos};

commands! {
    /// A command of the 20S401DA1, which has the slots 0 to 14.
    ///
    /// The datasheet describes moves and modes as if there were one row. Only
    /// [`MoveTo`](Self::MoveTo) is certain to reach another row.
    Samsung20S401:

    /// LF: blanks every cell, by the datasheet. On its relatives it moves a row down. Either way,
    /// `print` goes on at the start of the next row.
    LineFeed { frame: Frame::new([0x0A]), effect: Effect::LineFeed }
    /// DC1 to DC3.
    Mode(mode: WriteMode) {
        frame: Frame::new([0x11 + mode as u8]),
        effect: if mode == WriteMode::ScrollLeft { Effect::ScrollOn } else { Effect::ScrollOff },
    }
    /// DC5 or DC6. DC4 and DC7 do the same as DC6.
    Cursor(style: Cursor) {
        frame: cursor(match style {
            Cursor::Hidden => CursorStyle::Hidden,
            Cursor::BlinkingBlock => CursorStyle::BlinkingBlock,
        }),
        effect: Effect::None,
    }
}

impl Command {
    const fn execution(self) -> Nanos {
        Samsung20S401::EXECUTION
    }

    const fn font_frame(font: Font) -> Frame {
        table(font)
    }
}

/// What a character does at the right end. That may be the last cell, or the end of any row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum WriteMode {
    /// DC1: the cursor goes on to the left end.
    Wrap,
    /// DC2: the cursor stays, so the next character replaces it.
    Stay,
    /// DC3: the text moves one cell left.
    ScrollLeft,
}

/// How the cursor is drawn. The module has no underline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cursor {
    /// Not drawn.
    Hidden,
    /// All dots of the cell, blinking.
    BlinkingBlock,
}
