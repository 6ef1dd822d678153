//! The two ways in which these modules are dimmed.

use crate::{Brightness, Frame, RangeError};

/// Eight data lines and two rows. A 4-bit transport clears the bit for the data lines.
const FUNCTION_SET: u8 = 0x38;

/// How a module is dimmed. It cannot be asked, but `vfd check` shows which way works.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Dimming {
    /// By the two low bits of Function Set, from 25 to 100 %: Samsung, Futaba and Newhaven.
    #[default]
    FunctionSet,
    /// By a data byte straight after Function Set, from 25 to 100 %: Noritake and Matrix Orbital.
    DataByte,
    /// By such a byte, from 50 to 200 %: Noritake's -UX parts. They start at 200 %, which shortens
    /// their life, so [`Brightness::MAX`] and the start-up select 100 %.
    DataByteTo200,
}

/// A level of brightness. Each kind of [`Dimming`] has four of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Level {
    /// A quarter of the rated brightness.
    Percent25 = 25,
    /// Half of it.
    Percent50 = 50,
    /// Three quarters of it.
    Percent75 = 75,
    /// The rated brightness.
    Percent100 = 100,
    /// Half as much again. A refresh or a resynchronisation returns to 100 %.
    Percent150 = 150,
    /// Twice as much. A refresh or a resynchronisation returns to 100 %.
    Percent200 = 200,
}

impl Level {
    /// The brightness that selects this level, or 100 % for one above that.
    pub(super) const fn brightness(self) -> Brightness {
        Brightness::new(match self {
            Self::Percent25 => 0x3F,
            Self::Percent50 => 0x7F,
            Self::Percent75 => 0xBF,
            Self::Percent100 | Self::Percent150 | Self::Percent200 => 0xFF,
        })
    }
}

/// How many levels below its brightest a module is: 0 to 3.
#[derive(Clone, Copy)]
pub(super) struct Steps(u8);

impl Dimming {
    /// The level that `brightness` falls in, which is at most 100 %.
    #[inline]
    pub(super) const fn steps_for(self, brightness: Brightness) -> Steps {
        let darkness = !brightness.get();
        Steps(match self {
            Self::FunctionSet | Self::DataByte => darkness >> 6,
            Self::DataByteTo200 => 2 | darkness >> 7,
        })
    }

    #[inline]
    pub(super) const fn steps_to(self, level: Level) -> Result<Steps, RangeError> {
        use Level::*;
        let percent = level as u32;
        match (self, level) {
            (Self::DataByteTo200, Percent200) => Ok(Steps(0)),
            (Self::DataByteTo200, Percent150) => Ok(Steps(1)),
            (Self::DataByteTo200, Percent25) => {
                Err(RangeError::new("brightness", percent, 50..=200))
            }
            (Self::DataByteTo200, Percent75) => {
                Err(RangeError::new("brightness above 50 %:", percent, 100..=200))
            }
            (_, Percent150 | Percent200) => Err(RangeError::new("brightness", percent, 25..=100)),
            _ => Ok(self.steps_for(level.brightness())),
        }
    }

    /// A Function Set that leaves a module at `steps` as it is.
    #[inline]
    pub(super) const fn function_set(self, Steps(steps): Steps) -> u8 {
        if matches!(self, Self::FunctionSet) { FUNCTION_SET | steps } else { FUNCTION_SET }
    }

    #[inline]
    pub(super) const fn frame(self, steps: Steps) -> Frame {
        let mut frame = Frame::new([self.function_set(steps)]).with_leading_instruction();
        if !matches!(self, Self::FunctionSet) {
            frame.push(steps.0);
        }
        frame
    }
}
