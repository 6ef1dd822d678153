//! Decides the next step with a frame: recovery first if that is due, then its bytes and waits.

use crate::model::Model;
use crate::model::script::Script;
use crate::transport::{Outgoing, Restart, Step};
use crate::{BusError, Code, Frame, IoMode, Line, Nanos};

/// The longest wait for a line or a peripheral. It outlasts the slowest reset and the slowest byte.
pub(super) const TIMEOUT: Nanos = Nanos::from_millis(250);

/// A module that misses the change to I/O mode 2 may start its bytes at any of eight bits.
const HANDSHAKE_RETRIES: u8 = 8;

/// What the driver must do next.
pub(super) enum Action<'a> {
    /// Drive the lines idle, and call [`Link::after_idle`].
    Idle,
    /// Take a step of preparation, and call [`Link::after_prepare`].
    Prepare(Restart),
    /// Take a step of sending, and call [`Link::after_send`].
    Send(Outgoing<'a>),
    /// Nothing: a frame has just ended.
    Report(Progress),
}

/// Whether the caller's frame is out. Either way [`Link::wait`] must pass before the next step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Progress {
    Unfinished,
    Finished,
}

/// The way from any state to a module that takes frames, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    IdlingLines,
    PreparingTransport,
    Sending,
}

/// The state of the connection to the module. It does no I/O, and reads no clock.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Link {
    phase: Phase,
    restart: Restart,
    /// How many bytes of the current frame are out.
    sent: u8,
    /// How often the recovery has begun again. There are no retries after a frame succeeds.
    retries: u8,
    /// The code of a glyph whose definition broke off just before it. It is sent before the script.
    owed_code: Option<Code>,
    /// The frames that are left of the start-up or resynchronisation. They go before any other.
    script: Script,
    /// The time that must pass before the next step. The driver clears it once it has.
    pub(super) wait: Nanos,
    /// How long the transport has been [`Step::Blocked`].
    blocked_for: Nanos,
}

/// Whether a transport can still talk to the module after `frame`.
#[inline]
pub(super) fn can_follow(frame: &Frame, handshakes: bool) -> bool {
    handshakes || frame.io_mode() != Some(IoMode::Handshake)
}

impl Link {
    /// The module may be in any state, so the first frame resynchronises.
    pub(super) const fn new() -> Self {
        Self {
            phase: Phase::IdlingLines,
            restart: Restart::Warm,
            sent: 0,
            retries: 0,
            owed_code: None,
            script: Script::EMPTY,
            wait: Nanos::ZERO,
            blocked_for: Nanos::ZERO,
        }
    }

    /// Puts the model's start-up before the next frame.
    pub(super) fn start_up(&mut self) {
        self.restart = Restart::Cold;
        self.resynchronise();
    }

    /// Puts a resynchronisation before the next frame, or a start-up if one is unfinished.
    pub(super) fn resynchronise(&mut self) {
        (self.phase, self.retries) = (Phase::IdlingLines, 0);
    }

    /// Puts the transport's preparation before the next frame, with no script after it.
    #[cfg(feature = "std")]
    pub(super) fn prepare_again(&mut self) {
        self.phase = Phase::PreparingTransport;
    }

    /// Whether the last step was [`Step::Blocked`].
    #[cfg(feature = "std")]
    pub(super) fn is_blocked(&self) -> bool {
        self.blocked_for != Nanos::ZERO
    }

    /// Makes the frame under way begin again at its first byte.
    #[cfg(feature = "async")]
    pub(super) fn rewind(&mut self) {
        self.sent = 0;
    }

    /// Gives `frame` up. The module may yet act on it, so its pause is kept.
    pub(super) fn break_off<M: Model>(&mut self, frame: &Frame) {
        let buffer = &mut None;
        self.wait = self.wait.max(self.script.get::<M>(0, buffer).unwrap_or(frame).pause());
        let is_going_out = self.phase == Phase::Sending && self.script.is_empty();
        if is_going_out && M::DEFINITION_OPENING == Some([frame.byte(0), frame.byte(1)]) {
            // The byte that failed may or may not have arrived. The code is harmless one place early
            // or late: it ends an unknown command, or counts as dots. Only a capital that is early
            // could be a known command.
            let code = frame.byte(2);
            if self.sent == 2 || (self.sent == 1 && !code.is_ascii_uppercase()) {
                self.owed_code = Some(Code(code));
            }
        }
        self.resynchronise();
    }

