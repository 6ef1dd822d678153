//! Whether a character takes a cell.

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

/// Tells how `c` uses the cells of a row.
pub(crate) fn class(c: char) -> Class {
    match c {
        ' '..='~' => Class::Spacing,
        '\0'..='\u{9F}' | '\u{1F3FB}'..='\u{1F3FF}' => Class::Invisible, // controls, skin tones
        '\u{E0000}'..='\u{E0FFF}' => Class::Invisible, // tags, more variation selectors
        _ if contains(&INVISIBLE, c) => Class::Invisible,
        _ if contains(&COMBINING, c) => Class::Combining,
        _ => Class::Spacing,
    }
}

static INVISIBLE: [(u16, u16); 9] = [
    (0x00AD, 0x00AD), // soft hyphen
    (0x034F, 0x034F), // combining grapheme joiner
    (0x061C, 0x061C), // Arabic letter mark
    (0x180B, 0x180F), // Mongolian variation selectors and vowel separator
    (0x200B, 0x200F), // zero-width space, joiners, direction marks
    (0x202A, 0x202E), // bidi embeddings and overrides
    (0x2060, 0x206F), // word joiner, invisible operators, bidi isolates
    (0xFE00, 0xFE0F), // variation selectors
    (0xFEFF, 0xFEFF), // byte order mark
];

static COMBINING: [(u16, u16); 6] = [
    (0x0300, 0x036F), // diacritical marks
    (0x0483, 0x0489), // Cyrillic marks
    (0x1AB0, 0x1AFF), // diacritical marks, extended
    (0x1DC0, 0x1DFF), // diacritical marks, supplement
    (0x20D0, 0x20FF), // marks for symbols
    (0xFE20, 0xFE2F), // half marks
];

fn contains(ranges: &[(u16, u16)], c: char) -> bool {
    ranges.iter().any(|&(first, last)| u32::from(first) <= c as u32 && c as u32 <= u32::from(last))
}
