//! The points in which two modules with one part number may differ.

use super::family::chip_in_glass::AddressOrder;
use super::family::clock_data::SlotBytes;

/// A setting of a model that is chosen at run time: see [`AnyModel::with`](crate::AnyModel::with).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Setting {
    /// How a glyph's definition names its slot, on the 20T201DA2.
    SlotBytes(SlotBytes),
    /// The end at which the addresses begin, on the 16-SD-13GINK.
    AddressOrder(AddressOrder),
}
