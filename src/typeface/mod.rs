//! Our own 5x7 drawings of characters.

#![cfg(any(feature = "font", feature = "emulator"))]

#[cfg(feature = "emulator")]
mod bars;
mod sheets;
mod strip;
mod table;
#[cfg(test)]
mod tests;

use crate::Glyph;
use table::{Table, count};

static LOADABLE: Table<{ count(sheets::LOADABLE) }> = Table::new(sheets::LOADABLE);

#[cfg(feature = "emulator")]
static EMULATOR_ONLY: Table<{ count(sheets::EMULATOR_ONLY) }> = Table::new(sheets::EMULATOR_ONLY);

#[cfg(feature = "emulator")]
const _: () = assert!(LOADABLE.is_disjoint(&EMULATOR_ONLY), "a character is drawn twice");

/// The picture to load into a user glyph slot when a module lacks `c`.
///
/// Letters that look like an ASCII letter have none: fold them to ASCII first.
pub(crate) fn loadable(c: char) -> Option<Glyph> {
    LOADABLE.get(c)
}

/// The picture of any character that is loadable or in some module's ROM.
#[cfg(feature = "emulator")]
pub(crate) fn any(c: char) -> Option<Glyph> {
    match c {
        ' ' | '\u{A0}' | '\u{AD}' => Some(Glyph::BLANK),
        '\u{304}' => loadable('¯'),
        _ => loadable(c).or_else(|| EMULATOR_ONLY.get(c)).or_else(|| bars::bar(c)),
    }
}
