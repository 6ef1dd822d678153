//! A started module at the chosen destination, and the updates that a command sends to it.

use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;
use charvfd::{AnyDisplay, Brightness, Frame};

use super::port;
use super::recorder::Recording;
use super::trace::Trace;
use crate::arguments::{Arguments, Misuse};
use crate::module::{Framing, Module};
use crate::picture::{Printing, View};
use crate::{output, stop};

pub struct Session {
    destination: Destination,
}

enum Destination {
    Port,
    Dump(Recording, Framing),
    Trace(Trace),
    Emulator(Recording, Box<View>),
}

impl Session {
    /// Starts the module and runs `command`. The files are finished however that ends.
    pub fn run<M: Module>(
        arguments: &Arguments,
        printing: Printing,
        command: impl FnOnce(&mut Self, &mut dyn AnyDisplay) -> Result<()>,
    ) -> Result<()> {
        let can_dim = M::default().set_brightness(Brightness::MAX).is_some();
        if arguments.brightness.is_some() && !can_dim {
            let message = format!("the {} cannot dim: leave --brightness out", M::NAME);
            return Err(Misuse(message).into());
        }
        let (mut session, mut display) = Self::open::<M>(arguments, printing)?;
        if let Some(brightness) = arguments.brightness {
            display.set_brightness(brightness);
        }
        let outcome = session
            .start_up(display.as_mut())
            .and_then(|()| command(&mut session, display.as_mut()));
        match session.destination {
            Destination::Port | Destination::Dump(..) => outcome,
            Destination::Trace(trace) => stop::worse(outcome, trace.finish()),
            Destination::Emulator(_, view) => view.finish(outcome),
        }
    }

    fn open<M: Module>(
        arguments: &Arguments,
        printing: Printing,
    ) -> Result<(Self, Box<dyn AnyDisplay>)> {
        let recording = Recording::default();
        let (display, destination) = if let Some(path) = &arguments.port {
            (port::open::<M>(path, arguments)?, Destination::Port)
        } else if let Some(path) = &arguments.trace {
            let (display, trace) = Trace::create::<M>(path)?;
            (display, Destination::Trace(trace))
        } else if arguments.dump {
            (recording.display::<M>(), Destination::Dump(recording, M::FRAMING))
        } else {
            let view = View::open::<M>(printing, arguments.image.as_deref())?;
            (recording.display::<M>(), Destination::Emulator(recording, Box::new(view)))
        };
        Ok((Self { destination }, display))
    }

    fn start_up(&mut self, display: &mut dyn AnyDisplay) -> Result<()> {
        display.init()?;
        // This sets the brightness, and leaves the first update as short as it can be.
        display.flush()?;
        if let Destination::Emulator(recording, view) = &mut self.destination {
            recording.empty_into(&mut view.emulator);
            return Ok(());
        }
        self.end_update()
    }

    /// One update, which makes the module show what was drawn on `display`.
    pub fn show(&mut self, display: &mut dyn AnyDisplay) -> Result<()> {
        display.flush()?;
        self.end_update()
    }

    /// One update of the module's own commands.
    pub fn send(&mut self, display: &mut dyn AnyDisplay, frames: &[Frame]) -> Result<()> {
        frames.iter().try_for_each(|&frame| display.send_frame(frame))?;
        self.end_update()
    }

    fn end_update(&mut self) -> Result<()> {
        match &mut self.destination {
            Destination::Port => {}
            Destination::Dump(recording, framing) => output::print(&recording.take_line(*framing))?,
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
            Destination::Dump(..) | Destination::Trace(_) => false,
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