    /// The frame that is going out: one of the recovery, which may be put in `buffer`, or else the
    /// caller's `frame`.
    #[inline]
    pub(super) fn current<'a, M: Model>(
        &self,
        frame: &'a Frame,
        buffer: &'a mut Option<Frame>,
    ) -> &'a Frame {
        let is_owed = M::DEFINITION_OPENING.is_some() && self.owed_code.is_some();
        if is_owed || !self.script.is_empty() { self.recovery::<M>(frame, buffer) } else { frame }
    }

    fn recovery<'a, M: Model>(&self, frame: &'a Frame, buffer: &'a mut Option<Frame>) -> &'a Frame {
        match self.owed_code.filter(|_| M::DEFINITION_OPENING.is_some()) {
            Some(code) => buffer.insert(Frame::new([code.0]).with_execution(M::EXECUTION)),
            None => self.script.get::<M>(0, buffer).unwrap_or(frame),
        }
    }

    /// Begins the recovery again if `error` is a missed handshake in it or right after it: the
    /// transport then tries another start of the byte. Any other error is given back.
    pub(super) fn retry(&mut self, error: BusError, handshakes: bool) -> Result<(), BusError> {
        let is_missed_handshake = handshakes && error == BusError::Timeout(Line::Data);
        let caller_lost_nothing = !self.script.is_empty() || self.sent == 0;
        if !(is_missed_handshake && caller_lost_nothing && self.retries < HANDSHAKE_RETRIES) {
            return Err(error);
        }
        (self.phase, self.retries) = (Phase::IdlingLines, self.retries + 1);
        Ok(())
    }

    /// The next thing to do for the [`current`](Self::current) `frame`, on a transport that
    /// `handshakes` or not.
    #[inline]
    pub(super) fn next<'a, M: Model>(&mut self, frame: &'a Frame, handshakes: bool) -> Action<'a> {
        match self.phase {
            Phase::IdlingLines => return Action::Idle,
            Phase::PreparingTransport => return Action::Prepare(self.restart),
            Phase::Sending => {}
        }
        let index = usize::from(self.sent);
        if index < frame.len() && can_follow(frame, handshakes) {
            return Action::Send(Outgoing { frame, index });
        }
        (self.sent, self.wait) = (0, frame.pause());
        let was_owed = M::DEFINITION_OPENING.is_some() && self.owed_code.take().is_some();
        if was_owed || self.script.advance() {
            return Action::Report(Progress::Unfinished);
        }
        self.restart = Restart::Warm;
        if handshakes {
            self.retries = HANDSHAKE_RETRIES;
        }
        Action::Report(Progress::Finished)
    }

    /// Takes the outcome of [`Action::Idle`].
    #[inline]
    pub(super) fn after_idle<M: Model>(&mut self, handshakes: bool) {
        // One byte may be under way, and another be latched as the lines go idle.
        let two_bytes = M::EXECUTION + M::EXECUTION;
        let is_retry = handshakes && self.retries > 0;
        let settling = match self.restart {
            Restart::Cold if !is_retry => M::POWER_ON,
            Restart::Cold | Restart::Warm => two_bytes,
        };
        self.script = Script::of::<M>(self.restart);
        self.wait = self.wait.max(settling);
        (self.phase, self.sent, self.blocked_for) = (Phase::PreparingTransport, 0, Nanos::ZERO);
    }

    /// Takes the outcome of [`Action::Prepare`].
    #[inline]
    pub(super) fn after_prepare(&mut self, step: Step) -> Result<(), BusError> {
        self.wait_after(step)?;
        if let Step::Done(_) | Step::FrameDone(_) = step {
            self.phase = Phase::Sending;
        }
        Ok(())
    }

    /// Takes the outcome of [`Action::Send`].
    #[inline]
    pub(super) fn after_send(
        &mut self,
        outgoing: Outgoing<'_>,
        step: Step,
    ) -> Result<(), BusError> {
        match step {
            Step::Done(_) => self.sent = outgoing.index as u8 + 1,
            Step::FrameDone(_) => self.sent = outgoing.frame.len() as u8,
            Step::Pending(_) | Step::Blocked(_) => {}
        }
        self.wait_after(step)
    }

    /// Counts `time`, by which the driver's last wait was longer than asked, towards the timeout.
    pub(super) fn note_late(&mut self, time: Nanos) {
        if self.blocked_for != Nanos::ZERO {
            self.blocked_for = self.blocked_for + time;
        }
    }

    #[inline(always)]
    fn wait_after(&mut self, step: Step) -> Result<(), BusError> {
        (self.wait, self.blocked_for) = match step {
            Step::Blocked(line) if self.blocked_for >= TIMEOUT => {
                return Err(BusError::Timeout(line));
            }
            Step::Blocked(_) => {
                // The longer the wait, the rarer the polls: they are few, and at most 3 % late.
                let interval = self.blocked_for.get() / 32 + 1_000;
                (Nanos::new(interval), Nanos::new(self.blocked_for.get() + interval))
            }
            Step::Done(wait) | Step::FrameDone(wait) | Step::Pending(wait) => (wait, Nanos::ZERO),
        };
        Ok(())
    }
}
