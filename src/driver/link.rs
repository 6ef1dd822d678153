//! Sequences one frame over a transport: recovery first if it is due, then bytes and waits.

use crate::model::Model;
use crate::transport::{Outgoing, Restart, Step};
use crate::{BusError, Frame, IoMode, Nanos};

/// The longest wait for a line or a peripheral. It outlasts the slowest reset and the slowest byte.
pub(super) const TIMEOUT: Nanos = Nanos::from_millis(250);

/// What the driver must do next.
pub(super) enum Action<'a> {
    /// Drive the lines idle, and [`report`](Link::report).
    Idle,
    /// Take a step of preparation, and [`report`](Link::report).
    Prepare(Restart),
    /// Take a step of sending, and [`report`](Link::report).
    Send(Outgoing<'a>),
    /// Let this time pass, and call [`waited`](Link::waited).
    Wait(Nanos),
    Finished,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Idle,
    Prepare,
    Send,
    Sent,
}

#[derive(Debug)]
pub(super) struct Link {
    phase: Phase,
    restart: Restart,
    /// Bytes of the current frame.
    sent: u8,
    /// The frames of start-up or resynchronisation that go before the caller's.
    script: &'static [Frame],
    /// It outlives a dropped future.
    owed: Nanos,
    blocked_for: Nanos,
    pub(super) margin: Nanos,
}

/// Whether a transport can follow the module through `frame`.
#[inline]
pub(super) fn can_follow(frame: &Frame, handshakes: bool) -> bool {
    handshakes || frame.io_mode() != Some(IoMode::Handshake)
}

impl Link {
    /// The module may be in any state, so the first frame resynchronises.
    pub(super) const NEW: Self = Self {
        phase: Phase::Idle,
        restart: Restart::Warm,
        sent: 0,
        script: &[],
        owed: Nanos::ZERO,
        blocked_for: Nanos::ZERO,
        margin: Nanos::ZERO,
    };

    #[inline]
    pub(super) fn start_up(&mut self) {
        (self.phase, self.restart) = (Phase::Idle, Restart::Cold);
    }

    /// Puts a resynchronisation before the next frame, or a start-up if one is unfinished.
    #[inline]
    pub(super) fn resynchronise(&mut self) {
        self.phase = Phase::Idle;
    }

    /// Gives `frame` up. The module may yet act on it.
    #[inline]
    pub(super) fn break_off(&mut self, frame: &Frame) {
        let frame = self.current(frame);
        self.owed = self.owed.max(frame.execution() + frame.pause());
        self.resynchronise();
    }

    #[inline]
    pub(super) fn next<'a, M: Model>(&mut self, frame: &'a Frame, handshakes: bool) -> Action<'a> {
        loop {
            match self.phase {
                Phase::Idle => {
                    let (script, wait) = match self.restart {
                        Restart::Cold => (M::START_UP, M::POWER_ON),
                        // A byte may be under way, or be latched as the lines go idle.
                        Restart::Warm => (M::RESYNC, M::EXECUTION + M::EXECUTION),
                    };
                    (self.script, self.owed) = (script, self.owed.max(wait));
                    (self.sent, self.blocked_for) = (0, Nanos::ZERO);
                    return Action::Idle;
                }
                _ if self.owed != Nanos::ZERO => return Action::Wait(self.owed),
                Phase::Prepare => return Action::Prepare(self.restart),
                Phase::Sent => {
                    self.phase = Phase::Send;
                    return Action::Finished;
                }
                Phase::Send => {}
            }
            let (frame, index) = (self.current(frame), usize::from(self.sent));
            if can_follow(frame, handshakes) {
                if index < frame.len() {
                    return Action::Send(Outgoing { frame, index });
                }
                self.owed = frame.pause();
            }
            self.sent = 0;
            match self.script {
                [_, rest @ ..] => self.script = rest,
                [] => (self.phase, self.restart) = (Phase::Sent, Restart::Warm),
            }
        }
    }

    #[inline]
    pub(super) fn waited(&mut self) {
        self.owed = Nanos::ZERO;
    }

    /// Takes the outcome of the action. That of [`Action::Idle`] is [`Step::Done`].
    #[inline]
    pub(super) fn report(&mut self, step: Step) -> Result<(), BusError> {
        let wait = match step {
            Step::Blocked(line) if self.blocked_for >= TIMEOUT => {
                return Err(BusError::Timeout(line));
            }
            Step::Blocked(_) => {
                // Polls spread out, so they are few, and end at most 3 % late.
                self.owed = Nanos::new(self.blocked_for.get() / 32 + 1_000);
                self.blocked_for = Nanos::new(self.blocked_for.get() + self.owed.get());
                return Ok(());
            }
            Step::Pending(wait) => wait,
            Step::FrameDone(wait) if self.phase == Phase::Send => {
                self.sent = u8::MAX;
                wait
            }
            Step::Done(wait) | Step::FrameDone(wait) => {
                match self.phase {
                    Phase::Idle => self.phase = Phase::Prepare,
                    Phase::Prepare => self.phase = Phase::Send,
                    Phase::Send | Phase::Sent => self.sent += 1,
                }
                wait
            }
        };
        self.blocked_for = Nanos::ZERO;
        self.owed = self.owed + wait + self.margin;
        Ok(())
    }

    #[inline]
    fn current<'a>(&self, frame: &'a Frame) -> &'a Frame {
        self.script.first().unwrap_or(frame)
    }
}
