//! The one way from bytes to clean text, for standard input, hex files and arguments alike.

use std::collections::VecDeque;
use std::ffi::OsStr;
use std::mem;

use anyhow::{Context, Result};
use encoding_rs::Encoding;

use super::composer::Composer;
use super::decoder::Decoder;
use super::escapes::EscapeFilter;
use super::guess::Doubt;
use super::{Event, Source};

struct Cleaner {
    decoder: Decoder,
    decoded: String,
    escapes: EscapeFilter,
    composer: Composer,
    ready: VecDeque<char>,
}

impl Cleaner {
    fn new(encoding: Option<&'static Encoding>) -> Self {
        Self {
            decoder: Decoder::new(encoding),
            decoded: String::new(),
            escapes: EscapeFilter::default(),
            composer: Composer::default(),
            ready: VecDeque::new(),
        }
    }

    fn push(&mut self, bytes: &[u8]) -> Result<(), Doubt> {
        let outcome = bytes.iter().try_for_each(|&byte| self.decoder.push(byte, &mut self.decoded));
        self.clean();
        outcome
    }

    fn finish(&mut self) -> Result<(), Doubt> {
        let outcome = mem::replace(&mut self.decoder, Decoder::new(None)).finish(&mut self.decoded);
        self.clean();
        self.release();
        outcome
    }

    fn clean(&mut self) {
        for character in self.decoded.drain(..).filter(|&it| self.escapes.keeps(it)) {
            self.composer.push(character, &mut self.ready);
        }
    }

    fn release(&mut self) {
        self.composer.release(&mut self.ready);
    }
}

pub fn clean_argument(text: &OsStr, encoding: Option<&'static Encoding>) -> Result<String, Doubt> {
    let mut cleaner = Cleaner::new(encoding);
    cleaner.push(text.as_encoded_bytes())?;
    cleaner.finish()?;
    Ok(cleaner.ready.into_iter().collect())
}

/// Clean characters from a [`Source`]. All text before a fault comes out before the error does.
pub struct TextReader {
    source: Source,
    cleaner: Cleaner,
    line: u64,
    ending: Option<Result<()>>,
}

impl TextReader {
    pub fn new(source: Source, encoding: Option<&'static Encoding>) -> Self {
        Self { source, cleaner: Cleaner::new(encoding), line: 1, ending: None }
    }

    pub fn read(&mut self) -> Result<Event<char>> {
        loop {
            if let Some(character) = self.cleaner.ready.pop_front() {
                self.line += u64::from(character == '\n');
                return Ok(Event::Item(character));
            }
            if let Some(ending) = &mut self.ending {
                return match mem::replace(ending, Ok(())) {
                    Err(error) if error.is::<Doubt>() => Err(error).context(self.place(self.line)),
                    ending => ending.map(|()| Event::End),
                };
            }
            self.ending = match self.source.read() {
                Ok(Event::Idle) => return Ok(Event::Idle),
                Ok(Event::Item(bytes)) => self.cleaner.push(&bytes).err().map(|it| Err(it.into())),
                Ok(Event::End) => Some(self.cleaner.finish().map_err(Into::into)),
                Err(error) => {
                    self.cleaner.release();
                    Some(Err(error))
                }
            };
        }
    }

    /// After [`Event::Idle`], takes the last letter without waiting for accents that may follow.
    pub fn take_held(&mut self) -> String {
        self.cleaner.release();
        self.cleaner.ready.drain(..).collect()
    }

    /// The line of the next character, counted from 1.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// Names `line` for an error message.
    pub fn place(&self, line: u64) -> String {
        format!("{}, line {line}", self.source.name())
    }
}
