//! The key of every character table.

use core::ops::RangeInclusive;

/// A character up to U+FFFF, which is all that a module, a table or a cell holds. On an 8-bit core
/// it takes half the code and time of a `char`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symbol(pub(crate) u16);

impl Symbol {
    /// What stands for a character above U+FFFF.
    pub(crate) const UNKNOWN: Self = Self(char::REPLACEMENT_CHARACTER as u16);

    #[inline]
    pub(crate) const fn of(character: char) -> Self {
        if character <= '\u{FFFF}' { Self(character as u16) } else { Self::UNKNOWN }
    }

    pub(crate) const fn of_latin_1(byte: u8) -> Self {
        Self(byte as u16)
    }

    pub(crate) const fn to_char(self) -> char {
        match char::from_u32(self.0 as u32) {
            Some(character) => character,
            None => char::REPLACEMENT_CHARACTER,
        }
    }

    pub(crate) const fn to_ascii(self) -> Option<u8> {
        if self.0 < 0x80 { Some(self.0 as u8) } else { None }
    }

    pub(crate) const fn is_in(self, range: RangeInclusive<char>) -> bool {
        *range.start() as u16 <= self.0 && self.0 <= *range.end() as u16
    }

    /// Adds the offset `to - from` to the code point.
    pub(crate) const fn shifted(self, from: char, to: char) -> Self {
        Self(self.0.wrapping_sub(from as u16).wrapping_add(to as u16))
    }
}

impl PartialEq<char> for Symbol {
    fn eq(&self, character: &char) -> bool {
        *character <= '\u{FFFF}' && self.0 == *character as u16
    }
}
