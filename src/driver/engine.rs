//! The core of all three drivers: it turns calls into frames, and sends those step by step.

use super::link::{Action, Link, Progress, can_follow};
use super::printer::Printer;
use super::protocol::{OnBus, Protocol};
use super::repertoire::{Repertoire, Unread};
use crate::frame::Produced;
use crate::model::{Effect, Encode, Model, check_position};
use crate::module_state::{History, ModuleState};
use crate::transport::{HalDelay, Restart, SpinDelay, Transport, Waiting, Wire};
use crate::{
    BlockingDelay, Brightness, BusError, Error, Frame, Nanos, Position, RangeError, Screen,
};

/// The state of a driver. `M` is a model, or for a [`Sender`](super::Sender) any [`Protocol`].
///
/// A method that returns a frame records it as sent, so the driver must send it next, or else
/// call [`break_off`](Self::break_off).
#[derive(Debug)]
#[repr(C)]
pub(crate) struct Engine<M, T, D> {
    pub(super) link: Link,
    pub(super) state: ModuleState,
    pub(super) printer: Printer,
    pub(super) delay: SpinDelay<HalDelay<D>>,
    pub(super) transport: T,
    pub(super) model: M,
}

impl<M: Protocol, T, D: BlockingDelay> Engine<M, T, D> {
    pub(crate) const fn new(model: M, transport: T, delay: D) -> Self {
        let (link, state, printer) = (Link::new(), ModuleState::UNKNOWN, Printer::new());
        Self { link, state, printer, model, transport, delay: SpinDelay::new(delay) }
    }

    /// The frame for `init`. It is empty: the link puts the model's start-up before it.
    pub(super) fn start_up(&mut self) -> Frame {
        self.link.start_up();
        self.state = ModuleState::AFTER_START_UP;
        self.printer.apply(Effect::Reset);
        Frame::empty()
    }

    pub(crate) fn release(self) -> (T, D) {
        (self.transport, self.delay.release())
    }

    /// Stops trusting the module: the next frame resynchronises, and the next flush restores all.
    pub(super) fn distrust(&mut self) {
        let history = self.state.history;
        self.link.resynchronise();
        self.state.forget();
        if self.model.glyphs_may_wear() {
            self.state.history = history.doubted();
        }
    }

    /// The frame being sent: one of the recovery, or else the driver's `own`.
    pub(super) fn current_frame(&mut self, own: Option<&Frame>) -> Frame {
        let brightness = self.state.brightness;
        *self.link.current(&self.model, brightness, own.unwrap_or(&Frame::empty()), &mut None)
    }

    /// Abandons the `frame` being sent. The caller must then drive the lines idle.
    pub(super) fn break_off(&mut self, frame: &Frame) {
        self.link.break_off(&self.model, frame);
        self.state.forget();
    }

    /// Blocks for the time that the last step asked for.
    #[inline]
    pub(super) fn wait(&mut self) {
        if self.link.wait != Nanos::ZERO {
            self.delay.wait(core::mem::take(&mut self.link.wait));
        }
    }

    /// The transport, and what it needs for a step.
    #[inline]
    pub(super) fn wire<B>(&mut self, waiting: Waiting) -> (&mut T, Wire<'_, B, HalDelay<D>>)
    where
        M: OnBus<B>,
    {
        let wire = Wire {
            bus: self.model.timings(),
            delay: &mut self.delay,
            accuracy: D::ACCURACY,
            waiting,
        };
        (&mut self.transport, wire)
    }
}

impl<M: Model, T, D: BlockingDelay> Engine<M, T, D> {
    /// Encodes `command`. `handshakes` says whether the transport supports I/O mode 2.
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
        self.apply(command.effect());
        Ok(frame)
    }

    pub(super) fn raw(&mut self, bytes: &[u8]) -> Result<Frame, RangeError> {
        let frame = Frame::from_slice(bytes)?.with_execution(M::EXECUTION);
        (self.state.history, self.state.scroll_mode) = (History::UNKNOWN, None);
        self.state.cursor.doubt();
        self.printer.apply(Effect::Erase);
        Ok(frame)
    }

