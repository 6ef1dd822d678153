//! The bar below each cell of the 16-SD-13GINK.

use super::Futaba16SD13;
use crate::model::family::chip_in_glass::command;
use crate::model::{Encode, Model};
use crate::{Frame, Position, RangeError};

const SEGMENTS: u8 = 0x60;

pub(super) const NO_UNDERLINES: Frame =
    command::filled(SEGMENTS, Underline::Off as u8, Futaba16SD13::COLUMNS);

/// The bar below one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Underline {
    /// Dark, as after a reset.
    Off = 0,
    /// Lit.
    On = 1,
}

/// ADRAM write: a command of the 16-SD-13GINK alone, which sets the bars below a run of cells.
///
/// A [`Screen`](crate::Screen) has no underlines, so the next flush darkens them.
///
/// ```
/// use charvfd::Position;
/// use charvfd::model::futaba_cig::{Underline, Underlines};
/// use charvfd::model::{Encode, Futaba16SD13};
///
/// let command = Underlines::new(Position { row: 0, column: 3 }, &[Underline::On; 2]);
/// assert_eq!(command.encode(&Futaba16SD13::new())?.bytes(), [0x63, 0x01, 0x01]);
/// # Ok::<(), charvfd::RangeError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Underlines<'a> {
    first: Position,
    cells: &'a [Underline],
}

impl<'a> Underlines<'a> {
    /// For the `cells` from `first` on to the right, at most up to the last cell.
    pub const fn new(first: Position, cells: &'a [Underline]) -> Self {
        Self { first, cells }
    }
}

impl Encode<Futaba16SD13> for Underlines<'_> {
    #[inline(always)]
    fn encode(&self, model: &Futaba16SD13) -> Result<Frame, RangeError> {
        let bytes = self.cells.iter().map(|&underline| underline as u8);
        model.address_order().run::<Futaba16SD13>(SEGMENTS, self.first, bytes)
    }
}
