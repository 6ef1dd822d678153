//! `vfd pipe`: standard input, as a console or as whole screens.

use std::io::{self, IsTerminal};

use anyhow::Result;
use charvfd::{Overflow, Screen};

use crate::arguments::Arguments;
use crate::destination::Session;
use crate::input::{Event, Source, TextReader};
use crate::module::Module;
use crate::picture::Printing;
use crate::stop;

pub fn run<M: Module>(arguments: &Arguments) -> Result<()> {
    let printing = if arguments.screens { Printing::Every } else { Printing::Last };
    Session::<M>::run(arguments, printing, |session, screen| {
        let reader = TextReader::new(Source::stdin(), arguments.encoding);
        let is_typed = io::stdin().is_terminal();
        let mut pipe = Pipe { session, reader, is_typed, line: Line::Empty };
        if arguments.screens { pipe.screens(screen) } else { pipe.console(screen) }
    })
}

/// What has been read since the last line break.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    Empty,
    Begun,
}

struct Pipe<'a, M: Module> {
    session: &'a mut Session<M>,
    reader: TextReader,
    /// The echo of typed lines moves the cursor away from a picture on the terminal.
    is_typed: bool,
    line: Line,
}

impl<M: Module> Pipe<'_, M> {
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

    fn show_lines(&mut self, screen: &mut Screen<M>) -> Result<()> {
        if self.is_typed {
            self.session.detach();
        }
        self.session.show(screen)
    }

    fn console(&mut self, screen: &mut Screen<M>) -> Result<()> {
        let outcome = self.scroll(screen);
        if self.line == Line::Begun && !stop::is_failure(&outcome) {
            // After a signal, the last picture should hold all that arrived.
            return stop::worse(outcome, self.session.show(screen));
        }
        outcome
    }

    fn scroll(&mut self, screen: &mut Screen<M>) -> Result<()> {
        loop {
            match self.read()? {
                Event::Item(character) => {
                    screen.console().print(character.encode_utf8(&mut [0; 4]));
                    if character == '\n' {
                        self.show_lines(screen)?;
                    }
                }
                Event::Idle if self.session.is_live() => {
                    // The console itself joins an accent that comes later.
                    screen.console().print(&self.reader.take_held());
                    self.session.show(screen)?;
                    self.session.refresh()?;
                }
                Event::Idle => {}
                Event::End => return Ok(()),
            }
        }
    }

    fn screens(&mut self, screen: &mut Screen<M>) -> Result<()> {
        loop {
            for row in 0..M::ROWS {
                let mut region = screen.row(row)?.overflow(Overflow::Clip);
                loop {
                    match self.read()? {
                        Event::End if row == 0 => return Ok(()),
                        Event::Item('\n') | Event::End => break,
                        Event::Item(character) => region.print(character.encode_utf8(&mut [0; 4])),
                        Event::Idle if self.is_typed => {}
                        Event::Idle => self.session.refresh()?,
                    }
                }
            }
            self.show_lines(screen)?;
        }
    }
}
