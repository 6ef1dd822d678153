//! From bytes to characters: by the byte-order mark, else by `--encoding`, else by guessing.

use std::mem;

use encoding_rs::{Encoding, UTF_8};

use super::doubt::Doubt;
use super::guess::{Guess, may_follow_cut};
use super::utf16::{UnmarkedUtf16, Utf16Watch};

/// The most that one input byte can decode to, with any bytes that the decoder had buffered.
const MOST_DECODED_BYTES: usize = 32;

pub enum Decoder {
    /// The bytes so far, while they may be the start of a byte-order mark.
    Opening(Vec<u8>),
    Known(encoding_rs::Decoder),
    Guessing(Guess, Utf16Watch),
}

impl Decoder {
    pub fn new(encoding: Option<&'static Encoding>) -> Self {
        match encoding {
            Some(encoding) => Self::Known(encoding.new_decoder()),
            None => Self::Opening(Vec::new()),
        }
    }

    /// Appends to `text` the characters that `byte` completes.
    pub fn push(&mut self, byte: u8, text: &mut String) -> Result<Option<Doubt>, UnmarkedUtf16> {
        match self {
            Self::Opening(bytes) => {
                bytes.push(byte);
                if let Some((encoding, _)) = Encoding::for_bom(bytes) {
                    *self = Self::Known(encoding.new_decoder_without_bom_handling());
                } else if !matches!(bytes[..], [0xFE | 0xFF | 0xEF] | [0xEF, 0xBB]) {
                    return self.start_guessing(text);
                }
                Ok(None)
            }
            Self::Known(decoder) => Ok(decode(decoder, Some(byte), text)),
            Self::Guessing(guess, watch) => watch.push(byte).map(|()| guess.push(byte, text)),
        }
    }

    /// Appends what is left at the end of the input. Nothing may be pushed after it.
    pub fn finish(&mut self, text: &mut String) -> Result<Option<Doubt>, UnmarkedUtf16> {
        let doubt = self.start_guessing(text)?;
        Ok(doubt.or(match self {
            Self::Opening(_) => None,
            Self::Known(decoder) => decode(decoder, None, text),
            Self::Guessing(guess, _) => guess.finish(text),
        }))
    }

    fn start_guessing(&mut self, text: &mut String) -> Result<Option<Doubt>, UnmarkedUtf16> {
        let Self::Opening(bytes) = self else { return Ok(None) };
        let bytes = mem::take(bytes);
        *self = Self::Guessing(Guess::default(), Utf16Watch::default());
        bytes.into_iter().try_fold(None, |doubt, byte| Ok(doubt.or(self.push(byte, text)?)))
    }
}

/// A `byte` of `None` signals the end of the input.
fn decode(
    decoder: &mut encoding_rs::Decoder,
    byte: Option<u8>,
    text: &mut String,
) -> Option<Doubt> {
    let start = text.len();
    text.reserve(MOST_DECODED_BYTES);
    let (_, _, is_malformed) = decoder.decode_to_string(byte.as_slice(), text, byte.is_none());
    if is_malformed && decoder.encoding() == UTF_8 && byte.is_none_or(may_follow_cut) {
        // Drop the replacement character that the decoder wrote for a truncated sequence.
        text.remove(start);
    }
    is_malformed.then(|| Doubt::Malformed(decoder.encoding()))
}
