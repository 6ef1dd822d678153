//! The values that the family's commands take.

/// Where the cursor goes after a character. It wraps between the first and the last cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum WriteMode {
    /// One cell right. `print` needs this mode.
    Increment,
    /// One cell left.
    Decrement,
    /// Nowhere.
    Stay,
}

/// A brightness level, from 1 (10 %) to 255 (100 %).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Level(pub u8);

/// Whether the chosen cells flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Flashing {
    /// They are steady.
    Off,
    /// They flash.
    On,
}

/// A speed of flashing, from 1 (50 Hz) to 255 (0.1 Hz).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FlashRate(pub u8);

impl FlashRate {
    /// 1 Hz.
    pub const DEFAULT: Self = Self(0x30);
}

/// A character table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Font {
    /// Font 1: Western European letters, Greek and arrows.
    Western,
    /// Font 2: katakana, Greek and arrows.
    Katakana,
}

/// Where characters go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Buffering {
    /// To the display.
    Off,
    /// To a buffer, which is shown on request or when its last cell is written.
    On,
}

/// The byte by which a glyph definition names its slot. The sources disagree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SlotBytes {
    /// 01h to 08h, as a published driver and the datasheet of a relative have it.
    #[default]
    From01,
    /// 18h to 1Fh, as the module's own datasheet has it.
    From18,
}
