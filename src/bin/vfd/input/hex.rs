//! Hex text, as `--dump`, `xxd -p`, logic analysers and C sources write it.

use std::mem;

/// A longer word can only be unseparated hex bytes, and is parsed in chunks of this length.
const LONGEST_WORD: usize = 64;

pub enum Token {
    Byte(u8),
    /// `|`, or the end of a line.
    FrameEnd,
}

#[derive(Debug, thiserror::Error)]
pub enum HexError {
    #[error("{0:?} is not hex: write two digits a byte, as in 1B 49, 0x1B,0x49 or 1b49")]
    NotHex(String),
    #[error("{0:?} looks like an offset column: give the bytes alone, as `xxd -p` does")]
    Offsets(String),
}

#[derive(Default)]
enum Place {
    #[default]
    BeforeFirstWord,
    /// The first word is all zeros. If more follow, it is an offset of `xxd`, `od` or `hexdump`.
    AfterZeros(String),
    Bytes,
}

#[derive(Default)]
pub struct HexParser {
    word: String,
    place: Place,
    in_comment: bool,
}

impl HexParser {
    /// Appends the tokens that `character` completes. End the input with a line break.
    pub fn push(&mut self, character: char, tokens: &mut Vec<Token>) -> Result<(), HexError> {
        match character {
            '\n' | '\r' => {
                self.end_word(tokens)?;
                self.in_comment = false;
                if let Place::AfterZeros(zeros) = &self.place {
                    parse_word(zeros, tokens)?;
                    self.place = Place::Bytes;
                }
                tokens.push(Token::FrameEnd);
            }
            _ if self.in_comment => {}
            '#' => self.in_comment = true,
            '/' if self.word.ends_with('/') => {
                self.word.pop();
                self.in_comment = true;
            }
            '|' => {
                self.end_word(tokens)?;
                tokens.push(Token::FrameEnd);
            }
            _ if character.is_whitespace() || ",;:-\\\"'{}[]".contains(character) => {
                self.end_word(tokens)?;
            }
            _ => {
                if self.word.len() >= LONGEST_WORD && character != 'h' {
                    self.end_word(tokens)?;
                }
                self.word.push(character);
            }
        }
        Ok(())
    }

    fn end_word(&mut self, tokens: &mut Vec<Token>) -> Result<(), HexError> {
        let word = mem::take(&mut self.word);
        if word.is_empty() {
            return Ok(());
        }
        match mem::replace(&mut self.place, Place::Bytes) {
            Place::AfterZeros(zeros) => Err(HexError::Offsets(zeros)),
            Place::BeforeFirstWord if matches!(&*word, "000000" | "0000000" | "00000000") => {
                self.place = Place::AfterZeros(word);
                Ok(())
            }
            _ => parse_word(&word, tokens),
        }
    }
}

fn parse_word(word: &str, tokens: &mut Vec<Token>) -> Result<(), HexError> {
    let marked = ["0x", "0X", "x", "$"]
        .iter()
        .find_map(|prefix| word.strip_prefix(prefix))
        .or_else(|| word.strip_suffix(['h', 'H']));
    let digits: Option<Vec<u8>> =
        marked.unwrap_or(word).chars().map(|it| it.to_digit(16).map(|digit| digit as u8)).collect();
    match digits.as_deref() {
        // Without a prefix or suffix, a single digit is more likely a byte with a digit missing.
        Some(&[digit]) if marked.is_some() => tokens.push(Token::Byte(digit)),
        Some(digits @ [_, ..]) if digits.len() % 2 == 0 => {
            tokens.extend(digits.chunks(2).map(|pair| Token::Byte(pair[0] << 4 | pair[1])));
        }
        _ => return Err(HexError::NotHex(word.into())),
    }
    Ok(())
}
