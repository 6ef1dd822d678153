//! Characters that look the same on a 5x7 matrix.

use super::kana::half_width;
use super::pack::{Row, pack, packed_len, row};
use super::table::value_of;

/// The one character that stands for all that look like `c`. ASCII stands for itself.
pub(crate) const fn shape(c: char) -> char {
    let twin = match c {
        '\0'..='\x7F' => return c,
        '\u{2000}'..='\u{200A}' => return ' ',
        '！'..='～' => return (c as u32 - ('！' as u32 - '!' as u32)) as u8 as char,
        _ => match value_of(&TWINS, c) {
            None => half_width(c),
            twin => twin,
        },
    };
    match twin {
        Some(twin) => twin,
        None => c,
    }
}

static TWINS: [u8; packed_len(ROWS)] = pack(ROWS);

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
    row("‘’‚‛′“”„‟″", "'''''\"\"\"\"\""),
    // Narrow no-break, mathematical, no-break and ideographic spaces
    row("\u{202F}\u{205F}\u{A0}\u{3000}", "    "),
    // Marks that the katakana fonts hold
    row("゛゜·", "ﾞﾟ･"),
    // Pointers, and eighths that round to the same number of dots
    row("►◄▏▌▉▅", "▶◀▎▋▊▄"),
];
