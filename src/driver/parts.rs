//! What all three drivers hold, and the steps that they share.

use embedded_hal::delay::DelayNs;

use super::link::{Action, Link, can_follow};
use super::writer::Writer;
use crate::model::{Accepts, Encode, Model};
use crate::transport::{Slowed, Transport, Wire};
use crate::{BusError, Error, Frame, Nanos, Screen};

// The small fields come first, where a small core reaches them with short instructions.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Parts<M, T, D> {
    pub(super) link: Link,
    pub(super) writer: Writer,
    pub(super) model: M,
    pub(super) transport: T,
    pub(super) delay: Slowed<D>,
}

impl<M: Model, T, D> Parts<M, T, D> {
    #[inline(always)]
    pub(super) const fn new(model: M, transport: T, delay: D) -> Self {
        let delay = Slowed { margin: Nanos::ZERO, delay };
        Self { link: Link::new(), writer: Writer::new(), model, transport, delay }
    }

    /// The frame to send for start-up. It is empty: the link puts the model's own before it.
    #[inline]
    pub(super) fn start_up(&mut self) -> Frame {
        self.link.start_up();
        self.writer.start_up();
        Frame::empty()
    }

    #[inline(always)]
    pub(super) fn command(
        &mut self,
        command: impl Encode<M>,
        handshakes: bool,
    ) -> Result<Frame, Error> {
        let frame = command.encode(&self.model)?;
        if !can_follow(&frame, handshakes) {
            return Err(Error::NoHandshake);
        }
        self.writer.follow::<M>(command.effect());
        Ok(frame)
    }

    pub(super) fn print(&mut self, text: &mut &str) -> Option<Frame> {
        self.writer.print(&self.model, text)
    }

    /// Puts the next frame towards `screen` in `frame`, and tells whether there is one.
    #[inline]
    pub(super) fn update(&mut self, screen: &mut Screen<M>, frame: &mut Frame) -> bool {
        screen.next_frame(&self.model, &mut self.writer.known, frame)
    }

    /// Trusts nothing of the module's state from here on.
    pub(super) fn distrust(&mut self) {
        self.link.resynchronise();
        self.writer.known.forget();
    }

    #[inline]
    pub(super) fn break_off(&mut self, frame: &Frame) {
        self.link.break_off::<M>(frame);
        self.writer.known.forget();
    }

    #[inline]
    pub(super) fn wire<B>(&mut self) -> (&mut T, Wire<'_, B, D>)
    where
        M: Accepts<B>,
    {
        (&mut self.transport, Wire { bus: M::BUS, delay: &mut self.delay })
    }
}

impl<M: Accepts<T::Bus>, T: Transport, D: DelayNs> Parts<M, T, D> {
    /// Works on `frame` up to the next wait, or to its end, which gives `None`.
    #[inline]
    pub(super) fn advance(&mut self, frame: &Frame) -> Result<Option<Nanos>, BusError> {
        loop {
            let action = self.link.next::<M>(frame, T::HANDSHAKES);
            let (transport, mut wire) = self.wire();
            let outcome = match action {
                Action::Idle => transport.idle(&mut wire).map(|()| self.link.idled()),
                Action::Prepare(restart) => {
                    transport.prepare(restart, &mut wire).and_then(|step| self.link.prepared(step))
                }
                Action::Send(outgoing) => transport
                    .send(outgoing, &mut wire)
                    .and_then(|step| self.link.stepped(outgoing, step)),
                Action::Wait(time) => return Ok(Some(time)),
                Action::Finished => return Ok(None),
            };
            if let Err(error) = outcome {
                self.abandon(frame);
                return Err(error);
            }
        }
    }

    #[inline]
    pub(super) fn abandon(&mut self, frame: &Frame) {
        self.break_off(frame);
        let (transport, mut wire) = self.wire();
        // The first fault is the one to report, and the next call tries the lines again.
        let _ = transport.idle(&mut wire);
    }
}
