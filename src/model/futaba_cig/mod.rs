//! Futaba's chip-in-glass tubes, the 8-MD-06INKM and the 16-SD-13GINK: one row, 3-wire, 8 user
//! glyphs.

mod fonts;
mod underline;

use underline::NO_UNDERLINES;
pub use underline::{Underline, Underlines};

use super::Setting;
pub use super::family::chip_in_glass::AddressOrder;
pub use super::family::chip_in_glass::command::{Command, Level, Output, Power};
use super::family::chip_in_glass::model::family_member;

/// The Futaba 8-MD-06INKM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Futaba8MD06;

impl Futaba8MD06 {
    /// Creates the model.
    pub const fn new() -> Self {
        Self
    }

    const fn address_order(self) -> AddressOrder {
        AddressOrder::LeftToRight
    }
}

family_member! {
    Futaba8MD06,
    name: "8-MD-06INKM",
    columns: 8,
    font: fonts::ROM_02,
    segments_off: [],
}

/// The Futaba 16-SD-13GINK, which has an underline below each cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Futaba16SD13 {
    address_order: AddressOrder,
}

impl Futaba16SD13 {
    /// Creates the model, with [`AddressOrder::LeftToRight`].
    pub const fn new() -> Self {
        Self { address_order: AddressOrder::LeftToRight }
    }

    /// Chooses the end at which the addresses begin. Change this if text comes out backwards.
    #[must_use]
    pub const fn with_address_order(self, address_order: AddressOrder) -> Self {
        Self { address_order }
    }

    /// The end at which the addresses begin.
    pub const fn address_order(self) -> AddressOrder {
        self.address_order
    }
}

family_member! {
    Futaba16SD13,
    name: "16-SD-13GINK",
    columns: 16,
    font: fonts::ROM_07,
    segments_off: [NO_UNDERLINES],

    fn with_setting(self, setting: Setting) -> Option<Self> {
        let Setting::AddressOrder(order) = setting else { return None };
        Some(self.with_address_order(order))
    }
}
