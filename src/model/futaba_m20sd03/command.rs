//! The commands of the M20SD03GS and their bytes.

use super::FutabaM20SD03;
use crate::model::{Effect, Encode, Model, check_position};
use crate::{Brightness, Code, Frame, Nanos, Position, RangeError};

/// The wait that a driver for a related module uses; the datasheet gives no figure.
const RESET_TIME: Nanos = Nanos::from_millis(100);

/// A command of the M20SD03GS.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Writes a character, 20h to FFh, at the write position.
    Print(Code),
    /// DIM: sets the brightness.
    Dim(Level),
    /// BS: one cell left.
    Backspace,
    /// HT: one cell right.
    Tab,
    /// LF: **erases the line**. The write position stays.
    LineFeed,
    /// CR: **erases the line**, and moves to the first cell.
    CarriageReturn,
    /// DP: sets the write position.
    MoveTo(Position),
    /// DC1 to DC3.
    Mode(WriteMode),
    /// RST: returns to the power-on state, with [`WriteMode::AutoReturn`].
    Reset,
}

/// What happens to a character that is written after the last cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum WriteMode {
    /// DC1: it erases the line and starts it anew. Selecting this mode may erase the line too.
    AutoReturn,
    /// DC2: it replaces the last cell.
    Overwrite,
    /// DC3: it pushes the line left.
    Scroll,
}

/// A brightness level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Level {
    /// 20 %.
    Percent20,
    /// 40 %.
    Percent40,
    /// 60 %.
    Percent60,
    /// Full brightness.
    Percent100,
}

impl Level {
    pub(super) const fn of(brightness: Brightness) -> Self {
        [Self::Percent20, Self::Percent40, Self::Percent60, Self::Percent100]
            [brightness.get() as usize / 64]
    }
}

impl Command {
    /// The frame of a command whose values are in range.
    #[inline(always)]
    pub(super) const fn frame(self) -> Frame {
        match self {
            Self::Print(Code(code)) => Frame::new([code]),
            Self::Dim(level) => Frame::new([0x04, [0x20, 0x40, 0x60, 0xFF][level as usize]]),
            Self::Backspace => Frame::new([0x08]),
            Self::Tab => Frame::new([0x09]),
            Self::LineFeed => Frame::new([0x0A]),
            Self::CarriageReturn => Frame::new([0x0D]),
            Self::MoveTo(position) => Frame::new([0x10, position.column]),
            Self::Mode(mode) => Frame::new([0x11 + mode as u8]),
            Self::Reset => Frame::new([0x1F]).with_pause(RESET_TIME),
        }
        .with_execution(FutabaM20SD03::EXECUTION)
    }
}

impl Encode<FutabaM20SD03> for Command {
    #[inline(always)]
    fn encode(&self, _: &FutabaM20SD03) -> Result<Frame, RangeError> {
        match *self {
            Self::Print(code) => RangeError::check("character code", code.0, 0x20..=0xFF)?,
            Self::MoveTo(position) => check_position::<FutabaM20SD03>(position)?,
            _ => {}
        }
        Ok(self.frame())
    }

    #[inline(always)]
    fn effect(&self) -> Effect {
        match *self {
            Self::Print(_) | Self::Tab => Effect::Forward,
            Self::Dim(level) => Effect::Brightness(Brightness::new(level as u8 * 85)),
            Self::Backspace => Effect::Back,
            Self::LineFeed => Effect::Erase,
            Self::CarriageReturn => Effect::MoveTo(Position::HOME),
            Self::MoveTo(position) => Effect::MoveTo(position),
            Self::Mode(WriteMode::Overwrite) => Effect::ScrollOff,
            Self::Mode(WriteMode::AutoReturn | WriteMode::Scroll) => Effect::ScrollOn,
            Self::Reset => Effect::Reset,
        }
    }
}
