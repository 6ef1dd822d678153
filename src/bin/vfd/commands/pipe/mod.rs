//! `vfd pipe`: standard input, on a small terminal.

mod painter;

use std::time::Duration;

use anyhow::Result;
use charvfd::{AnyDisplay, AnyModel, HostVfd, Overflow};

use crate::arguments::Arguments;
use crate::destination::Session;
use crate::feed::{Drawn, Feed, Progress};
use crate::input::{ActionReader, Event, Source};
use crate::picture::Printing;
use crate::terminal::{Action, Grouping, Size, Terminal};
use painter::Painter;

pub fn run(model: AnyModel, arguments: &Arguments) -> Result<()> {
    let (grouping, printing) = match (arguments.screens, arguments.clip) {
        (true, _) => (Grouping::Screens, Printing::Every),
        (false, true) => (Grouping::Lines(Overflow::Clip), Printing::Last),
        (false, false) => (Grouping::Lines(Overflow::Wrap), Printing::Last),
    };
    let size = Size { rows: model.rows().into(), columns: model.columns().into() };
    Session::run(HostVfd::new(model), arguments, printing, |session| {
        let mut pipe = Pipe {
            reader: ActionReader::new(Source::stdin(), arguments.encoding),
            postponed: None,
            terminal: Terminal::new(size, grouping),
            painter: Painter::new(grouping),
        };
        session.follow(&mut pipe, session.pace())
    })
}

struct Pipe {
    reader: ActionReader,
    /// An action that would wipe the screen, held back until that screen has been sent.
    postponed: Option<Action>,
    terminal: Terminal,
    painter: Painter,
}

impl Pipe {
    fn next_action(&mut self) -> Option<Action> {
        self.postponed.take().or_else(|| self.reader.pop())
    }
}

impl Feed for Pipe {
    fn advance(&mut self, timeout: Duration) -> Result<Progress> {
        let mut next = self.next_action();
        if next.is_none() {
            match self.reader.fill(timeout)? {
                Event::Item(()) => next = self.next_action(),
                Event::Idle => return Ok(Progress::Quiet),
                Event::End if self.terminal.update_at_end() => return Ok(Progress::Update),
                Event::End => return Ok(Progress::End),
            }
        }
        while let Some(action) = next {
            if self.terminal.update_before(action) {
                self.postponed = Some(action);
                return Ok(Progress::Update);
            }
            if self.terminal.apply(action) {
                return Ok(Progress::Update);
            }
            next = self.next_action();
        }
        Ok(Progress::Took)
    }

    fn has_changed(&self) -> bool {
        !self.painter.has_painted(&self.terminal.view())
    }

    fn draw(&mut self, display: &mut dyn AnyDisplay) -> Result<Drawn> {
        self.painter.paint(display, self.terminal.view())
    }
}
