//! What the host knows of the module's state. The driver keeps it, and a screen shares it.

use crate::Brightness;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Known {
    pub(crate) stamp: Stamp,
    /// Whether writing the last cell may shift or erase the picture, if that is known.
    pub(crate) scroll_mode: Option<bool>,
    /// The font last asked for.
    pub(crate) font: u8,
    pub(crate) font_is_certain: bool,
    /// The brightness last asked for.
    pub(crate) brightness: Brightness,
    cursor: u8,
    cursor_is_certain: bool,
}

impl Known {
    #[inline(always)]
    pub(crate) const fn after_start_up() -> Self {
        Self {
            stamp: Stamp::CLEAN,
            scroll_mode: Some(false),
            font: 0,
            font_is_certain: true,
            brightness: Brightness::MAX,
            cursor: 0,
            cursor_is_certain: true,
        }
    }

    #[inline(always)]
    pub(crate) const fn nothing() -> Self {
        let mut known = Self::after_start_up();
        known.forget();
        known
    }

    #[inline(always)]
    pub(crate) const fn forget(&mut self) {
        self.stamp = Stamp::UNKNOWN;
        self.scroll_mode = None;
        self.font_is_certain = false;
        self.cursor_is_certain = false;
    }

    /// The cursor's cell, if that is certain.
    #[inline(always)]
    pub(crate) fn cursor(&self) -> Option<usize> {
        self.cursor_is_certain.then_some(self.likely_cursor())
    }

    #[inline(always)]
    pub(crate) fn likely_cursor(&self) -> usize {
        self.cursor.into()
    }

    #[inline(always)]
    pub(crate) fn set_cursor(&mut self, cell: Option<usize>) {
        self.cursor_is_certain = cell.is_some();
        self.cursor = cell.map_or(self.cursor, |cell| cell as u8);
    }

    #[inline(always)]
    pub(crate) fn guess_cursor(&mut self, cell: usize) {
        (self.cursor, self.cursor_is_certain) = (cell as u8, false);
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

    /// A round in the manner of FNV-1a for each byte. Bit 1 keeps the result apart from the two
    /// named stamps.
    pub(crate) fn after(self, bytes: &[u8]) -> Self {
        let mix = |hash: u32, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        Self(bytes.iter().fold(!self.0, mix) | 2)
    }
}
