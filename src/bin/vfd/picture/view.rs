//! An emulator, and when its picture goes to standard output.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::time::Duration;
use std::{env, mem};

use anyhow::Result;
use charvfd::AnyModel;
use charvfd::emulator::Emulator;

use super::image::ImageFile;
use super::snapshot::{Snapshot, plain_text};
use super::stage::Stage;
use crate::{output, stop};

/// Which screens are printed when standard output is not a terminal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Printing {
    Last,
    Every,
    /// Those whose text differs from the one before.
    #[cfg_attr(not(unix), expect(dead_code, reason = "its users need a pty"))]
    Changes,
}

enum Surface {
    Terminal(Stage),
    Text { printing: Printing, last: String },
}

pub struct View {
    pub emulator: Emulator,
    has_marks: bool,
    surface: Surface,
    image: Option<ImageFile>,
}

impl View {
    pub fn open(model: AnyModel, printing: Printing, image: Option<&Path>) -> Result<Self> {
        let is_dumb = env::var_os("TERM").is_some_and(|name| name == "dumb");
        Ok(Self {
            emulator: model.emulator(),
            has_marks: model.has_marks(),
            surface: if io::stdout().is_terminal() && !is_dumb {
                Surface::Terminal(Stage::new(model.has_marks()))
            } else {
                Surface::Text { printing, last: String::new() }
            },
            image: image.map(ImageFile::create).transpose()?,
        })
    }

    pub fn is_live(&self) -> bool {
        matches!(self.surface, Surface::Terminal(_))
    }

    /// Takes note of a new screen.
    pub fn update(&mut self) -> Result<()> {
        match &mut self.surface {
            Surface::Terminal(stage) => stage.update(&self.emulator),
            Surface::Text { printing: Printing::Last, .. } => Ok(()),
            Surface::Text { printing, last } => {
                let before = mem::replace(last, plain_text(&self.emulator));
                let is_wanted = *printing == Printing::Every || *last != before;
                if is_wanted { output::print(last) } else { Ok(()) }
            }
        }
    }

    /// On a terminal, redraws after skipped updates, a change of blink phase, or a resize.
    pub fn refresh(&mut self) -> Result<()> {
        match &mut self.surface {
            Surface::Terminal(stage) => stage.refresh(&self.emulator),
            Surface::Text { .. } => Ok(()),
        }
    }

    /// Makes the next picture appear below the text that follows. If none has been drawn yet, all
    /// are printed inline, and never pinned to the foot of the window.
    pub fn detach(&mut self) {
        if let Surface::Terminal(stage) = &mut self.surface {
            stage.detach();
        }
    }

    /// Draws the last picture, unless the command failed, and saves the image in any case.
    pub fn finish(mut self, mut outcome: Result<()>) -> Result<()> {
        if !stop::is_failure(&outcome) {
            let drawn = match self.surface {
                Surface::Terminal(ref mut stage) => stage.finish(&self.emulator),
                Surface::Text { printing, .. } => match printing {
                    Printing::Last => output::print(&plain_text(&self.emulator)),
                    Printing::Every => Ok(()),
                    Printing::Changes => self.update(),
                },
            };
            outcome = stop::worse(outcome, drawn);
        }
        let snapshot = Snapshot::new(&self.emulator, self.has_marks, Duration::ZERO);
        stop::worse(outcome, self.image.map_or(Ok(()), |image| image.write(&snapshot)))
    }
}
