//! One-character stand-ins for common characters that are otherwise spelled out in several cells.

use super::rows::{Row, count, entries, row};
use crate::table::{Entry, Symbol, char_map};

/// The ASCII character that is nearest to `shape`. In running text it could mislead.
pub(crate) fn abbreviation(shape: Symbol) -> Option<Symbol> {
    char_map!(u16, ABBREVIATIONS).get(shape).map(Symbol)
}

const ABBREVIATIONS: [Entry<u16>; count(ROWS)] = entries(ROWS);

const ROWS: &[Row] = &[row("ÆÞßæþĲĳŉŒœ", "ATsatIinOo"), row("±²³¹≤≥£€℃…←→", "+231<>LEC.<>")];
