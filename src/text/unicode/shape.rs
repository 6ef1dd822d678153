//! Characters that look the same on a 5x7 matrix.

use super::kana::{const_half_width, half_width};
use super::rows::{Row, count, entries, row};
use crate::table::{Entry, Symbol, char_map, sorted};

/// The canonical character among all that look like `symbol`. ASCII maps to itself.
pub(crate) fn shape(symbol: Symbol) -> Symbol {
    let twin = || char_map!(u16, LOOKALIKES).get(symbol).map(Symbol);
    shape_by_range(symbol).or_else(twin).or_else(|| half_width(symbol)).unwrap_or(symbol)
}

/// As [`shape`], for use at compile time, when a table in program memory cannot be read.
pub(crate) const fn const_shape(character: char) -> char {
    let symbol = Symbol::of(character);
    let (mut found, mut twins) = (shape_by_range(symbol), const { &sorted(LOOKALIKES) }.as_slice());
    // A binary search, because const evaluation is slow and runs for each character of each font.
    while let (None, (lower, &[(key, twin), ref upper @ ..])) =
        (found, twins.split_at(twins.len() / 2))
    {
        found = if key == symbol.0 { Some(Symbol(twin)) } else { None };
        twins = if key < symbol.0 { upper } else { lower };
    }
    match (found, const_half_width(symbol)) {
        (Some(shape), _) | (None, Some(shape)) => shape.to_char(),
        (None, None) => character,
    }
}

const fn shape_by_range(symbol: Symbol) -> Option<Symbol> {
    if symbol.to_ascii().is_some() {
        Some(symbol)
    } else if symbol.is_in('\u{2000}'..='\u{200A}') {
        Some(Symbol::of(' '))
    } else if symbol.is_in('！'..='～') {
        Some(symbol.shifted('！', '!'))
    } else {
        None
    }
}

const LOOKALIKES: [Entry<u16>; count(ROWS)] = entries(ROWS);

const ROWS: &[Row] = &[
    // Cyrillic
    row("АВЕЅІЈКМНОРСТХЀЁЇ", "ABESIJKMHOPCTXÈËÏ"),
    row("аеѕіјорсухѐёї", "aesijopcyxèëï"),
    // Greek; the last three become Cyrillic
    row("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪομ", "ABEZHIKMNOPTYXÏoµ"),
    row("ΫΓΠΦ", "ŸГПФ"),
    // Latin
    row("Đ˚", "Ð°"),
    // Kelvin, angstrom and ohm signs, then operators
    row("\u{212A}\u{212B}\u{2126}∑∆−", "KÅΩΣΔ-"),
    // Hyphens, dashes, quotes and primes
    row("‐‑‒–—―", "------"),
    row("ʻʼ‘’‚‛′“”„‟″", "'''''''\"\"\"\"\""),
    // Narrow no-break, mathematical, no-break and ideographic spaces
    row("\u{202F}\u{205F}\u{A0}\u{3000}", "    "),
    // Marks that the katakana fonts hold
    row("゛゜·", "ﾞﾟ･"),
    // Pointers, and eighth blocks that round to the same number of dots
    row("►◄▏▌▉▅", "▶◀▎▋▊▄"),
    // The letters that further Cyrillic alphabets add
    #[cfg(feature = "font")]
    row("ҪҫҮҺһӀӏӐӑӒӓӔӕӖӗӘәӦӧӱ", "ÇçYhhIlĂăÄäÆæĔĕƏəÖöÿ"),
    // Other forms of signs
    #[cfg(feature = "font")]
    row("❤♬♩⭐✔✘✕⏹⏺⏵⏴⬅➡⬆⬇ǝ", "♥♫♪★✓✗×■●▶◀←→↑↓ə"),
    // Canonical equivalents in Unicode, then full-width signs
    #[cfg(feature = "unicode")]
    row("\u{37E}\u{387}\u{1FEF}\u{1FFD}￠￡￥￦", ";･`´¢£¥₩"),
];
