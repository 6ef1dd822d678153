//! The command's one display, connected to the chosen destination.

use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use anyhow::Result;
use charvfd::{AnyDisplay, AnyModel, BusError, HostVfd, Line, Nanos};

use super::connection::Endpoint;
use super::real::{Real, Update, start_up};
use super::trace::Trace;
use super::upkeep::Upkeep;
use crate::arguments::{Arguments, Command};
use crate::picture::{Printing, View};
use crate::{output, stop};

pub struct Session {
    pub(super) upkeep: Upkeep,
    /// Declared before the display, so that it is dropped first: see `Connection`.
    destination: Destination,
    pub display: HostVfd,
    /// The optional lines that are wired at the destination.
    pub wired_lines: Vec<Line>,
}

/// The bytes of each frame that the display has sent.
type Frames = Receiver<Vec<u8>>;

enum Destination {
    Real(Real),
    Dump(Frames),
    Trace(Trace),
    Emulator(Frames, Box<View>),
}

impl Session {
    /// Connects `display`, starts the module and runs `command`. The output files are completed
    /// even if it fails.
    pub fn run(
        display: HostVfd,
        arguments: &Arguments,
        printing: Printing,
        command: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let mut session = Self::open(display, arguments, printing)?;
        let is_for_scripts = matches!(arguments.command, Command::Show { .. } | Command::Clear);
        let skips_init = is_for_scripts && !arguments.start_up && arguments.has_real_destination();
        let started = if skips_init { Ok(()) } else { session.start() };
        // `check` must clean up after a start-up that a signal has ended, too.
        let cleans_up = matches!(arguments.command, Command::Check) && !stop::is_failure(&started);
        let outcome = if cleans_up { Ok(()) } else { started };
        let outcome = outcome.and_then(|()| command(&mut session));
        match session.destination {
            Destination::Real(_) | Destination::Dump(_) => outcome,
            Destination::Trace(trace) => stop::worse(outcome, trace.finish()),
            Destination::Emulator(_, view) => view.finish(outcome),
        }
    }

    fn open(mut display: HostVfd, arguments: &Arguments, printing: Printing) -> Result<Self> {
        display.set_margin(arguments.margin.unwrap_or(Nanos::ZERO));
        if let Some(brightness) = arguments.brightness {
            display.set_brightness(brightness);
        }
        let (model, mut wired_lines) = (display.model(), Vec::new());
        let destination = if let Some(endpoint) = real_endpoint(model, arguments)? {
            wired_lines = endpoint.optional_lines.clone();
            let mut real = Real::new(endpoint, arguments);
            real.connect(&mut display)?;
            Destination::Real(real)
        } else if let Some(path) = &arguments.trace {
            let bus = arguments.bus.unwrap_or(model.buses()[0]);
            wired_lines = model.optional_lines(bus).into();
            Destination::Trace(Trace::create(&mut display, bus, path, arguments)?)
        } else {
            let (sender, frames) = mpsc::channel();
            display.connect_fn(move |frame| {
                sender.send(model.stream_bytes(frame)).or(Err(BusError::Other))
            });
            if arguments.dump {
                Destination::Dump(frames)
            } else {
                let view = View::open(model, printing, arguments.image.as_deref())?;
                Destination::Emulator(frames, view.into())
            }
        };
        Ok(Self { upkeep: Upkeep::new(model, arguments), destination, display, wired_lines })
    }

    fn start(&mut self) -> Result<()> {
        // Flushing the blank picture sets the brightness, but with `--row` it writes every cell.
        let is_whole = self.display.rows() == self.display.model().rows();
        let start = if is_whole { start_up } else { HostVfd::init };
        let Destination::Emulator(frames, view) = &mut self.destination else {
            return self.send(start);
        };
        // The blank picture is not printed.
        start(&mut self.display)?;
        frames.try_iter().for_each(|frame| view.emulator.feed(&frame));
        Ok(())
    }

    /// Sends what was drawn on the display, as one update.
    pub fn show(&mut self) -> Result<()> {
        self.send(HostVfd::flush)
    }

    pub fn send(&mut self, update: impl Update) -> Result<()> {
        let display = &mut self.display;
        match &mut self.destination {
            Destination::Real(real) => real.send(display, update)?,
            Destination::Dump(frames) => {
                update(display)?;
                let frames: Vec<_> = frames.try_iter().map(|it| output::hex(&it)).collect();
                let separator = if is_framed(display.model()) { " | " } else { " " };
                output::print(&(frames.join(separator) + "\n"))?;
            }
            Destination::Trace(trace) => {
                update(display)?;
                trace.flush()?;
            }
            Destination::Emulator(frames, view) => {
                update(display)?;
                frames.try_iter().for_each(|frame| view.emulator.feed(&frame));
                view.update()?;
            }
        }
        Ok(stop::check()?)
    }

    /// Whether someone can watch the updates live. If not, the output must not depend on timing.
    pub fn is_live(&self) -> bool {
        match &self.destination {
            Destination::Real(_) => true,
            Destination::Dump(_) | Destination::Trace(_) => false,
            Destination::Emulator(_, view) => view.is_live(),
        }
    }

    /// Keeps a picture on the terminal up to date, and looks after a real connection. Call it while
    /// waiting.
    pub fn watch(&mut self) -> Result<()> {
        match &mut self.destination {
            Destination::Real(real) => real.watch(&mut self.display),
            Destination::Dump(_) | Destination::Trace(_) => Ok(()),
            Destination::Emulator(_, view) => view.refresh(),
        }
    }

    /// Waits until a module that was lost has received the last picture.
    pub fn wait_until_shown(&mut self) -> Result<()> {
        while let Destination::Real(real) = &mut self.destination {
            if !real.should_wait()? {
                break;
            }
            stop::sleep(stop::TICK)?;
            self.watch()?;
        }
        Ok(())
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
            self.watch()?;
            stop::sleep(left)?;
        }
        Ok(())
    }
}

/// Whether the module's bytes can be decoded only with their frame boundaries.
pub fn is_framed(model: AnyModel) -> bool {
    model.buses()[0].is_framed()
}

fn real_endpoint(model: AnyModel, arguments: &Arguments) -> Result<Option<Endpoint>> {
    if let Some(path) = &arguments.port {
        return Ok(Some(super::port::endpoint(model, path, arguments)?));
    }
    #[cfg(target_os = "linux")]
    if let Some(board) = super::pins::endpoint(arguments)? {
        return Ok(Some(board));
    }
    anyhow::ensure!(!arguments.has_real_destination(), "--gpio, --spi and --i2c need Linux");
    Ok(None)
}
