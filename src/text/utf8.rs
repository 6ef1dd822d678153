//! Decodes UTF-8 in a `const fn`, where `str::chars` cannot be called.

/// Removes the first character from `text`, which is valid UTF-8.
pub(crate) const fn take_char(text: &mut &[u8]) -> Option<char> {
    let Some((&lead, mut rest)) = text.split_first() else { return None };
    let mut number = match lead {
        ..0x80 => lead,
        0x80..0xE0 => lead & 0x1F,
        0xE0..0xF0 => lead & 0x0F,
        0xF0.. => lead & 0x07,
    } as u32;
    while let [byte @ 0x80..=0xBF, after @ ..] = rest {
        number = number << 6 | (*byte & 0x3F) as u32;
        rest = after;
    }
    *text = rest;
    char::from_u32(number)
}
