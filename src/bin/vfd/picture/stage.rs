//! Where the picture is placed on a terminal, and when it is redrawn.

use std::mem;
use std::time::{Duration, Instant};

use anyhow::Result;
use charvfd::emulator::Emulator;

use super::footer::Footer;
use super::look::Look;
use super::snapshot::{Snapshot, plain_text};
use super::terminal;
use super::window::Window;
use crate::output;

/// The shortest time between two redraws. Faster updates are skipped.
const FRAME_TIME: Duration = Duration::from_millis(20);

enum Place {
    /// Nothing is drawn until it is clear whether the command keeps running.
    Open,
    /// The picture's lines, printed just above the cursor.
    InText(Vec<String>),
    Pinned(Footer),
}

pub struct Stage {
    has_marks: bool,
    powered_at: Instant,
    place: Place,
    drawn: Option<(Look, Option<Window>)>,
    updated_at: Option<Instant>,
}

impl Stage {
    pub fn new(has_marks: bool) -> Self {
        Self {
            has_marks,
            powered_at: Instant::now(),
            place: Place::Open,
            drawn: None,
            updated_at: None,
        }
    }

    pub fn update(&mut self, emulator: &Emulator) -> Result<()> {
        if self.updated_at.is_some_and(|time| time.elapsed() < FRAME_TIME) {
            return Ok(());
        }
        let is_first = self.updated_at.replace(Instant::now()).is_none();
        match self.place {
            Place::Open if is_first => Ok(()),
            _ => self.refresh(emulator),
        }
    }

    pub fn refresh(&mut self, emulator: &Emulator) -> Result<()> {
        let (age, window) = (self.powered_at.elapsed(), Window::measure());
        let wanted = Some((Look::of(emulator, age), window));
        if wanted == self.drawn {
            return Ok(());
        }
        self.drawn = wanted;
        if let (Place::Open, Some(_)) = (&self.place, window) {
            self.place = Place::Pinned(Footer::default());
        }
        match (&mut self.place, window) {
            (Place::Pinned(footer), Some(window)) => {
                let room = Window { lines: Footer::room(window), ..window };
                footer.draw(lines(emulator, self.has_marks, age, room), window)
            }
            (Place::Pinned(_), None) => Ok(()),
            _ => self.draw_in_text(emulator, age),
        }
    }

    pub fn detach(&mut self) {
        if !matches!(self.place, Place::Pinned(_)) {
            (self.place, self.drawn, self.updated_at) = (Place::InText(Vec::new()), None, None);
        }
    }

    /// Leaves the last picture in the text, with all that blinks lit.
    pub fn finish(&mut self, emulator: &Emulator) -> Result<()> {
        if let Place::Pinned(footer) = &mut self.place {
            footer.remove()?;
        }
        self.draw_in_text(emulator, Duration::ZERO)
    }

    fn draw_in_text(&mut self, emulator: &Emulator, age: Duration) -> Result<()> {
        let window = Window::measure().unwrap_or(Window::USUAL);
        // The cursor needs a line below it.
        let lines =
            lines(emulator, self.has_marks, age, Window { lines: window.lines - 1, ..window });
        let before = match mem::replace(&mut self.place, Place::InText(lines.clone())) {
            Place::InText(before) => before,
            Place::Open | Place::Pinned(_) => Vec::new(),
        };
        if lines == before {
            return Ok(());
        }
        let up = "\x1B[A".repeat(before.len());
        // Erasing only what the new lines leave over keeps the picture from flickering.
        output::print(&format!("\r{up}{}\x1B[K\n\x1B[J", lines.join("\x1B[K\n")))
    }
}

fn lines(emulator: &Emulator, has_marks: bool, age: Duration, room: Window) -> Vec<String> {
    terminal::draw(&Snapshot::new(emulator, has_marks, age), room, || plain_text(emulator))
}
