//! A transport that keeps what it is given, and never waits.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

use charvfd::emulator::Emulator;
use charvfd::model::Accepts;
use charvfd::transport::{Outgoing, Step, Transport, Wire};
use charvfd::{AnyDisplay, BusError, Frame, Nanos, Screen, Vfd};
use embedded_hal::delay::DelayNs;

pub type Canvas = Box<dyn AnyDisplay>;

/// The frames that were sent since it was last emptied. Clones share them.
#[derive(Clone, Default)]
pub struct Recording(Rc<RefCell<Vec<Frame>>>);

impl Recording {
    /// A display of `model` that sends here, as if on the bus `B`.
    pub fn canvas<B: 'static>(&self, model: impl Accepts<B> + 'static) -> Canvas {
        let recorder = Recorder::<B> { recording: self.clone(), bus: PhantomData };
        Box::new((Vfd::new(model, recorder, NoDelay), Screen::new(model)))
    }

    pub fn take(&self) -> Vec<Frame> {
        self.0.take()
    }

    pub fn empty_into(&self, emulator: &mut Emulator) {
        self.take().iter().for_each(|frame| emulator.feed(frame.bytes()));
    }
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
