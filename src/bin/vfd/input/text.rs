//! Strips escape sequences from arguments and files that do not go through the terminal.

use std::iter;

use anyhow::Result;
use encoding_rs::Encoding;
use unicode_normalization::UnicodeNormalization;

use super::decoder::Decoder;
use super::{ActionReader, Event, Source};
use crate::terminal::{Action, Parser};
use crate::{output, stop};

/// Strips escape sequences, but keeps LF, CR, tab and backspace. Warns of a doubtful encoding.
pub fn clean_argument(text: &[u8], encoding: Option<&'static Encoding>) -> Result<String> {
    let (mut decoder, mut decoded, mut doubt) = (Decoder::new(encoding), String::new(), None);
    for &byte in text {
        doubt = doubt.or(decoder.push(byte, &mut decoded)?);
    }
    doubt = doubt.or(decoder.finish(&mut decoded)?);

    let mut parser = Parser::default();
    decoded.chars().for_each(|character| parser.push(character));
    let clean: String = iter::from_fn(|| parser.pop()).filter_map(Action::as_text).nfc().collect();
    if let Some(doubt) = doubt {
        output::warn(format_args!("{clean:?}: {doubt}"));
    }
    Ok(clean)
}

pub struct TextReader {
    actions: ActionReader,
    line: u64,
}

impl TextReader {
    pub fn new(source: Source, encoding: Option<&'static Encoding>) -> Self {
        Self { actions: ActionReader::new(source, encoding), line: 1 }
    }

    pub fn read(&mut self) -> Result<Event<char>> {
        loop {
            if let Some(character) = iter::from_fn(|| self.actions.pop()).find_map(Action::as_text)
            {
                self.line += u64::from(character == '\n');
                return Ok(Event::Item(character));
            }
            match self.actions.fill(stop::TICK)? {
                Event::Item(()) => {}
                Event::Idle => return Ok(Event::Idle),
                Event::End => return Ok(Event::End),
            }
        }
    }

    /// The line of the next character, counted from 1.
    pub fn line(&self) -> u64 {
        self.line
    }

    pub fn place(&self, line: u64) -> String {
        self.actions.place(line)
    }
}
