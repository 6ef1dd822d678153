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
        '\u{1F3FB}'..='\u{1F3FF}' => Class::Invisible, // skin tones
        '\u{E0000}'..='\u{E0FFF}' => Class::Invisible, // tags, more variation selectors
        _ => SPANS.iter().find(|span| span.contains(c)).map_or(Class::Spacing, |span| span.class),
    }
}

/// What is not in one of these takes a cell.
static SPANS: [Span; 16] = [
    span(0x0000, 0x009F, Class::Invisible), // controls; printable ASCII never gets here
    span(0x00AD, 0x00AD, Class::Invisible), // soft hyphen
    span(0x034F, 0x034F, Class::Invisible), // combining grapheme joiner
    span(0x061C, 0x061C, Class::Invisible), // Arabic letter mark
    span(0x180B, 0x180F, Class::Invisible), // Mongolian variation selectors and vowel separator
    span(0x200B, 0x200F, Class::Invisible), // zero-width space, joiners, direction marks
    span(0x202A, 0x202E, Class::Invisible), // bidi embeddings and overrides
    span(0x2060, 0x206F, Class::Invisible), // word joiner, invisible operators, bidi isolates
    span(0xFE00, 0xFE0F, Class::Invisible), // variation selectors
    span(0xFEFF, 0xFEFF, Class::Invisible), // byte order mark
    span(0x0300, 0x036F, Class::Combining), // diacritical marks
    span(0x0483, 0x0489, Class::Combining), // Cyrillic marks
    span(0x1AB0, 0x1AFF, Class::Combining), // diacritical marks, extended
    span(0x1DC0, 0x1DFF, Class::Combining), // diacritical marks, supplement
    span(0x20D0, 0x20FF, Class::Combining), // marks for symbols
    span(0xFE20, 0xFE2F, Class::Combining), // half marks
];

struct Span {
    first: u16,
    /// How many characters follow the first.
    more: u8,
    class: Class,
}

const fn span(first: u16, last: u16, class: Class) -> Span {
    assert!(last - first <= u8::MAX as u16, "a span is too long");
    Span { first, more: (last - first) as u8, class }
}

impl Span {
    fn contains(&self, c: char) -> bool {
        u32::from(c).wrapping_sub(self.first.into()) <= self.more.into()
    }
}
