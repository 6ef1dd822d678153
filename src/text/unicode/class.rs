//! Whether a character takes a cell.

use crate::table::{Run, Symbol, table};

/// How a character uses the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// Takes a cell. So do the kana voicing marks, which the modules show beside their base.
    Spacing,
    /// Joins the character before it.
    Combining,
    /// Shows nothing and takes no cell.
    Invisible,
}

/// Tells how `symbol` uses the cells of a row.
pub(crate) fn class(symbol: Symbol) -> Class {
    match symbol.0 {
        0x20..0x7F => Class::Spacing,
        ..0xA0 => Class::Invisible, // controls
        #[cfg(all(feature = "unicode", not(feature = "transliterate")))]
        _ if is_mark_of_another_script(symbol) => Class::Combining,
        _ => match table!(Run, SPANS).number_of(symbol) {
            None => Class::Spacing,
            Some(COMBINING..) => Class::Combining,
            Some(_) => Class::Invisible,
        },
    }
}

/// Whether it is a vowel point, vowel sign or trailing jamo in Hebrew, Arabic, an Indic script,
/// Thai or Korean. No module has these, but a letter should get only one replacement character.
#[cfg(all(feature = "unicode", not(feature = "transliterate")))]
fn is_mark_of_another_script(Symbol(code): Symbol) -> bool {
    match code {
        0x591..=0x5BD | 0x5BF | 0x5C1 | 0x5C2 | 0x5C7 | 0x64B..=0x65F | 0x670 => true,
        // The blocks from Devanagari to Malayalam share one layout.
        0x900..0xD80 => matches!(code % 0x80, 1..=3 | 0x3C | 0x3E..=0x4D | 0x55..=0x57),
        0xE31 | 0xE34..=0xE3A | 0xE47..=0xE4E | 0x1160..=0x11FF => true,
        _ => false,
    }
}

/// The base number of each class's spans. No span is long enough to reach the next class's base.
const INVISIBLE: u16 = 0;
const COMBINING: u16 = Run::LONGEST;

/// A character outside these spans takes a cell. A block that is too long for one span is split.
const SPANS: [Run; 19] = [
    span(0x00AD, 0x00AD, INVISIBLE), // soft hyphen
    span(0x0300, 0x0327, COMBINING), // diacritical marks
    span(0x0328, 0x034E, COMBINING),
    span(0x034F, 0x034F, INVISIBLE), // combining grapheme joiner
    span(0x0350, 0x036F, COMBINING), // more diacritical marks
    span(0x0483, 0x0489, COMBINING), // Cyrillic marks
    span(0x061C, 0x061C, INVISIBLE), // Arabic letter mark
    span(0x180B, 0x180F, INVISIBLE), // Mongolian variation selectors and vowel separator
    span(0x1AB0, 0x1AD7, COMBINING), // diacritical marks, extended
    span(0x1AD8, 0x1AFF, COMBINING),
    span(0x1DC0, 0x1DDF, COMBINING), // diacritical marks, supplement
    span(0x1DE0, 0x1DFF, COMBINING),
    span(0x200B, 0x200F, INVISIBLE), // zero-width space, joiners, direction marks
    span(0x202A, 0x202E, INVISIBLE), // bidi embeddings and overrides
    span(0x2060, 0x206F, INVISIBLE), // word joiner, invisible operators, bidi isolates
    span(0x20D0, 0x20FF, COMBINING), // marks for symbols
    span(0xFE00, 0xFE0F, INVISIBLE), // variation selectors
    span(0xFE20, 0xFE2F, COMBINING), // half marks
    span(0xFEFF, 0xFEFF, INVISIBLE), // byte order mark
];

const fn span(first: u16, last: u16, class: u16) -> Run {
    Run::new(first, last - first + 1, class)
}