    pub(super) fn clear(&mut self) -> &'static [Frame] {
        self.apply(Effect::MoveTo(Position::HOME));
        M::CLEAR
    }

    pub(super) fn move_to(&mut self, position: Position) -> Result<Frame, RangeError> {
        check_position::<M>(position)?;
        self.apply(Effect::MoveTo(position));
        Ok(if M::EDITING.has_cursor() { self.model.move_to(position) } else { Frame::empty() })
    }

    pub(super) fn set_brightness(&mut self, brightness: Brightness) -> Frame {
        self.apply(Effect::Brightness(brightness));
        self.model.set_brightness(brightness).unwrap_or(Frame::empty())
    }

    /// See [`Printer::begin_text`].
    pub(super) fn begin_text<R: Repertoire>(&mut self) {
        self.printer.begin_text::<M, R>(&self.model, &self.state);
    }

    /// See [`Printer::work`].
    pub(super) fn work_on_text<R: Repertoire>(
        &mut self,
        text: &mut Unread<'_>,
        frame: &mut Frame,
    ) -> Produced {
        self.printer.work::<M, R>(&self.model, &mut self.state, text, frame)
    }

    /// See [`Printer::close_run`].
    pub(super) fn close_run(&mut self, frame: &mut Frame) {
        self.printer.close_run(&self.model, frame);
    }

    /// See [`Screen::work`].
    pub(super) fn work_on_screen(&mut self, screen: &mut Screen<M>, frame: &mut Frame) -> Produced {
        screen.work(&self.model, &mut self.state, frame)
    }

    /// Whether `screen` is in the middle of an update of this module.
    pub(super) fn is_updating(&self, screen: &Screen<M>) -> bool {
        screen.is_updating(&self.state)
    }

    #[inline]
    pub(super) fn apply(&mut self, effect: Effect) {
        self.state.apply::<M>(effect);
        self.printer.apply(effect);
    }
}

impl<M: OnBus<T::Bus>, T: Transport, D: BlockingDelay> Engine<M, T, D> {
    /// Sends `frame`, and blocks for as long as it asks.
    pub(super) fn put(&mut self, frame: &Frame) -> Result<(), BusError> {
        while self.step(frame, Waiting::Blocks)? == Progress::Unfinished {
            self.wait();
        }
        self.wait();
        Ok(())
    }

    /// Takes one step of sending `frame`. After an error the frame is abandoned.
    pub(super) fn step(&mut self, frame: &Frame, waiting: Waiting) -> Result<Progress, BusError> {
        let mut buffer = None;
        let current = self.link.current(&self.model, self.state.brightness, frame, &mut buffer);
        let outcome = match self.link.next(&self.model, current, T::HANDSHAKES) {
            Action::Idle => self.idle(),
            Action::Prepare(restart) => self.prepare(restart),
            Action::Send(outgoing) => {
                let (transport, mut wire) = self.wire(waiting);
                let step = transport.send(outgoing, &mut wire);
                step.and_then(|step| self.link.after_send(outgoing, step))
            }
            Action::Report(progress) => return Ok(progress),
        };
        let outcome = outcome.or_else(|error| self.link.retry(error, T::HANDSHAKES));
        outcome.inspect_err(|_| self.abandon(current)).map(|()| Progress::Unfinished)
    }

    #[cold]
    fn idle(&mut self) -> Result<(), BusError> {
        let (transport, mut wire) = self.wire(Waiting::Yields);
        transport.idle(&mut wire).map(|()| self.link.after_idle(&self.model, T::HANDSHAKES))
    }

    #[cold]
    pub(super) fn prepare(&mut self, restart: Restart) -> Result<(), BusError> {
        let (transport, mut wire) = self.wire(Waiting::Yields);
        transport.prepare(restart, &mut wire).and_then(|step| self.link.after_prepare(step))
    }

    /// Abandons the `frame` being sent, and drives the lines idle.
    #[cold]
    pub(super) fn abandon(&mut self, frame: &Frame) {
        self.break_off(frame);
        let (transport, mut wire) = self.wire(Waiting::Blocks);
        // The first fault is the one to report, and the next call tries the lines again.
        let _ = transport.idle(&mut wire);
    }
}
