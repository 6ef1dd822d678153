//! `vfd pipe`: standard input, as a console or as whole screens.

use std::io::{self, IsTerminal};

use anyhow::Result;
use charvfd::{AnyDisplay, Overflow};

use crate::arguments::Arguments;
use crate::destination::Session;
use crate::input::{Event, LineBuffer, Source, TextReader};
use crate::module::Module;
use crate::picture::Printing;
use crate::stop;

pub fn run<M: Module>(arguments: &Arguments) -> Result<()> {
    let printing = if arguments.screens { Printing::Every } else { Printing::Last };
    Session::run::<M>(arguments, printing, |session, display| {
        let reader = TextReader::new(Source::stdin(), arguments.encoding);
        let is_typed = io::stdin().is_terminal();
        let mut pipe =
            Pipe { session, reader, is_typed, line: Line::Empty, unprinted: LineBuffer::default() };
        if arguments.screens { pipe.screens(display) } else { pipe.console(display) }
    })
}

/// What has been read since the last line break.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    Empty,
    Begun,
}

struct Pipe<'a> {
    session: &'a mut Session,
    reader: TextReader,
    /// The echo of typed lines moves the cursor away from a picture on the terminal.
    is_typed: bool,
    line: Line,
    unprinted: LineBuffer,
}

impl Pipe<'_> {
    /// The next event, with a line break added to a last line that lacks one.
    fn read(&mut self) -> Result<Event<char>> {
        let event = match self.reader.read()? {
            Event::End if self.line == Line::Begun => Event::Item('\n'),
            event => event,
        };
        match event {
            Event::Item('\n') => self.line = Line::Empty,
            Event::Item('\r') | Event::Idle | Event::End => {}
            Event::Item(_) => self.line = Line::Begun,
        }
        Ok(event)
    }

    fn show_lines(&mut self, display: &mut dyn AnyDisplay) -> Result<()> {
        if self.is_typed {
            self.session.detach();
        }
        self.session.show(display)
    }

    fn console(&mut self, display: &mut dyn AnyDisplay) -> Result<()> {
        let outcome = self.scroll(display);
        if self.line == Line::Begun && !stop::is_failure(&outcome) {
            // After a signal, the last picture should hold all that arrived.
            display.console().print(&self.unprinted.take());
            return stop::worse(outcome, self.session.show(display));
        }
        outcome
    }

    fn scroll(&mut self, display: &mut dyn AnyDisplay) -> Result<()> {
        loop {
            match self.read()? {
                Event::Item(character) => {
                    if let Some(piece) = self.unprinted.push(character) {
                        display.console().print(&piece);
                    }
                    if character == '\n' {
                        display.console().print(&self.unprinted.take());
                        self.show_lines(display)?;
                    }
                }
                Event::Idle if self.session.is_live() => {
                    // The console itself joins an accent that comes later.
                    display.console().print(&(self.unprinted.take() + &self.reader.take_held()));
                    self.session.show(display)?;
                    self.session.refresh()?;
                }
                Event::Idle => {}
                Event::End => return Ok(()),
            }
        }
    }

    fn screens(&mut self, display: &mut dyn AnyDisplay) -> Result<()> {
        loop {
            for row in 0..display.rows() {
                let mut region = display.row(row)?.overflow(Overflow::Clip);
                loop {
                    match self.read()? {
                        Event::End if row == 0 => return Ok(()),
                        Event::Item('\n') | Event::End => break,
                        Event::Item(character) => {
                            if let Some(piece) = self.unprinted.push(character) {
                                region.print(&piece);
                            }
                        }
                        Event::Idle if self.is_typed => {}
                        Event::Idle => self.session.refresh()?,
                    }
                }
                region.print(&self.unprinted.take());
            }
            self.show_lines(display)?;
        }
    }
}
