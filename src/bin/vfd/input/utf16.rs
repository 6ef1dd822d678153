//! Recognises UTF-16 that has no byte-order mark, at the start of the input.

#[derive(Debug, thiserror::Error)]
#[error(
    "NUL bytes suggest UTF-16 without a byte-order mark: \
     give --encoding utf-16le, utf-16be or utf-8"
)]
pub struct UnmarkedUtf16;

#[derive(Default)]
pub struct Utf16Watch {
    /// The last bytes, the newest last.
    recent: [Option<u8>; 5],
    line_breaks: u8,
    has_non_latin_byte: bool,
}

impl Utf16Watch {
    /// In UTF-16 every other byte of Latin text is NUL. In Greek, Cyrillic, Hebrew and Arabic it is
    /// 03h to 06h, and a NUL stands beside the line break. Other NULs are only control characters.
    pub fn push(&mut self, byte: u8) -> Result<(), UnmarkedUtf16> {
        if self.line_breaks > 1 {
            return Ok(());
        }
        self.recent.rotate_left(1);
        self.recent[4] = Some(byte);
        self.has_non_latin_byte |= self.line_breaks == 0 && matches!(byte, 0x03..=0x06);
        self.line_breaks += u8::from(byte == b'\n');
        match self.recent {
            [None, Some(1..), Some(0), Some(1..), Some(0)]
            | [None, Some(0), Some(1..), Some(0), Some(1..)] => Err(UnmarkedUtf16),
            [.., Some(0), Some(b'\n')] | [.., Some(b'\n'), Some(0)] if self.has_non_latin_byte => {
                Err(UnmarkedUtf16)
            }
            _ => Ok(()),
        }
    }
}
