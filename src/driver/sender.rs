//! A blocking driver behind a vtable. It sends frames, and needs no model type.

use super::link::{Action, Progress, can_follow};
use super::{Engine, OnBus};
use crate::frame::Produced;
use crate::model::Effect;
use crate::module_state::{History, ModuleState};
use crate::transport::{Restart, Transport, Waiting};
use crate::{BlockingDelay, BusError, Error, Frame, Nanos};

/// A host that gets interrupted may miss some BUSY pulses, but is unlikely to miss this many.
const BUSY_TRIES: usize = 32;

/// Methods that [`AnyDisplay`](crate::AnyDisplay) also has are documented there.
pub(crate) trait Sender {
    fn set_margin(&mut self, margin: Nanos);
    fn init(&mut self) -> Result<(), BusError>;
    fn send_frame(&mut self, frame: &Frame) -> Result<(), Error>;
    fn pulse_reset(&mut self) -> Result<(), BusError>;
    fn sees_busy(&mut self) -> Result<bool, BusError>;

    /// Makes the next frame resynchronise, and the next update restore everything.
    fn request_refresh(&mut self);

    #[cfg(feature = "std")]
    fn state(&mut self) -> &mut ModuleState;

    /// Sends each frame that `work` produces from the module's state, until it has no more.
    fn send_all(&mut self, work: Work<'_>) -> Result<(), BusError>;
}

/// Does a piece of work towards the next frame, as [`Screen::work`](crate::Screen::work) does.
pub(crate) type Work<'a> = &'a mut dyn FnMut(&mut ModuleState, &mut Frame) -> Produced;

impl<M: OnBus<T::Bus>, T: Transport, D: BlockingDelay> Sender for Engine<M, T, D> {
    fn set_margin(&mut self, margin: Nanos) {
        self.delay.set_margin(margin);
    }

    fn init(&mut self) -> Result<(), BusError> {
        let frame = self.start_up();
        self.put(&frame)
    }

    fn send_frame(&mut self, frame: &Frame) -> Result<(), Error> {
        if !can_follow(frame, T::HANDSHAKES) {
            return Err(Error::NoHandshake);
        }
        self.state.history = History::UNKNOWN;
        Ok(self.put(frame)?)
    }

    fn pulse_reset(&mut self) -> Result<(), BusError> {
        self.put(&Frame::empty())?;
        self.link.prepare_again();
        let mut outcome = Ok(());
        while let (Ok(()), Action::Prepare(_)) =
            (outcome, self.link.next(&self.model, &Frame::empty(), T::HANDSHAKES))
        {
            outcome = self.prepare(Restart::Cold);
            self.wait();
        }
        self.state = ModuleState::UNKNOWN;
        self.printer.apply(Effect::Reset);
        // The next frame resynchronises, and so selects I/O mode 2 again.
        self.abandon(&Frame::empty());
        outcome
    }

    fn sees_busy(&mut self) -> Result<bool, BusError> {
        let frame = self.model.busy_probe().unwrap_or(Frame::empty());
        self.state.forget();
        let mut was_blocked = false;
        for _ in 0..BUSY_TRIES {
            let mut progress = Progress::Unfinished;
            while progress == Progress::Unfinished {
                progress = self.step(&frame, Waiting::Blocks)?;
                was_blocked |= self.link.is_blocked();
                self.wait();
            }
        }
        Ok(was_blocked)
    }

    fn request_refresh(&mut self) {
        self.distrust();
    }

    #[cfg(feature = "std")]
    fn state(&mut self) -> &mut ModuleState {
        &mut self.state
    }

    fn send_all(&mut self, work: Work<'_>) -> Result<(), BusError> {
        let mut frame = Frame::empty();
        loop {
            match work(&mut self.state, &mut frame) {
                Produced::Frame => self.put(&frame)?,
                Produced::NotYet => {}
                Produced::End => return Ok(()),
            }
        }
    }
}
