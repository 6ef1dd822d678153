//! Sequences one frame over a transport: recovery first if it is due, then bytes and waits.

use crate::model::Model;
use crate::transport::{Outgoing, Restart, Step};
use crate::{BusError, Frame, IoMode, Nanos};

/// The longest wait for a line or a peripheral. It outlasts the slowest reset and the slowest byte.
pub(super) const TIMEOUT: Nanos = Nanos::from_millis(250);

/// What the driver must do next.
pub(super) enum Action<'a> {
    /// Drive the lines idle, and call [`idled`](Link::idled).
    Idle,
    /// Take a step of preparation, and call [`prepared`](Link::prepared).
    Prepare(Restart),
    /// Take a step of sending, and call [`stepped`](Link::stepped).
    Send(Outgoing<'a>),
    /// Let this time pass, and call [`waited`](Link::waited).
    Wait(Nanos),
    Finished,
}

/// Idle lines, preparation, each frame of start-up or resynchronisation, then the caller's frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Stage(u8);

impl Stage {
    const IDLE: Self = Self(0);
    const PREPARE: Self = Self(1);
    const SCRIPT: Self = Self(2);
    const READY: Self = Self(u8::MAX);

    const fn next(self) -> Self {
        Self(self.0.wrapping_add(1))
    }
}

#[derive(Debug)]
pub(super) struct Link {
    stage: Stage,
    restart: Restart,
    /// Bytes of the current frame, or more than it has once its pause has begun.
    sent: u8,
    /// It outlives a dropped future.
    owed: Nanos,
    blocked_for: Nanos,
}

/// Whether a transport can follow the module through `frame`.
#[inline]
pub(super) fn can_follow(frame: &Frame, handshakes: bool) -> bool {
    handshakes || frame.io_mode() != Some(IoMode::Handshake)
}

impl Link {
    /// The module may be in any state, so the first frame resynchronises.
    #[inline(always)]
    pub(super) const fn new() -> Self {
        let (owed, blocked_for) = (Nanos::ZERO, Nanos::ZERO);
        Self { stage: Stage::IDLE, restart: Restart::Warm, sent: 0, owed, blocked_for }
    }

    #[inline(always)]
    pub(super) fn start_up(&mut self) {
        (self.stage, self.restart) = (Stage::IDLE, Restart::Cold);
    }

    /// Puts a resynchronisation before the next frame, or a start-up if one is unfinished.
    #[inline(always)]
    pub(super) fn resynchronise(&mut self) {
        self.stage = Stage::IDLE;
    }

    /// Gives `frame` up. The module may yet act on it.
    #[inline]
    pub(super) fn break_off<M: Model>(&mut self, frame: &Frame) {
        self.owed = self.owed.max(self.scripted::<M>().unwrap_or(frame).pause());
        self.resynchronise();
    }

    #[inline]
    pub(super) fn next<'a, M: Model>(&mut self, frame: &'a Frame, handshakes: bool) -> Action<'a> {
        loop {
            if self.stage == Stage::IDLE {
                self.owed = self.owed.max(match self.restart {
                    Restart::Cold => M::POWER_ON,
                    // A byte may be under way, or be latched as the lines go idle.
                    Restart::Warm => M::EXECUTION + M::EXECUTION,
                });
                self.sent = 0;
                return Action::Idle;
            } else if self.owed != Nanos::ZERO {
                return Action::Wait(self.owed);
            } else if self.stage == Stage::PREPARE {
                return Action::Prepare(self.restart);
            }
            let scripted = self.scripted::<M>();
            let (frame, index) = (scripted.unwrap_or(frame), usize::from(self.sent));
            if index <= frame.len() && can_follow(frame, handshakes) {
                if index < frame.len() {
                    return Action::Send(Outgoing { frame, index });
                }
                (self.owed, self.sent) = (frame.pause(), u8::MAX);
                continue;
            }
            self.sent = 0;
            if scripted.is_none() {
                (self.stage, self.restart) = (Stage::READY, Restart::Warm);
                return Action::Finished;
            }
            self.stage = self.stage.next();
        }
    }

    #[inline(always)]
    pub(super) fn waited(&mut self) {
        self.owed = Nanos::ZERO;
    }

    /// Takes the outcome of [`Action::Idle`].
    #[inline(always)]
    pub(super) fn idled(&mut self) {
        (self.stage, self.blocked_for) = (Stage::PREPARE, Nanos::ZERO);
    }

    /// Takes the outcome of [`Action::Prepare`].
    #[inline(always)]
    pub(super) fn prepared(&mut self, step: Step) -> Result<(), BusError> {
        if let Step::Done(_) | Step::FrameDone(_) = step {
            self.stage = Stage::SCRIPT;
        }
        self.owe(step)
    }

    /// Takes the outcome of [`Action::Send`].
    #[inline(always)]
    pub(super) fn stepped(&mut self, outgoing: Outgoing<'_>, step: Step) -> Result<(), BusError> {
        match step {
            Step::Done(_) => self.sent = outgoing.index as u8 + 1,
            Step::FrameDone(wait) => {
                self.sent = u8::MAX;
                return self.owe(Step::Done(wait + outgoing.frame.pause()));
            }
            Step::Pending(_) | Step::Blocked(_) => {}
        }
        self.owe(step)
    }

    #[inline(always)]
    fn owe(&mut self, step: Step) -> Result<(), BusError> {
        (self.owed, self.blocked_for) = match step {
            Step::Blocked(line) if self.blocked_for >= TIMEOUT => {
                return Err(BusError::Timeout(line));
            }
            Step::Blocked(_) => {
                // Polls spread out, so they are few, and end at most 3 % late.
                let interval = self.blocked_for.get() / 32 + 1_000;
                (Nanos::new(interval), Nanos::new(self.blocked_for.get() + interval))
            }
            Step::Done(wait) | Step::FrameDone(wait) | Step::Pending(wait) => (wait, Nanos::ZERO),
        };
        Ok(())
    }

    /// The frame that must go before the caller's.
    // One copy for both callers.
    #[inline(never)]
    fn scripted<M: Model>(&self) -> Option<&'static Frame> {
        let script = if self.restart == Restart::Cold { M::START_UP } else { M::RESYNC };
        script.get(usize::from(self.stage.0.wrapping_sub(Stage::SCRIPT.0)))
    }
}
