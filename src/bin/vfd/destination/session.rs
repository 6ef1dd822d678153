//! A started module at the chosen destination, and the updates that a command sends to it.

use std::time::{Duration, Instant};

use anyhow::Result;
use charvfd::emulator::Emulator;
use charvfd::{AnyDisplay, Frame, Line};

use super::connection::Place;
use super::port::Port;
use super::real::{Real, Start};
use super::settings::chosen_model;
use super::trace::Trace;
use super::upkeep::Upkeep;
use crate::arguments::{Arguments, Command};
use crate::canvas::{Canvas, Recording};
use crate::module::{Framing, GpioBus, Module};
use crate::picture::{Printing, View};
use crate::{output, stop};

pub struct Session {
    pub(super) upkeep: Upkeep,
    recording: Recording,
    destination: Destination,
    wired_lines: Vec<Line>,
}

enum Destination {
    Real(Real),
    Dump(Framing),
    Trace(Trace),
    Emulator(Box<View>),
}

impl Session {
    /// Starts the module and runs `command`. The files are finished however that ends.
    pub fn run<M: Module>(
        arguments: &Arguments,
        printing: Printing,
        command: impl FnOnce(&mut Self, &mut dyn AnyDisplay) -> Result<()>,
    ) -> Result<()> {
        let (mut session, mut canvas) = Self::open::<M>(arguments, printing)?;
        if let Some(brightness) = arguments.brightness {
            canvas.set_brightness(brightness);
        }
        let is_for_scripts = matches!(arguments.command, Command::Show { .. } | Command::Clear);
        let stays_warm = is_for_scripts && !arguments.start_up && arguments.has_real_destination();
        let outcome = session
            .start(canvas.as_mut(), if stays_warm { Start::Warm } else { Start::Cold })
            .and_then(|()| command(&mut session, canvas.as_mut()));
        match session.destination {
            Destination::Real(_) | Destination::Dump(_) => outcome,
            Destination::Trace(trace) => stop::worse(outcome, trace.finish()),
            Destination::Emulator(view) => view.finish(outcome),
        }
    }

    fn open<M: Module>(arguments: &Arguments, printing: Printing) -> Result<(Self, Canvas)> {
        let (model, recording) = (chosen_model::<M>(arguments)?, Recording::default());
        let (canvas, mut wired_lines) = (model.canvas(&recording), Vec::new());
        let destination = if let Some(place) = real_place(model, arguments)? {
            wired_lines = place.optional_lines();
            Destination::Real(Real::new(place, arguments))
        } else if let Some(path) = &arguments.trace {
            wired_lines.push(M::Bus::OPTIONAL_LINE);
            Destination::Trace(Trace::create(model, path, arguments)?)
        } else if arguments.dump {
            Destination::Dump(M::FRAMING)
        } else {
            let mut view = View::open::<M>(printing, arguments.image.as_deref())?;
            view.emulator = Emulator::new(model);
            Destination::Emulator(Box::new(view))
        };
        Ok((Self { upkeep: Upkeep::new(arguments), recording, destination, wired_lines }, canvas))
    }

    fn start(&mut self, canvas: &mut dyn AnyDisplay, start: Start) -> Result<()> {
        match &mut self.destination {
            Destination::Real(real) => real.start(start)?,
            Destination::Trace(trace) => trace.driver.init()?,
            Destination::Dump(_) | Destination::Emulator(_) => {}
        }
        if start == Start::Warm {
            return self.adopt(canvas);
        }
        canvas.init()?;
        if let Destination::Real(_) | Destination::Trace(_) = self.destination {
            // Its own driver has sent the same, with the waits and the pulse of a start-up.
            self.recording.take();
        }
        // This sets the brightness, and leaves the first update as short as it can be.
        canvas.flush()?;
        if let Destination::Emulator(view) = &mut self.destination {
            self.recording.empty_into(&mut view.emulator);
            return Ok(());
        }
        self.send(&self.recording.take())
    }

    /// For a further canvas to send to. [`adopt`](Self::adopt) it before it is shown.
    pub fn recording(&self) -> &Recording {
        &self.recording
    }

    /// Drops the resynchronisation that a new canvas opens with. The destination has its own.
    pub fn adopt(&self, canvas: &mut dyn AnyDisplay) -> Result<()> {
        canvas.send_frame(Frame::new([]))?;
        self.recording.take();
        Ok(())
    }

