//! A started module at the chosen destination, and the updates that a command sends to it.

use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;
use charvfd::{Brightness, Frame, Screen};

use super::driver::Driver;
use super::port;
use super::recorder::Recording;
use super::trace::Trace;
use crate::arguments::{Arguments, Misuse};
use crate::module::Module;
use crate::picture::{Printing, View};
use crate::{output, stop};

pub struct Session<M: Module> {
    driver: Box<dyn Driver<M>>,
    destination: Destination,
}

enum Destination {
    Port,
    Dump(Recording),
    Trace(Trace),
    Emulator(Recording, Box<View>),
}

impl<M: Module> Session<M> {
    /// Starts the module and runs `command`. The files are finished however that ends.
    pub fn run(
        arguments: &Arguments,
        printing: Printing,
        command: impl FnOnce(&mut Self, &mut Screen<M>) -> Result<()>,
    ) -> Result<()> {
        let mut screen = Screen::new(M::default());
        if let Some(brightness) = arguments.brightness {
            if M::default().set_brightness(Brightness::MAX).is_none() {
                let message = format!("the {} cannot dim: leave --brightness out", M::NAME);
                return Err(Misuse(message).into());
            }
            screen.set_brightness(brightness);
        }
        let mut session = Self::open(arguments, printing)?;
        let outcome =
            session.start_up(&mut screen).and_then(|()| command(&mut session, &mut screen));
        match session.destination {
            Destination::Port | Destination::Dump(_) => outcome,
            Destination::Trace(trace) => stop::worse(outcome, trace.finish()),
            Destination::Emulator(_, view) => view.finish(outcome),
        }
    }

    fn open(arguments: &Arguments, printing: Printing) -> Result<Self> {
        let recording = Recording::default();
        let (driver, destination) = if let Some(path) = &arguments.port {
            (port::open(path, arguments)?, Destination::Port)
        } else if let Some(path) = &arguments.trace {
            let (driver, trace) = Trace::create(path)?;
            (driver, Destination::Trace(trace))
        } else if arguments.dump {
            (recording.driver(), Destination::Dump(recording))
        } else {
            let view = View::open::<M>(printing, arguments.image.as_deref())?;
            (recording.driver(), Destination::Emulator(recording, Box::new(view)))
        };
        Ok(Self { driver, destination })
    }

    fn start_up(&mut self, screen: &mut Screen<M>) -> Result<()> {
        self.driver.init()?;
        // This sets the brightness, and leaves the first update as short as it can be.
        self.driver.flush(screen)?;
        if let Destination::Emulator(recording, view) = &mut self.destination {
            recording.empty_into(&mut view.emulator);
            return Ok(());
        }
        self.end_update()
    }

    /// One update, which makes the module show `screen`.
    pub fn show(&mut self, screen: &mut Screen<M>) -> Result<()> {
        self.driver.flush(screen)?;
        self.end_update()
    }

    /// One update of the module's own commands.
    pub fn send(&mut self, frames: &[Frame]) -> Result<()> {
        frames.iter().try_for_each(|&frame| self.driver.send(frame))?;
        self.end_update()
    }

    fn end_update(&mut self) -> Result<()> {
        match &mut self.destination {
            Destination::Port => {}
            Destination::Dump(recording) => output::print(&recording.take_line(M::FRAMING))?,
            Destination::Trace(trace) => trace.flush()?,
            Destination::Emulator(recording, view) => {
                recording.empty_into(&mut view.emulator);
                view.update()?;
            }
        }
        Ok(stop::check()?)
    }

    /// Whether someone can watch the updates as they happen. If not, time must play no part.
    pub fn is_live(&self) -> bool {
        match &self.destination {
            Destination::Port => true,
            Destination::Dump(_) | Destination::Trace(_) => false,
            Destination::Emulator(_, view) => view.is_live(),
        }
    }

    /// Keeps a picture on the terminal up to date. Call it while waiting.
    pub fn refresh(&mut self) -> Result<()> {
        match &mut self.destination {
            Destination::Emulator(_, view) => view.refresh(),
            _ => Ok(()),
        }
    }

    /// Leaves a picture on the terminal where it is, because other text follows it.
    pub fn detach(&mut self) {
        if let Destination::Emulator(_, view) = &mut self.destination {
            view.detach();
        }
    }

    /// Leaves the picture on show for `time`, if anyone is watching.
    pub fn pause(&mut self, time: Duration) -> Result<()> {
        let end = Instant::now() + time;
        while self.is_live() {
            let Some(left) = end.checked_duration_since(Instant::now()) else { break };
            self.refresh()?;
            thread::sleep(left.min(stop::TICK));
            stop::check()?;
        }
        Ok(())
    }
}
