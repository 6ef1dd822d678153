//! Characters that look the same on a 5x7 matrix.

use super::character;
use super::kana::{const_half_width, half_width};
use super::rows::{Row, count, entries, row};
use crate::table::{Entry, char_map};

/// The one character that stands for all that look like `c`. ASCII stands for itself.
pub(crate) fn shape(c: char) -> char {
    let twin = || char_map!(u16, TWINS).get(c).map(character);
    shape_by_range(c).or_else(twin).or_else(|| half_width(c)).unwrap_or(c)
}

/// As [`shape`], for use while compiling, when a table in program memory cannot be read.
pub(crate) const fn const_shape(c: char) -> char {
    let (mut found, mut twins) = (shape_by_range(c), TWINS.as_slice());
    while let (None, &[(key, twin), ref rest @ ..]) = (found, twins) {
        if key as u32 == c as u32 {
            found = Some(character(twin));
        }
        twins = rest;
    }
    match (found, const_half_width(c)) {
        (Some(shape), _) | (None, Some(shape)) => shape,
        (None, None) => c,
    }
}

const fn shape_by_range(c: char) -> Option<char> {
    match c {
        '\0'..='\x7F' => Some(c),
        '\u{2000}'..='\u{200A}' => Some(' '),
        '！'..='～' => Some((c as u32 - ('！' as u32 - '!' as u32)) as u8 as char),
        _ => None,
    }
}

const TWINS: [Entry<u16>; count(ROWS)] = entries(ROWS);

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
    // Pointers, and eighths that round to the same number of dots
    row("►◄▏▌▉▅", "▶◀▎▋▊▄"),
    // The letters that further Cyrillic alphabets add
    #[cfg(feature = "font")]
    row("ҪҫҮһӀӏӐӑӒӓӔӕӖӗӘәӦӧӱ", "ÇçYhIlĂăÄäÆæĔĕƏəÖöÿ"),
    // Other forms of signs
    #[cfg(feature = "font")]
    row("❤♬♩⭐✔✘✕⏹⏺⏵⏴⬅➡⬆⬇ǝ", "♥♫♪★✓✗×■●▶◀←→↑↓ə"),
    // What Unicode calls the same character, then full-width signs
    #[cfg(feature = "font")]
    row("\u{37E}\u{387}\u{1FEF}\u{1FFD}￠￡￥￦", ";･`´¢£¥₩"),
];
