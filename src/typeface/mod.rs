//! Our own 5x7 drawings of characters.

#![cfg(any(feature = "font", feature = "emulator"))]

mod bars;
mod sheets;
mod strip;
#[cfg(test)]
mod tests;

use crate::Glyph;
use crate::table::{Entry, Symbol, char_map};
use strip::{count, drawings};

const LOADABLE: [Entry<Glyph>; count(sheets::LOADABLE)] = drawings(sheets::LOADABLE);

const IN_ROMS: [Entry<Glyph>; count(sheets::IN_ROMS)] = drawings(sheets::IN_ROMS);

/// The picture to load into a user glyph slot when a module lacks `symbol`.
///
/// Letters that look like an ASCII letter have none: fold them to ASCII first.
pub(crate) fn loadable(symbol: Symbol) -> Option<Glyph> {
    char_map!(Glyph, LOADABLE).get(symbol)
}

/// The picture of a printable ASCII character other than the space.
#[cfg(feature = "font")]
pub(crate) fn ascii(symbol: Symbol) -> Option<Glyph> {
    const ASCII: [Entry<Glyph>; count(sheets::ASCII)] = drawings(sheets::ASCII);
    char_map!(Glyph, ASCII).get(symbol)
}

/// The picture of any character that is loadable or in some module's ROM.
pub(crate) fn any(c: char) -> Option<Glyph> {
    let symbol = Symbol::of(c);
    match c {
        ' ' | '\u{A0}' | '\u{AD}' => Some(Glyph::BLANK),
        '\u{304}' => loadable(Symbol::of('¯')),
        _ => loadable(symbol)
            .or_else(|| char_map!(Glyph, IN_ROMS).get(symbol))
            .or_else(|| bars::bar(c)),
    }
}
