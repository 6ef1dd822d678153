//! The points in which two modules with one part number may differ.

use super::family::chip_in_glass::AddressOrder;
use super::family::clock_data::SlotBytes;
use super::hd44780::{Dimming, Rom};
use super::pole::{CodePage, GlyphOrder};

/// A setting of a model that is chosen at run time: see [`AnyModel::with`](crate::AnyModel::with).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Setting {
    /// How a glyph's definition names its slot, on the 20T201DA2.
    SlotBytes(SlotBytes),
    /// The end at which the addresses begin, on the 16-SD-13GINK.
    AddressOrder(AddressOrder),
    /// How the module is dimmed, on an HD44780 type that is named by its size.
    Dimming(Dimming),
    /// The character ROM of an HD44780 type.
    Rom(Rom),
    /// The code page of a pole display. The CD5220's set takes some only after a `PageNumber`.
    CodePage(CodePage),
    /// The byte that selects that page, in ESC/POS and the CD5220's set.
    PageNumber(u8),
    /// The order of a glyph's dots, in the same two sets.
    GlyphOrder(GlyphOrder),
    /// Selects the display in place of a printer on the same port, in the same two sets.
    SelectDisplay,
}
