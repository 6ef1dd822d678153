//! A transport that keeps what it is given, and never waits.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

use charvfd::emulator::Emulator;
use charvfd::transport::{Outgoing, Step, Transport, Wire};
use charvfd::{AnyDisplay, BusError, Error, Frame, Nanos, Screen, Vfd};
use embedded_hal::delay::DelayNs;

use crate::module::{Framing, Module};
use crate::output::hex;

/// The frames that were sent since it was last emptied. Clones share them.
#[derive(Clone, Default)]
pub struct Recording(Rc<RefCell<Vec<Frame>>>);

impl Recording {
    pub fn display<M: Module>(&self) -> Box<dyn AnyDisplay> {
        let recorder = Recorder::<M::Bus> { recording: self.clone(), bus: PhantomData };
        Box::new((Vfd::new(M::default(), recorder, NoDelay), Screen::new(M::default())))
    }

    pub fn empty_into(&self, emulator: &mut Emulator) {
        self.0.take().iter().for_each(|frame| emulator.feed(frame.bytes()));
    }

    /// Empties it into one line of `--dump`.
    pub fn take_line(&self, framing: Framing) -> String {
        let frames: Vec<_> = self.0.take().iter().map(|frame| hex(frame.bytes())).collect();
        let separator = match framing {
            Framing::Stream => " ",
            Framing::Select => " | ",
        };
        frames.join(separator) + "\n"
    }
}

/// A module of its own that shows whatever `draw` puts on a blank screen.
pub fn preview<M: Module>(draw: impl FnOnce(&mut dyn AnyDisplay)) -> Result<Emulator, Error> {
    let recording = Recording::default();
    let mut display = recording.display::<M>();
    draw(display.as_mut());
    display.init()?;
    display.flush()?;
    let mut emulator = Emulator::new(M::default());
    recording.empty_into(&mut emulator);
    Ok(emulator)
}

struct Recorder<B> {
    recording: Recording,
    bus: PhantomData<B>,
}

impl<B: 'static> Transport for Recorder<B> {
    type Bus = B;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        _: &mut Wire<'_, B, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.recording.0.borrow_mut().push(*outgoing.frame());
        Ok(Step::FrameDone(Nanos::ZERO))
    }
}

struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}
