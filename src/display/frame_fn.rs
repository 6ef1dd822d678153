//! A sender that gives its frames to a function.

use std::boxed::Box;

use embedded_hal::delay::DelayNs;

use super::AnyModel;
use super::sender::Wired;
use crate::driver::{Engine, Sender};
use crate::transport::{Outgoing, Step, Transport, Wire};
use crate::{BusError, Frame, Nanos};

type SendFrame = Box<dyn FnMut(&Frame) -> Result<(), BusError> + Send>;

pub(super) fn sender_to(model: AnyModel, send: SendFrame) -> Box<dyn Sender + Send> {
    Box::new(Engine::new(Wired { model, timings: &() }, FrameFn(send), NoDelay))
}

struct FrameFn(SendFrame);

impl Transport for FrameFn {
    type Bus = ();

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        _: &mut Wire<'_, (), impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.0(outgoing.frame()).map(|()| Step::FrameDone(Nanos::ZERO))
    }
}

struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}
