//! An emulator, and when its picture goes to standard output.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::time::{Duration, Instant};
use std::{env, mem};

use anyhow::Result;
use charvfd::Position;
use charvfd::emulator::Emulator;

use super::image::ImageFile;
use super::snapshot::{Marks, Snapshot, plain_text};
use super::terminal;
use crate::module::Module;
use crate::{output, stop};

/// Updates that come faster are not all drawn on a terminal.
const FRAME_TIME: Duration = Duration::from_millis(20);

/// Which screens are printed when standard output is no terminal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Printing {
    Last,
    Every,
    /// Those whose text differs from the one before.
    #[cfg_attr(not(unix), expect(dead_code, reason = "only `emulate` uses it, which needs a pty"))]
    Changes,
}

enum Surface {
    Terminal { lines: Vec<String>, drawn_at: Option<Instant> },
    Text { printing: Printing, last: String },
}

pub struct View {
    pub emulator: Emulator,
    marks: Marks,
    powered_at: Instant,
    surface: Surface,
    image: Option<ImageFile>,
}

impl View {
    pub fn open<M: Module>(printing: Printing, image: Option<&Path>) -> Result<Self> {
        let is_dumb = env::var_os("TERM").is_some_and(|name| name == "dumb");
        let marks = M::default().open_punctuation(Position::HOME);
        Ok(Self {
            emulator: Emulator::new(M::default()),
            marks: marks.map_or(Marks::Absent, |_| Marks::Present),
            powered_at: Instant::now(),
            surface: if io::stdout().is_terminal() && !is_dumb {
                Surface::Terminal { lines: Vec::new(), drawn_at: None }
            } else {
                Surface::Text { printing, last: String::new() }
            },
            image: image.map(ImageFile::create).transpose()?,
        })
    }

    pub fn is_live(&self) -> bool {
        matches!(self.surface, Surface::Terminal { .. })
    }

    /// Takes note of a new screen.
    pub fn update(&mut self) -> Result<()> {
        match &mut self.surface {
            Surface::Terminal { drawn_at: Some(time), .. } if time.elapsed() < FRAME_TIME => Ok(()),
            Surface::Terminal { .. } => self.refresh(),
            Surface::Text { printing: Printing::Last, .. } => Ok(()),
            Surface::Text { printing, last } => {
                let before = mem::replace(last, plain_text(&self.emulator));
                let is_wanted = *printing == Printing::Every || *last != before;
                if is_wanted { output::print(last) } else { Ok(()) }
            }
        }
    }

    /// On a terminal, catches up with skipped updates and with all that blinks.
    pub fn refresh(&mut self) -> Result<()> {
        self.redraw(self.powered_at.elapsed())
    }

    /// The next picture goes below this one, and not over it.
    pub fn detach(&mut self) {
        if let Surface::Terminal { lines, drawn_at } = &mut self.surface {
            (*lines, *drawn_at) = (Vec::new(), None);
        }
    }

    /// Draws the last picture, unless the command failed, and saves the image in any case.
    pub fn finish(mut self, mut outcome: Result<()>) -> Result<()> {
        if !stop::is_failure(&outcome) {
            let drawn = match self.surface {
                Surface::Terminal { .. } => self.redraw(Duration::ZERO),
                Surface::Text { printing, .. } => match printing {
                    Printing::Last => output::print(&plain_text(&self.emulator)),
                    Printing::Every => Ok(()),
                    Printing::Changes => self.update(),
                },
            };
            outcome = stop::worse(outcome, drawn);
        }
        let snapshot = Snapshot::new(&self.emulator, self.marks, Duration::ZERO);
        stop::worse(outcome, self.image.map_or(Ok(()), |image| image.write(&snapshot)))
    }

    fn redraw(&mut self, age: Duration) -> Result<()> {
        let Surface::Terminal { lines, drawn_at } = &mut self.surface else { return Ok(()) };
        let snapshot = Snapshot::new(&self.emulator, self.marks, age);
        let before = mem::replace(lines, terminal::draw(&snapshot, || plain_text(&self.emulator)));
        if *lines != before {
            let up = "\x1B[A".repeat(before.len());
            // Erasing only what the new lines leave over keeps the picture from flickering.
            output::print(&format!("\r{up}{}\x1B[K\n\x1B[J", lines.join("\x1B[K\n")))?;
        }
        *drawn_at = Some(Instant::now());
        Ok(())
    }
}
