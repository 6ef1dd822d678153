//! Decodes text of unknown encoding: as UTF-8 wherever that is valid, and else as Windows-1252.

use encoding_rs::WINDOWS_1252;

use super::doubt::Doubt;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Evidence {
    #[default]
    OnlyAscii,
    Utf8,
    Windows1252,
}

#[derive(Default)]
pub struct Guess {
    /// The encoding of the last non-ASCII character on this line.
    evidence: Evidence,
    /// Bytes that may be the start of a UTF-8 sequence.
    held: Vec<u8>,
    previous: char,
}

impl Guess {
    /// Appends to `text` the characters that `byte` completes.
    pub fn push(&mut self, byte: u8, text: &mut String) -> Option<Doubt> {
        if byte.is_ascii() {
            let doubt = match byte {
                b'$' if self.previous == '\x1B' && self.held.is_empty() => Some(Doubt::Iso2022),
                _ if self.held.is_empty() => None,
                _ if may_follow_cut(byte) => self.finish(text),
                _ => self.take_all_as_windows_1252(text),
            };
            self.put(byte.into(), text);
            if byte == b'\n' {
                self.evidence = Evidence::OnlyAscii;
            }
            return doubt;
        }
        self.held.push(byte);
        let mut doubt = None;
        loop {
            match std::str::from_utf8(&self.held).map(|valid| valid.chars().next()) {
                Ok(Some(character)) => {
                    self.held.clear();
                    self.evidence = Evidence::Utf8;
                    self.put(character, text);
                }
                Err(error) if error.error_len().is_some() => {
                    doubt = doubt.or(Some(self.take_as_windows_1252(text)));
                }
                _ => return doubt,
            }
        }
    }

    /// Decodes or drops the held bytes, at the end of a line or of the input.
    pub fn finish(&mut self, text: &mut String) -> Option<Doubt> {
        let last = *self.held.last()?;
        if self.is_cut_off() {
            self.held.clear();
            return Some(Doubt::CutOff(last));
        }
        self.take_all_as_windows_1252(text)
    }

    /// Whether the held bytes are truncated UTF-8, rather than the end of a Windows-1252 word.
    fn is_cut_off(&self) -> bool {
        match (self.evidence, windows_1252(self.held[0])) {
            (Evidence::Utf8, _) => true,
            (Evidence::Windows1252, _) => false,
            // These are the lead bytes of most accents and signs in UTF-8, and rarely end a word.
            (_, 'Â' | 'Ã' | 'â') => true,
            (_, first) if first.is_uppercase() => !self.previous.is_uppercase(),
            (_, first) if first == 'ð' || self.held.len() > 1 => !self.previous.is_alphabetic(),
            _ => false,
        }
    }

    fn take_all_as_windows_1252(&mut self, text: &mut String) -> Option<Doubt> {
        let mut doubt = None;
        while !self.held.is_empty() {
            doubt = doubt.or(Some(self.take_as_windows_1252(text)));
        }
        doubt
    }

    fn take_as_windows_1252(&mut self, text: &mut String) -> Doubt {
        let byte = self.held.remove(0);
        self.evidence = Evidence::Windows1252;
        self.put(windows_1252(byte), text);
        Doubt::NotUtf8(byte)
    }

    fn put(&mut self, character: char, text: &mut String) {
        self.previous = character;
        text.push(character);
    }
}

/// Whether `byte` typically follows truncated text: a line ending, or the ESC that resets a colour.
pub fn may_follow_cut(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | 0x0C | 0x1B | 0)
}

fn windows_1252(byte: u8) -> char {
    let bytes = [byte];
    let (decoded, _) = WINDOWS_1252.decode_without_bom_handling(&bytes);
    // The five bytes that Windows-1252 leaves undefined are decoded as control characters.
    decoded.chars().find(|it| !it.is_control()).unwrap_or(char::REPLACEMENT_CHARACTER)
}
