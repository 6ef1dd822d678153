//! What the host knows of the module's state. The driver keeps it, and a screen shares it.

use crate::{Brightness, Frame, Position};

/// `None` stands for "unknown" throughout.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Known {
    pub(crate) stamp: Stamp,
    pub(crate) cursor: Option<Position>,
    /// Whether writing the last cell may shift or erase the picture.
    pub(crate) scroll_mode: Option<bool>,
    /// The font last asked for.
    pub(crate) font: u8,
    pub(crate) font_arrived: bool,
    /// The brightness last asked for.
    pub(crate) brightness: Brightness,
}

impl Known {
    pub(crate) const AFTER_START_UP: Self = Self {
        stamp: Stamp::CLEAN,
        cursor: Some(Position::HOME),
        scroll_mode: Some(false),
        font: 0,
        font_arrived: true,
        brightness: Brightness::MAX,
    };

    pub(crate) const NOTHING: Self = {
        let mut known = Self::AFTER_START_UP;
        known.forget();
        known
    };

    #[inline]
    pub(crate) const fn forget(&mut self) {
        self.stamp = Stamp::UNKNOWN;
        self.cursor = None;
        self.scroll_mode = None;
        self.font_arrived = false;
    }
}

/// A digest of the frames that screens have sent since the module's state was last certain.
///
/// A screen whose stamp is the driver's knows the module. A counter would not do: one screen may
/// be flushed to two drivers whose counts agree by chance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stamp(u32);

impl Stamp {
    /// Something other than a screen has been at the module.
    pub(crate) const UNKNOWN: Self = Self(0);
    /// Start-up, and nothing since.
    pub(crate) const CLEAN: Self = Self(1);

    /// One round of FNV-1a a byte. Bit 1 keeps the result apart from the two named stamps.
    pub(crate) fn after(self, frame: &Frame) -> Self {
        let mix = |hash: u32, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        Self(frame.bytes().iter().fold(self.0.rotate_left(13) ^ 0x811C_9DC5, mix) | 2)
    }
}
