//! Where a cell is, and what it can show.

/// A cell of the display. Both counts start at 0, at the top left, on every module.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Position {
    /// Rows from the top.
    pub row: u8,
    /// Columns from the left.
    pub column: u8,
}

impl Position {
    /// The top left cell.
    pub const HOME: Self = Self { row: 0, column: 0 };

    /// The cell in `row` and `column`.
    pub const fn new(row: u8, column: u8) -> Self {
        Self { row, column }
    }

    /// The cell's number in reading order.
    #[inline]
    pub(crate) const fn index(self, columns: u8) -> u8 {
        self.row.wrapping_mul(columns).wrapping_add(self.column)
    }
}

/// A character by its number in the module's own table. 20h to 7Dh are ASCII on every module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Code(pub u8);

/// A place for a user glyph, counted from 0 on every module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Slot(pub u8);

/// How the cursor is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CursorStyle {
    /// Not drawn.
    #[default]
    Hidden,
    /// A steady underline.
    Underline,
    /// A blinking underline.
    BlinkingUnderline,
    /// All dots of the cell, blinking.
    BlinkingBlock,
}

bitflags::bitflags! {
    /// The marks to the right of a cell, on a module that has them.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Punctuation: u8 {
        /// The decimal point.
        const DOT = 1;
        /// The tail below the point.
        const TAIL = 2;
        /// A whole comma: point and tail.
        const COMMA = Self::DOT.bits() | Self::TAIL.bits();
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Punctuation {
    fn format(&self, formatter: defmt::Formatter<'_>) {
        defmt::write!(formatter, "Punctuation({=u8:#b})", self.bits());
    }
}
