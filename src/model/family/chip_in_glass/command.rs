//! The commands that both tubes take, and their bytes.

use super::AddressOrder;
use crate::model::{Effect, Model, check_slot};
use crate::{Brightness, Frame, Glyph, Nanos, Position, RangeError, Slot};

pub(in crate::model) const TEXT: u8 = 0x20;
pub(in crate::model) const GLYPH: u8 = 0x40;

/// A command of the 8-MD-06INKM and the 16-SD-13GINK. Each goes out in its own /CS frame.
///
/// What the datasheets forbid has no command: all dots on, the URAM, and another number of digits
/// than the tube has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command<'a> {
    /// DCRAM write: character codes from a cell on to the right, at most up to the last cell.
    /// Every byte is a character: 00h to 07h are the glyph slots.
    Text(Position, &'a [u8]),
    /// CGRAM write: stores a glyph in slot 0 to 7.
    DefineGlyph(Slot, Glyph),
    /// Display timing: scans as many digits as the tube has.
    AllDigits,
    /// Dimming: sets the brightness.
    Dim(Level),
    /// Display light: shows the text, or nothing.
    Output(Output),
    /// Stand-by: enters or leaves it.
    Power(Power),
}

/// A brightness level in 255ths, from 0 (dark, as after a reset) to 240.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Level(pub u8);

impl Level {
    pub(in crate::model) const BRIGHTEST: Self = Self(240);

    /// Splits the scale evenly among the 240 levels that are lit.
    pub(in crate::model) const fn of(brightness: Brightness) -> Self {
        Self(1 + (brightness.get() as u16 * 15 / 16) as u8)
    }

    /// The lowest brightness that selects this level, or `None` for level 0, which none selects.
    fn brightness(self) -> Option<Brightness> {
        let steps = self.0.checked_sub(1)?;
        Some(Brightness::new(steps.saturating_add(steps.div_ceil(15))))
    }

    pub(in crate::model) const fn frame(self) -> Frame {
        Frame::new([0xE4, self.0])
    }
}

/// What the tube shows. Its memory is kept in both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Output {
    /// The text.
    Normal,
    /// Nothing, as after a reset.
    AllOff,
}

impl Output {
    pub(in crate::model) const fn frame(self) -> Frame {
        Frame::new([match self {
            Self::Normal => 0xE8,
            Self::AllOff => 0xEA,
        }])
    }
}

/// Whether the controller runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Power {
    /// It runs, as after a reset.
    On,
    /// It stands by, to save power.
    Standby,
}

impl Power {
    pub(in crate::model) const fn frame(self) -> Frame {
        match self {
            // The bus timings hold only while the oscillator runs, and no datasheet gives its
            // start-up time. So this reuses the wait after a reset.
            Self::On => Frame::new([0xEC]).with_pause(Nanos::from_millis(2)),
            Self::Standby => Frame::new([0xED]),
        }
    }
}

pub(in crate::model) const fn scan(digits: u8) -> Frame {
    Frame::new([0xE0, digits - 1])
}

pub(in crate::model) const fn definition(Slot(slot): Slot, glyph: Glyph) -> Frame {
    let [a, b, c, d, e] = glyph.columns();
    Frame::new([GLYPH | slot, a, b, c, d, e])
}

/// `opening`, and then `count` times `byte`.
pub(in crate::model) const fn filled(opening: u8, byte: u8, count: u8) -> Frame {
    let mut frame = Frame::new([opening]);
    while frame.len() <= count as usize {
        frame.push(byte);
    }
    frame
}

impl Command<'_> {
    #[inline(always)]
    pub(in crate::model) fn frame<M: Model>(
        self,
        order: AddressOrder,
    ) -> Result<Frame, RangeError> {
        match self {
            Self::Text(first, codes) => order.run::<M>(TEXT, first, codes.iter().copied()),
            Self::DefineGlyph(slot, glyph) => {
                check_slot::<M>(slot).map(|()| definition(slot, glyph))
            }
            Self::AllDigits => Ok(scan(M::COLUMNS)),
            Self::Dim(level) => {
                RangeError::check("brightness level", level.0, 0..=Level::BRIGHTEST.0)?;
                Ok(level.frame())
            }
            Self::Output(output) => Ok(output.frame()),
            Self::Power(power) => Ok(power.frame()),
        }
    }

    #[inline(always)]
    pub(in crate::model) fn effect_on<M: Model>(self) -> Effect {
        match self {
            Self::Text(first, codes) => {
                let column = first.column.wrapping_add(codes.len() as u8) % M::COLUMNS;
                Effect::MoveTo(Position { row: 0, column })
            }
            Self::Dim(level) => level.brightness().map_or(Effect::None, Effect::Brightness),
            _ => Effect::None,
        }
    }
}
