//! The commands of the 03601-86-080 and their bytes.

use super::Iee03601;
use crate::model::{Effect, Encode, Model, check_position};
use crate::{Code, Frame, Nanos, Position, RangeError};

pub(super) const CHARACTER_TIME: Nanos = Nanos::from_micros(270);
pub(super) const LINE_FEED_TIME: Nanos = Nanos::from_micros(525);
const CLEAR_TIME: Nanos = Nanos::from_micros(445);
const CONTROL_TIME: Nanos = Nanos::from_micros(275);

/// A command of the 03601-86-080. Any byte outside these may crash the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Writes a character, 20h to 7Fh, at the cursor.
    Print(Code),
    /// 08h: one cell left.
    Backspace,
    /// 09h: one cell right.
    Tab,
    /// 0Ah: to the start of the second row. From the second row it scrolls.
    LineFeed,
    /// 0Dh: to the first cell of the row.
    CarriageReturn,
    /// 0Eh: hides the cursor.
    HideCursor,
    /// 0Fh: shows the cursor as a blinking block.
    ShowCursor,
    /// 15h: blanks every cell, and moves to the first.
    Clear,
    /// 16h: to the first cell.
    Home,
    /// 1Bh: moves the cursor.
    MoveTo(Position),
}

impl Command {
    /// The frame of a command whose values are in range.
    #[inline(always)]
    pub(super) const fn frame(self) -> Frame {
        let (frame, execution) = match self {
            Self::Print(Code(code)) => (Frame::new([code]), CHARACTER_TIME),
            Self::Backspace => (Frame::new([0x08]), CONTROL_TIME),
            Self::Tab => (Frame::new([0x09]), CONTROL_TIME),
            Self::LineFeed => (Frame::new([0x0A]), LINE_FEED_TIME),
            Self::CarriageReturn => (Frame::new([0x0D]), CONTROL_TIME),
            Self::HideCursor => (Frame::new([0x0E]), CONTROL_TIME),
            Self::ShowCursor => (Frame::new([0x0F]), CONTROL_TIME),
            Self::Clear => (Frame::new([0x15]), CLEAR_TIME),
            Self::Home => (Frame::new([0x16]), CONTROL_TIME),
            Self::MoveTo(position) => {
                (Frame::new([0x1B, position.index(Iee03601::COLUMNS)]), CONTROL_TIME)
            }
        };
        frame.with_execution(execution)
    }
}

impl Encode<Iee03601> for Command {
    #[inline(always)]
    fn encode(&self, _: &Iee03601) -> Result<Frame, RangeError> {
        match *self {
            Self::Print(code) => RangeError::check("character code", code.0, 0x20..=0x7F)?,
            Self::MoveTo(position) => check_position::<Iee03601>(position)?,
            _ => {}
        }
        Ok(self.frame())
    }

    #[inline(always)]
    fn effect(&self) -> Effect {
        match *self {
            Self::Print(_) | Self::Tab => Effect::Forward,
            Self::Backspace => Effect::Back,
            Self::LineFeed => Effect::LineFeed,
            Self::CarriageReturn => Effect::RowStart,
            Self::HideCursor | Self::ShowCursor => Effect::None,
            Self::Clear | Self::Home => Effect::MoveTo(Position::HOME),
            Self::MoveTo(position) => Effect::MoveTo(position),
        }
    }
}
