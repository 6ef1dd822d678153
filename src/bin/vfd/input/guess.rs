//! Text without a byte-order mark: UTF-8 or Windows-1252, as its first non-ASCII character says.

use encoding_rs::WINDOWS_1252;

/// Why the text cannot be read without `--encoding`.
#[derive(Debug, thiserror::Error)]
pub enum Doubt {
    #[error(
        "NUL bytes suggest UTF-16 without a byte-order mark: \
         give --encoding utf-16le, utf-16be or utf-8"
    )]
    Utf16,
    #[error(
        "byte {0:02X}h is not UTF-8, unlike the text before it: \
         give --encoding utf-8 or windows-1252"
    )]
    NoLongerUtf8(u8),
    #[error("{0:?} is UTF-8, unlike the text before it: give --encoding utf-8 or windows-1252")]
    SuddenlyUtf8(char),
    #[error("byte {0:02X}h is neither UTF-8 nor Windows-1252: name the encoding with --encoding")]
    Neither(u8),
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Evidence {
    #[default]
    OnlyAscii,
    Utf8,
    Windows1252,
}

#[derive(Default)]
pub struct Guess {
    evidence: Evidence,
    /// What may be the start of a UTF-8 character.
    held: Vec<u8>,
    /// The last bytes, the newest last.
    recent: [Option<u8>; 4],
    line_breaks: u8,
}

impl Guess {
    pub fn push(&mut self, byte: u8, text: &mut String) -> Result<(), Doubt> {
        self.watch_for_utf16(byte)?;
        self.held.push(byte);
        while !self.held.is_empty() {
            match std::str::from_utf8(&self.held) {
                Ok(valid) => {
                    for character in valid.chars() {
                        self.evidence = self.evidence.after_utf8(character)?;
                        text.push(character);
                    }
                    self.held.clear();
                }
                Err(error) if error.error_len().is_none() => break,
                Err(_) => self.take_windows_1252(text)?,
            }
        }
        Ok(())
    }

    pub fn finish(mut self, text: &mut String) -> Result<(), Doubt> {
        while !self.held.is_empty() {
            self.take_windows_1252(text)?;
        }
        Ok(())
    }

    /// In UTF-16 every other byte of Latin text is NUL, and in any script so is one beside the
    /// first line break. Other NULs are only control characters.
    fn watch_for_utf16(&mut self, byte: u8) -> Result<(), Doubt> {
        let [_, first, second, third] = self.recent;
        self.recent = [first, second, third, Some(byte)];
        self.line_breaks = self.line_breaks.saturating_add((byte == b'\n').into());
        match (self.recent, self.line_breaks) {
            ([Some(1..), Some(0), Some(1..), Some(0)], _)
            | ([.., Some(0), Some(b'\n')] | [.., Some(b'\n'), Some(0)], 1) => Err(Doubt::Utf16),
            _ => Ok(()),
        }
    }

    fn take_windows_1252(&mut self, text: &mut String) -> Result<(), Doubt> {
        let byte = [self.held.remove(0)];
        if self.evidence == Evidence::Utf8 {
            return Err(Doubt::NoLongerUtf8(byte[0]));
        }
        let (decoded, _) = WINDOWS_1252.decode_without_bom_handling(&byte);
        // The five bytes that the code page leaves out come through as controls.
        if decoded.contains(char::is_control) {
            return Err(Doubt::Neither(byte[0]));
        }
        self.evidence = Evidence::Windows1252;
        text.push_str(&decoded);
        Ok(())
    }
}

impl Evidence {
    fn after_utf8(self, character: char) -> Result<Self, Doubt> {
        match self {
            _ if character.is_ascii() => Ok(self),
            Self::Windows1252 => Err(Doubt::SuddenlyUtf8(character)),
            Self::OnlyAscii | Self::Utf8 => Ok(Self::Utf8),
        }
    }
}
