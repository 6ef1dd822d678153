//! The characters that remain to be written when one character is spelled as several.

use super::{CellEdit, Notes};
use crate::table::Symbol;

/// Up to four characters of Latin-1, which are taken from the front.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spelling {
    /// The first character is in the lowest byte, and a zero byte ends them.
    head: u32,
    /// Any number of ASCII characters that follow.
    #[cfg(feature = "transliterate")]
    tail: &'static [u8],
}

impl Spelling {
    pub(crate) const EMPTY: Self = Self::new([0; 4]);

    /// Takes Latin-1 `characters`, padded with zeros.
    pub(crate) const fn new(characters: [u8; 4]) -> Self {
        Self {
            head: u32::from_le_bytes(characters),
            #[cfg(feature = "transliterate")]
            tail: &[],
        }
    }

    #[cfg(feature = "transliterate")]
    pub(super) const fn of_ascii(text: &'static str) -> Self {
        Self { head: 0, tail: text.as_bytes() }
    }

    /// Takes U+3099 or U+309A, and stores its low byte, which is not printable in Latin-1.
    pub(super) const fn of_voicing_mark(mark: Symbol) -> Self {
        Self::new([mark.0 as u8, 0, 0, 0])
    }

    /// Puts `character` in front of at most three others.
    pub(super) fn prepend(&mut self, character: u8) {
        self.head = self.head << 8 | u32::from(character);
    }

    pub(super) fn is_empty(&self) -> bool {
        #[cfg(feature = "transliterate")]
        if !self.tail.is_empty() {
            return false;
        }
        self.head as u8 == 0
    }

    /// Takes the next cell.
    pub(super) fn take(&mut self) -> Option<CellEdit> {
        let byte = self.head as u8;
        self.head >>= 8;
        #[cfg(feature = "transliterate")]
        let byte = match (byte, self.tail) {
            (0, &[first, ref rest @ ..]) => {
                self.tail = rest;
                first
            }
            _ => byte,
        };
        match byte {
            0 => None,
            0x99 | 0x9A => Some(CellEdit::New(Symbol(0x3000 | u16::from(byte)), Notes::empty())),
            _ => Some(CellEdit::New(Symbol::of_latin_1(byte), Notes::INEXACT)),
        }
    }
}
