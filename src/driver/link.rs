//! Decides the next step with a frame: recovery first if that is due, then its bytes and waits.

use super::Protocol;
use crate::model::Script;
use crate::transport::{Outgoing, Restart, Step};
use crate::{Brightness, BusError, Code, Frame, IoMode, Line, Nanos};

/// The longest wait for a line or a peripheral. It outlasts the slowest reset and the slowest byte.
pub(super) const TIMEOUT: Nanos = Nanos::from_millis(250);

/// If the module misses the change to I/O mode 2, its bytes may start at any of eight bits.
const HANDSHAKE_RETRIES: u8 = 8;

/// What the driver must do next.
pub(super) enum Action<'a> {
    /// Drive the lines idle, and call [`Link::after_idle`].
    Idle,
    /// Take a step of preparation, and call [`Link::after_prepare`].
    Prepare(Restart),
    /// Take a step of sending, and call [`Link::after_send`].
    Send(Outgoing<'a>),
    /// Do no I/O: a frame has just ended.
    Report(Progress),
}

/// Whether the caller's frame is sent. Either way [`Link::wait`] must pass before the next step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Progress {
    Unfinished,
    Finished,
}

/// The phases of recovery, in order, from an unknown state to a module that accepts frames.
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
    /// How many bytes of the current frame have been sent.
    sent: u8,
    /// How often the recovery has begun again. There are no retries after a frame succeeds.
    retries: u8,
    /// The code of a glyph whose definition broke off before that byte. It precedes the script.
    unsent_code: Option<Code>,
    /// The index of the next frame of the start-up or resynchronisation under way, which goes
    /// before any other frame.
    script: Option<u8>,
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
            unsent_code: None,
            script: None,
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
    pub(super) fn prepare_again(&mut self) {
        self.phase = Phase::PreparingTransport;
    }

    /// Whether the last step was [`Step::Blocked`].
    pub(super) fn is_blocked(&self) -> bool {
        self.blocked_for != Nanos::ZERO
    }

    /// Makes the frame under way begin again at its first byte.
    #[cfg(feature = "async")]
    pub(super) fn rewind(&mut self) {
        self.sent = 0;
    }

    /// Abandons the [`current`](Self::current) `frame`. The module may still execute it, so its
    /// pause is kept.
    pub(super) fn break_off(&mut self, model: &impl Protocol, frame: &Frame) {
        self.wait = self.wait.max(frame.pause());
        let is_going_out = self.phase == Phase::Sending && self.script.is_none();
        if is_going_out && model.definition_opening() == Some([frame.byte(0), frame.byte(1)]) {
            // The failed byte may or may not have arrived. The glyph's code is harmless one byte
            // early or late: it ends an unknown command, or counts as dots. Only an early capital
            // letter could form a known command.
            let code = frame.byte(2);
            if self.sent == 2 || (self.sent == 1 && !code.is_ascii_uppercase()) {
                self.unsent_code = Some(Code(code));
            }
        }
        self.resynchronise();
    }

    /// The frame being sent: a recovery frame, which may be stored in `buffer`, or else the
    /// caller's `frame`. A resynchronisation keeps the module at `brightness`.
    #[inline]
    pub(super) fn current<'a>(
        &mut self,
        model: &impl Protocol,
        brightness: Brightness,
        frame: &'a Frame,
        buffer: &'a mut Option<Frame>,
    ) -> &'a Frame {
        match self.unsent_code.filter(|_| model.definition_opening().is_some()) {
            Some(code) => buffer.insert(Frame::new([code.0]).with_execution(model.execution())),
            None if self.script.is_none() => frame,
            None => self.script_frame(model, brightness, buffer).unwrap_or(frame),
        }
    }

    /// The next frame of the script. If there is none, the script has ended.
    fn script_frame<'a>(
        &mut self,
        model: &impl Protocol,
        brightness: Brightness,
        buffer: &'a mut Option<Frame>,
    ) -> Option<&'a Frame> {
        let script = match self.restart {
            Restart::Cold => Script::StartUp,
            Restart::Warm => Script::Resync(brightness),
        };
        let frame = model.frame_of(script, self.script?, buffer);
        if frame.is_none() {
            self.script = None;
        }
        frame
    }

    /// Restarts the recovery if `error` is a missed handshake during or right after it: the
    /// transport then tries another bit alignment. Any other error is returned.
    pub(super) fn retry(&mut self, error: BusError, handshakes: bool) -> Result<(), BusError> {
        let is_missed_handshake = handshakes && error == BusError::Timeout(Line::Data);
        let caller_lost_nothing = self.script.is_some() || self.sent == 0;
        if !(is_missed_handshake && caller_lost_nothing && self.retries < HANDSHAKE_RETRIES) {
            return Err(error);
        }
        (self.phase, self.retries) = (Phase::IdlingLines, self.retries + 1);
        Ok(())
    }

    /// The next action for the [`current`](Self::current) `frame`. `handshakes` says whether the
    /// transport supports I/O mode 2.
    #[inline]
    pub(super) fn next<'a>(
        &mut self,
        model: &impl Protocol,
        frame: &'a Frame,
        handshakes: bool,
    ) -> Action<'a> {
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
        if model.definition_opening().is_some() && self.unsent_code.take().is_some() {
            return Action::Report(Progress::Unfinished);
        }
        if let Some(index) = &mut self.script {
            *index = index.wrapping_add(1);
            return Action::Report(Progress::Unfinished);
        }
        self.restart = Restart::Warm;
        if handshakes {
            self.retries = HANDSHAKE_RETRIES;
        }
        Action::Report(Progress::Finished)
    }

    /// Call it after [`Action::Idle`] has succeeded.
    #[inline]
    pub(super) fn after_idle(&mut self, model: &impl Protocol, handshakes: bool) {
        // One byte may be under way, and another be latched as the lines go idle.
        let two_bytes = model.execution() + model.execution();
        let is_retry = handshakes && self.retries > 0;
        let settling = match self.restart {
            Restart::Cold if !is_retry => model.power_on(),
            Restart::Cold | Restart::Warm => two_bytes,
        };
        self.script = Some(0);
        self.wait = self.wait.max(settling);
        (self.phase, self.sent, self.blocked_for) = (Phase::PreparingTransport, 0, Nanos::ZERO);
    }

    /// Records the result of [`Action::Prepare`].
    #[inline]
    pub(super) fn after_prepare(&mut self, step: Step) -> Result<(), BusError> {
        self.wait_after(step)?;
        if let Step::Done(_) | Step::FrameDone(_) = step {
            self.phase = Phase::Sending;
        }
        Ok(())
    }

    /// Records the result of [`Action::Send`].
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

    /// Counts `time`, by which the driver overslept its last wait, towards the timeout.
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
                // The poll interval grows with the wait, so polls are few and at most 3 % late.
                let interval = self.blocked_for.get() / 32 + 1_000;
                (Nanos::new(interval), Nanos::new(self.blocked_for.get() + interval))
            }
            Step::Done(wait) | Step::FrameDone(wait) | Step::Pending(wait) => (wait, Nanos::ZERO),
        };
        Ok(())
    }
}
