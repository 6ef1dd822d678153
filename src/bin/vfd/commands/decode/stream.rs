//! The input as a reader of bytes, for the library to pull from.

use std::io::{self, Cursor, Read};

use anyhow::Result;

use super::recognise::Width;
use crate::input::{Event, Source, TextReader};

enum Input {
    Bytes(Source),
    Text(Box<TextReader>),
}

pub struct Stream {
    input: Input,
    chunk: Cursor<Vec<u8>>,
}

impl Stream {
    pub fn new(source: Source, width: Width) -> Self {
        let input = match width {
            Width::Bytes => Input::Bytes(source),
            Width::Utf16 => Input::Text(TextReader::new(source, None).into()),
        };
        Self { input, chunk: Cursor::default() }
    }

    fn next_chunk(&mut self) -> Result<Event<Vec<u8>>> {
        match &mut self.input {
            Input::Bytes(source) => source.read(),
            Input::Text(reader) => Ok(match reader.read()? {
                Event::Item(character) => Event::Item(character.to_string().into()),
                Event::Idle => Event::Idle,
                Event::End => Event::End,
            }),
        }
    }
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.chunk.position() == self.chunk.get_ref().len() as u64 {
            match self.next_chunk().map_err(io::Error::other)? {
                Event::Item(bytes) => self.chunk = Cursor::new(bytes),
                Event::Idle => {}
                Event::End => return Ok(0),
            }
        }
        self.chunk.read(buffer)
    }
}