    /// One update, which makes the module show what was drawn on `canvas`.
    pub fn show(&mut self, canvas: &mut dyn AnyDisplay) -> Result<()> {
        canvas.flush()?;
        self.send(&self.recording.take())
    }

    /// One update, which sends all of `canvas` again.
    pub(super) fn repaint(&mut self, canvas: &mut dyn AnyDisplay) -> Result<()> {
        canvas.refresh()?;
        self.send(&self.recording.take())
    }

    /// Gives a real module another start-up, which clears it. [`repaint`](Self::repaint) it next.
    pub(super) fn start_again(&mut self) -> Result<()> {
        match &mut self.destination {
            Destination::Real(real) => real.start_again(),
            _ => Ok(()),
        }
    }

    /// One update of the module's own commands.
    pub fn send(&mut self, frames: &[Frame]) -> Result<()> {
        match &mut self.destination {
            Destination::Real(real) => real.send(frames)?,
            Destination::Dump(framing) => output::print(&dump_line(frames, *framing))?,
            Destination::Trace(trace) => trace.send(frames)?,
            Destination::Emulator(view) => {
                frames.iter().for_each(|frame| view.emulator.feed(frame.bytes()));
                view.update()?;
            }
        }
        Ok(stop::check()?)
    }

    /// Those of BUSY, CTS and the reset lines that the destination has.
    pub fn wired_lines(&self) -> &[Line] {
        &self.wired_lines
    }

    /// The driver on the destination's wires, if it has wires.
    pub fn driver(&mut self) -> Option<&mut dyn AnyDisplay> {
        match &mut self.destination {
            Destination::Real(real) => real.driver(),
            Destination::Trace(trace) => Some(trace.driver.as_mut()),
            Destination::Dump(_) | Destination::Emulator(_) => None,
        }
    }

    /// Whether someone can watch the updates as they happen. If not, time must play no part.
    pub fn is_live(&self) -> bool {
        match &self.destination {
            Destination::Real(_) => true,
            Destination::Dump(_) | Destination::Trace(_) => false,
            Destination::Emulator(view) => view.is_live(),
        }
    }

    /// Keeps a picture on the terminal up to date. Call it while waiting.
    pub fn refresh(&mut self) -> Result<()> {
        match &mut self.destination {
            Destination::Emulator(view) => view.refresh(),
            _ => Ok(()),
        }
    }

    /// As [`refresh`](Self::refresh), and brings `canvas` back to a module that was lost.
    pub(super) fn watch(&mut self, canvas: &mut dyn AnyDisplay) -> Result<()> {
        let Destination::Real(real) = &mut self.destination else { return self.refresh() };
        real.watch(|| Ok(canvas.refresh().map(|()| self.recording.take())?))
    }

    /// Waits until a module that was lost has the last picture.
    pub fn deliver(&mut self, canvas: &mut dyn AnyDisplay) -> Result<()> {
        while let Destination::Real(real) = &mut self.destination {
            if !real.is_awaited()? {
                break;
            }
            stop::sleep(stop::TICK)?;
            self.watch(canvas)?;
        }
        Ok(())
    }

    /// Leaves a picture on the terminal where it is, because other text follows it.
    pub fn detach(&mut self) {
        if let Destination::Emulator(view) = &mut self.destination {
            view.detach();
        }
    }

    /// Leaves the picture on show for `time`, if anyone is watching.
    pub fn pause(&mut self, time: Duration) -> Result<()> {
        let end = Instant::now() + time;
        while self.is_live() {
            let Some(left) = end.checked_duration_since(Instant::now()) else { break };
            self.refresh()?;
            stop::sleep(left)?;
        }
        Ok(())
    }
}

fn real_place<M: Module>(model: M, arguments: &Arguments) -> Result<Option<Box<dyn Place>>> {
    if let Some(path) = &arguments.port {
        return Ok(Some(Box::new(Port::new(model, path, arguments)?)));
    }
    #[cfg(target_os = "linux")]
    if let Some(board) = super::pins::Board::new(model.into(), arguments)? {
        return Ok(Some(Box::new(board)));
    }
    anyhow::ensure!(!arguments.has_real_destination(), "--gpio and --spi need Linux");
    Ok(None)
}

fn dump_line(frames: &[Frame], framing: Framing) -> String {
    let frames: Vec<_> = frames.iter().map(|frame| output::hex(frame.bytes())).collect();
    let separator = match framing {
        Framing::Stream => " ",
        Framing::Select => " | ",
    };
    frames.join(separator) + "\n"
}
