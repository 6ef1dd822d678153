//! Bar graph pieces, with Unicode's eighths of a cell mapped to dot columns.

use crate::Glyph;

pub fn bar(c: char) -> Option<Glyph> {
    let lit_columns = match c {
        '▏' | '▎' => 0b10000,
        '▍' => 0b11000,
        '▌' | '▋' => 0b11100,
        '▊' | '▉' => 0b11110,
        '█' => 0b11111,
        '▕' | '\u{1FB87}' => 0b00001,
        '\u{1FB88}' => 0b00011,
        '▐' | '\u{1FB89}' => 0b00111,
        '\u{1FB8A}' => 0b01111,
        _ => return None,
    };
    Some(Glyph::from_rows([lit_columns; 7]))
}
