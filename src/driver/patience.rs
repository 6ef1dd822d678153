//! Keeps the async driver moving when its futures are dropped again and again.
//!
//! The driver has no clock, so a sleep that is dropped counts for nothing. Some work even has to
//! begin again: a 3-wire frame, a reset pulse, a transfer of an async peripheral. After each such
//! loss the driver yields less, until the work is done.

use crate::Nanos;

/// A long wait is awaited in pieces, so that a dropped future loses at most this much of it.
const LONGEST_SLEEP: Nanos = Nanos::from_millis(5);

/// If even a sleep this short keeps being dropped, waits are spun in pieces of this length.
const SHORTEST_PIECE: Nanos = Nanos::from_micros(100);

/// A shorter wait is always spun through: a timer would round it up to a whole tick.
const SHORTEST_SLEEP: Nanos = Nanos::from_micros(10);

/// Enough polls for a frame on a fast chip, but bounded in case another task holds the bus.
const INSISTENT_POLLS: u16 = 10_000;

/// The kinds of call, from short to long.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Call {
    Command,
    /// A `print` or a `flush`, which resumes after a drop.
    Resumable,
}

/// How to pass the next piece of a wait.
#[derive(Clone, Copy)]
pub(super) enum Piece {
    Sleep(Nanos),
    Spin(Nanos),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Patience {
    longest_sleep: Nanos,
    has_lost_work: bool,
    /// The longest kind of call that has begun and not ended.
    unfinished: Call,
    /// Whether the call under way has taken a step, or finished a piece of a wait.
    pub(super) has_progressed: bool,
}

impl Patience {
    pub(super) const FULL: Self = Self {
        longest_sleep: LONGEST_SLEEP,
        has_lost_work: false,
        unfinished: Call::Command,
        has_progressed: false,
    };

    pub(super) fn begin(&mut self, call: Call) {
        (self.unfinished, self.has_progressed) = (self.unfinished.max(call), false);
    }

    /// Resets the back-off, unless `call` is only a command between two attempts at a flush.
    pub(super) fn end(&mut self, call: Call) {
        if call == self.unfinished {
            *self = Self::FULL;
        }
    }

    /// The next piece of `wait`, which the user's `margin` will follow.
    pub(super) fn next_piece(self, wait: Nanos, margin: Nanos) -> Piece {
        match wait {
            _ if self.longest_sleep < SHORTEST_PIECE => Piece::Spin(wait.min(SHORTEST_PIECE)),
            _ if wait + margin < SHORTEST_SLEEP => Piece::Spin(wait),
            _ => Piece::Sleep(wait.min(self.longest_sleep)),
        }
    }

    /// Whether work that a drop would undo must be finished without yielding.
    pub(super) fn must_finish(self) -> bool {
        self.has_lost_work
    }

    /// How often a peripheral's future is polled before other tasks may run.
    pub(super) fn polls(self) -> u16 {
        if self.must_finish() { INSISTENT_POLLS } else { 1 }
    }

    /// Records that a future was dropped with `wait` still to pass.
    pub(super) fn note_drop(&mut self, wait: Nanos) {
        if !self.has_progressed {
            self.longest_sleep = Nanos::new(wait.min(self.longest_sleep).get() / 2);
        }
    }

    pub(super) fn note_lost_work(&mut self) {
        self.has_lost_work = true;
    }
}
