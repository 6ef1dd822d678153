//! Decodes and parses the bytes of a source into terminal actions.

use std::mem;
use std::time::Duration;

use anyhow::{Context, Result};
use encoding_rs::Encoding;

use super::decoder::Decoder;
use super::doubt::Doubt;
use super::utf16::UnmarkedUtf16;
use super::{Event, Source};
use crate::output;
use crate::terminal::{Action, Parser};

pub struct ActionReader {
    source: Source,
    decoder: Decoder,
    /// The text of the last chunk, and how many of its bytes have been parsed.
    text: String,
    parsed: usize,
    parser: Parser,
    /// The line that the decoder has reached, counted from 1.
    line: u64,
    has_warned: bool,
    ending: Option<Result<()>>,
}

impl ActionReader {
    pub fn new(source: Source, encoding: Option<&'static Encoding>) -> Self {
        Self {
            source,
            decoder: Decoder::new(encoding),
            text: String::new(),
            parsed: 0,
            parser: Parser::default(),
            line: 1,
            has_warned: false,
            ending: None,
        }
    }

    /// The next action in the input that has been read so far.
    pub fn pop(&mut self) -> Option<Action> {
        loop {
            if let Some(action) = self.parser.pop() {
                return Some(action);
            }
            let character = self.text[self.parsed..].chars().next()?;
            self.parsed += character.len_utf8();
            self.parser.push(character);
        }
    }

    /// Reads one more chunk. An error is deferred, so the text before it is delivered first.
    pub fn fill(&mut self, patience: Duration) -> Result<Event<()>> {
        if let Some(ending) = &mut self.ending {
            return mem::replace(ending, Ok(())).map(|()| Event::End);
        }
        self.text.drain(..mem::take(&mut self.parsed));
        self.ending = match self.source.read_within(patience)? {
            Event::Idle => return Ok(Event::Idle),
            Event::Item(bytes) => self.decode(&bytes).err().map(Err),
            Event::End => {
                let outcome = self.decoder.finish(&mut self.text);
                Some(self.warn_once(outcome))
            }
        };
        Ok(Event::Item(()))
    }

    /// Formats the source's name and `line` for a message.
    pub fn place(&self, line: u64) -> String {
        format!("{}, line {line}", self.source.name())
    }

    fn decode(&mut self, bytes: &[u8]) -> Result<()> {
        for &byte in bytes {
            let start = self.text.len();
            let outcome = self.decoder.push(byte, &mut self.text);
            self.warn_once(outcome)?;
            self.line += u64::from(self.text.as_bytes()[start..].last() == Some(&b'\n'));
        }
        Ok(())
    }

    /// Prints only the first warning, since a log full of bad lines would flood the journal.
    fn warn_once(&mut self, outcome: Result<Option<Doubt>, UnmarkedUtf16>) -> Result<()> {
        if let Some(doubt) = outcome.with_context(|| self.place(1))? {
            if !mem::replace(&mut self.has_warned, true) {
                output::warn(format_args!("{}: {doubt}", self.place(self.line)));
            }
        }
        Ok(())
    }
}
