//! From bytes to characters: by the byte-order mark, else by `--encoding`, else by guessing.

use std::mem;

use encoding_rs::Encoding;

use super::guess::{Doubt, Guess};

/// Room for what any encoding gives for one byte, and for the bytes that it held back.
const ROOM: usize = 32;

pub enum Decoder {
    /// The bytes so far, while they may be the start of a byte-order mark.
    Opening(Vec<u8>),
    Known(encoding_rs::Decoder),
    Guessing(Guess),
}

impl Decoder {
    pub fn new(encoding: Option<&'static Encoding>) -> Self {
        match encoding {
            Some(encoding) => Self::Known(encoding.new_decoder()),
            None => Self::Opening(Vec::new()),
        }
    }

    /// Appends to `text` the characters that `byte` completes.
    pub fn push(&mut self, byte: u8, text: &mut String) -> Result<(), Doubt> {
        match self {
            Self::Opening(bytes) => {
                bytes.push(byte);
                if let Some((encoding, _)) = Encoding::for_bom(bytes) {
                    *self = Self::Known(encoding.new_decoder_without_bom_handling());
                } else if !matches!(bytes[..], [0xFE | 0xFF | 0xEF] | [0xEF, 0xBB]) {
                    self.start_guessing(text)?;
                }
            }
            Self::Known(decoder) => {
                text.reserve(ROOM);
                let _ = decoder.decode_to_string(&[byte], text, false);
            }
            Self::Guessing(guess) => guess.push(byte, text)?,
        }
        Ok(())
    }

    /// Appends what is left at the end of the input.
    pub fn finish(mut self, text: &mut String) -> Result<(), Doubt> {
        self.start_guessing(text)?;
        match self {
            Self::Opening(_) => Ok(()),
            Self::Known(mut decoder) => {
                text.reserve(ROOM);
                let _ = decoder.decode_to_string(&[], text, true);
                Ok(())
            }
            Self::Guessing(guess) => guess.finish(text),
        }
    }

    fn start_guessing(&mut self, text: &mut String) -> Result<(), Doubt> {
        let Self::Opening(bytes) = self else { return Ok(()) };
        let bytes = mem::take(bytes);
        *self = Self::Guessing(Guess::default());
        bytes.into_iter().try_for_each(|byte| self.push(byte, text))
    }
}
