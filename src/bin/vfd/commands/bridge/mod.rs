//! `vfd bridge`: a Matrix Orbital display behind a pty, shown on any module.

mod custom;
mod page;
mod panel;
mod parser;
mod picture;
mod protocol;

use std::collections::HashSet;
use std::time::Duration;

use anyhow::{Context, Result};
use charvfd::{AnyDisplay, AnyModel, Brightness, HostVfd};

use self::page::Size;
use self::panel::Panel;
use self::parser::Parser;
use self::picture::Picture;
use self::protocol::{Notice, Request};
use super::pty::{Arrival, Pty};
use crate::arguments::{Arguments, Misuse};
use crate::destination::{Pace, Session};
use crate::feed::{Drawn, Feed, Progress};
use crate::output;
use crate::picture::Printing;

pub fn run(model: AnyModel, arguments: &Arguments) -> Result<()> {
    let Some(link) = &arguments.link else {
        return Err(Misuse("bridge needs --link PATH, for its clients to open".into()).into());
    };
    let size = Size { columns: model.columns(), rows: model.rows() };
    let panel = Panel::new(size, arguments.brightness.unwrap_or(Brightness::MAX));
    let mut bridge = Bridge {
        pty: Pty::open(Some(link))?,
        parser: Parser::new(size),
        drawn: panel.picture(),
        panel,
        told: HashSet::new(),
    };
    Session::run(HostVfd::new(model), arguments, Printing::Changes, |session| {
        session.follow(&mut bridge, Pace::Newest)
    })
}

struct Bridge {
    pty: Pty,
    parser: Parser,
    panel: Panel,
    drawn: Picture,
    told: HashSet<Notice>,
}

impl Bridge {
    fn take(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            match self.parser.push(byte) {
                Some(Request::Do(action)) => {
                    if let Some(notice) = self.panel.apply(action) {
                        self.tell(notice);
                    }
                }
                Some(Request::Answer(answer)) => self.pty.answer(answer),
                Some(Request::Tell(notice)) => self.tell(notice),
                None => {}
            }
        }
    }

    fn on_disconnect(&mut self) {
        self.panel.change_client();
        if let Some(notice) = self.parser.finish() {
            self.tell(notice);
        }
    }

    /// Warns once per notice, since clients repeat themselves. The set of notices is bounded.
    fn tell(&mut self, notice: Notice) {
        if self.told.insert(notice) {
            output::warn(notice);
        }
    }
}

impl Feed for Bridge {
    fn advance(&mut self, timeout: Duration) -> Result<Progress> {
        match self.pty.read(timeout).context("cannot read the pty")? {
            Arrival::Bytes(bytes) => {
                self.pty.watch_client().context("cannot watch the pty")?;
                self.take(&bytes);
            }
            Arrival::HangUp => self.on_disconnect(),
            Arrival::Nothing => return Ok(Progress::Quiet),
        }
        Ok(Progress::Took)
    }

    fn has_changed(&self) -> bool {
        self.panel.picture() != self.drawn
    }

    fn draw(&mut self, display: &mut dyn AnyDisplay) -> Result<Drawn> {
        self.drawn = self.panel.picture();
        self.drawn.draw(display)?;
        Ok(Drawn::New)
    }
}
