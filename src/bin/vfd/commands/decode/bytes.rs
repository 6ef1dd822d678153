//! Captured bytes, raw or as hex text.

use anyhow::{Context, Result, ensure};
use charvfd::AnyModel;
use charvfd::emulator::Emulator;

use super::{INCOMPLETE, entry_line, line};
use crate::arguments::{Arguments, Misuse};
use crate::destination::is_framed;
use crate::input::{Event, HexParser, Source, TextReader, Token};
use crate::picture::{Printing, View};
use crate::{output, stop};

/// The most bytes that are buffered before listing, and so the longest /SEL frame.
const BATCH: usize = 4096;

pub fn run(model: AnyModel, arguments: &Arguments, mut source: Source) -> Result<()> {
    if is_framed(model) && !arguments.hex {
        source.check()?;
        let advice = "use a VCD file, or --hex with `|` or a line end after each frame";
        let message = format!("raw bytes lack the /SEL frames of the {}: {advice}", model.name());
        return Err(Misuse(message).into());
    }
    let mut view = View::open(model, Printing::Last, arguments.image.as_deref())?;
    view.emulator = model.emulator().with_log();
    let mut listing = Listing {
        is_live: view.is_live(),
        emulator: &mut view.emulator,
        model,
        waiting: Vec::new(),
        offset: 0,
    };
    let mut outcome = if arguments.hex {
        listing.read_hex(TextReader::new(source, arguments.encoding))
    } else {
        listing.read_raw(source)
    };
    if !stop::is_failure(&outcome) {
        outcome = stop::worse(outcome, listing.finish());
    }
    view.finish(outcome)
}

struct Listing<'a> {
    emulator: &'a mut Emulator,
    model: AnyModel,
    is_live: bool,
    /// Listing bytes as they come would cut runs of text wherever a read happened to end.
    waiting: Vec<u8>,
    offset: u64,
}

impl Listing<'_> {
    fn read_raw(&mut self, mut source: Source) -> Result<()> {
        loop {
            match source.read()? {
                Event::Item(bytes) => bytes.into_iter().try_for_each(|byte| self.push(byte))?,
                Event::Idle if self.is_live => self.list()?,
                Event::Idle => {}
                Event::End => return Ok(()),
            }
        }
    }

    fn read_hex(&mut self, mut reader: TextReader) -> Result<()> {
        let (mut parser, mut tokens) = (HexParser::default(), Vec::new());
        loop {
            let line = reader.line();
            let event = reader.read()?;
            let character = match event {
                Event::Item(character) => character,
                Event::Idle => continue,
                Event::End => '\n',
            };
            parser.push(character, &mut tokens).with_context(|| reader.place(line))?;
            for token in tokens.drain(..) {
                match token {
                    Token::Byte(byte) => self.push(byte).with_context(|| reader.place(line))?,
                    Token::FrameEnd => self.list()?,
                }
            }
            if let Event::End = event {
                return Ok(());
            }
        }
    }

    fn push(&mut self, byte: u8) -> Result<()> {
        if self.waiting.len() == BATCH {
            ensure!(
                !is_framed(self.model),
                "a /SEL frame of over {BATCH} bytes: put `|` or a line end after each frame"
            );
            self.list()?;
        }
        self.waiting.push(byte);
        Ok(())
    }

    fn list(&mut self) -> Result<()> {
        self.emulator.feed(&self.waiting);
        self.waiting.clear();
        let mut text = String::new();
        for entry in self.emulator.take_log() {
            text += &entry_line(self.model, &self.place(), &entry);
            self.offset += entry.bytes().len() as u64;
        }
        output::print(&text)
    }

    fn finish(&mut self) -> Result<()> {
        self.list()?;
        if let half @ [_, ..] = self.emulator.pending() {
            output::print(&line(&self.place(), half, INCOMPLETE))?;
        }
        output::print("\n")
    }

    fn place(&self) -> String {
        format!("{:06X}", self.offset)
    }
}
