//! The commands of the 16L102DA4 and their bytes.

use super::Samsung16L102;
use crate::model::{Effect, Encode, Model, check_position, check_slot};
use crate::{Brightness, Frame, Glyph, Position, Punctuation, RangeError, Slot};

/// A command of the 16L102DA4. Each goes out in its own /SEL frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command<'a> {
    /// DP: writes up to sixteen character codes from a cell on, wrapping after the last cell.
    /// Every byte is a character: 00h to 07h are the glyph slots.
    Text(Position, &'a [u8]),
    /// UDF: stores a glyph in slot 0 to 7.
    DefineGlyph(Slot, Glyph),
    /// CMDP: sets the marks of up to sixteen cells from a cell on, wrapping after the last cell.
    Punctuation(Position, &'a [Punctuation]),
    /// DIM: sets the brightness.
    Dim(Level),
    /// DLNG: sets how many digits are lit.
    Length(Digits),
    /// ALL: shows the text, nothing, or every dot.
    Output(Output),
}

/// A brightness level, from 0 (a duty of 8/16) to 7 (15/16).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Level(pub u8);

/// A number of digits, from 9 to 16.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Digits(pub u8);

/// What the tube shows. The module's memory is kept in all three.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Output {
    /// The text.
    Normal,
    /// Nothing, as after a reset.
    AllOff,
    /// Every dot.
    AllOn,
}

impl Command<'_> {
    /// The frame of a command whose values are in range.
    #[inline(always)]
    pub(super) const fn frame(self) -> Frame {
        match self {
            Self::Text(position, mut codes) => {
                let mut frame = Frame::new([0x10 | position.column]);
                while let [code, rest @ ..] = codes {
                    frame.push(*code);
                    codes = rest;
                }
                frame
            }
            Self::DefineGlyph(Slot(slot), glyph) => {
                let [a, b, c, d, e] = glyph.columns();
                Frame::new([0x20 | slot, a, b, c, d, e])
            }
            Self::Punctuation(position, mut cells) => {
                let mut frame = Frame::new([0x30 | position.column]);
                while let [marks, rest @ ..] = cells {
                    frame.push(marks.intersection(Punctuation::COMMA).bits());
                    cells = rest;
                }
                frame
            }
            Self::Dim(Level(level)) => Frame::new([0x50 | level]),
            Self::Length(Digits(digits)) => Frame::new([0x60 | (digits % 8)]),
            Self::Output(output) => Frame::new([0x70 | output as u8]),
        }
    }
}

#[inline]
fn check_run(first: Position, cells: usize) -> Result<(), RangeError> {
    check_position::<Samsung16L102>(first)?;
    RangeError::check("number of cells", cells, 0..=Samsung16L102::COLUMNS)
}

impl Encode<Samsung16L102> for Command<'_> {
    #[inline(always)]
    fn encode(&self, _: &Samsung16L102) -> Result<Frame, RangeError> {
        match *self {
            Self::Text(first, codes) => check_run(first, codes.len())?,
            Self::DefineGlyph(slot, _) => check_slot::<Samsung16L102>(slot)?,
            Self::Punctuation(first, marks) => check_run(first, marks.len())?,
            Self::Dim(Level(level)) => RangeError::check("brightness level", level, 0..=7)?,
            Self::Length(Digits(digits)) => RangeError::check("number of digits", digits, 9..=16)?,
            Self::Output(_) => {}
        }
        Ok(self.frame())
    }

    #[inline(always)]
    fn effect(&self) -> Effect {
        match *self {
            Self::Text(first, codes) => {
                let column = first.column.wrapping_add(codes.len() as u8) % Samsung16L102::COLUMNS;
                Effect::MoveTo(Position { row: 0, column })
            }
            Self::Dim(Level(level)) => Effect::Brightness(Brightness::new(level << 5 | 0x1F)),
            _ => Effect::None,
        }
    }
}
