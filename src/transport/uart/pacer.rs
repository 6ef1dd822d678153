//! The rhythm of a serial line: write a byte, wait, flush.
//!
//! The wait comes before the flush so that it overlaps the byte's time on the wire. The flush
//! keeps a writer that buffers from sending several bytes in one burst.

use crate::model::bus::UartBus;
use crate::transport::{Outgoing, Step};
use crate::{Nanos, UartSettings};

/// What the port must do next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Turn {
    Write,
    Flush,
}

/// What tells that the module is ready for the next byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pace {
    ExecutionTime,
    /// On a module that drives it in serial mode. On another, the execution time.
    BusyPin,
    Nothing,
}

#[derive(Debug)]
pub(super) struct Pacer {
    pub(super) turn: Turn,
    pub(super) pace: Pace,
    /// Known only if the user or the port has said.
    byte_time: Option<Nanos>,
    /// The longest that the module may work on the byte last written.
    work: Nanos,
    /// How long the line stays idle after it.
    gap: Nanos,
}

impl Pacer {
    pub(super) const NEW: Self = Self {
        turn: Turn::Write,
        pace: Pace::ExecutionTime,
        byte_time: None,
        work: Nanos::ZERO,
        gap: Nanos::ZERO,
    };

    pub(super) fn use_settings(&mut self, settings: UartSettings) {
        self.byte_time = Some(settings.byte_time());
    }

    pub(super) fn written(&mut self, outgoing: Outgoing<'_>, bus: &UartBus) -> Step {
        // BUSY rises only at the stop bit, and some ports report a flush before that.
        let on_wire = self.byte_time.unwrap_or_else(|| bus.factory.byte_time());
        let execution = outgoing.frame().execution();
        let wait;
        (wait, self.gap) = match (self.pace, bus.drives_busy) {
            (Pace::Nothing, _) | (Pace::BusyPin, true) => (on_wire, Nanos::ZERO),
            (Pace::ExecutionTime | Pace::BusyPin, false) => (on_wire.max(execution), Nanos::ZERO),
            // Such a module wants no start bit while it works. The time a byte is known only for
            // the factory's speed, so slower ones keep the idle time that it leaves there.
            (Pace::ExecutionTime, true) => (on_wire, execution - bus.factory.byte_time()),
        };
        self.work = execution + outgoing.frame().pause();
        self.turn = Turn::Flush;
        Step::Pending(wait)
    }

    pub(super) fn flushed(&mut self) -> Step {
        self.turn = Turn::Write;
        Step::Done(self.gap)
    }

    /// After a fault, a flush may have sent a byte that was stuck in a buffer.
    pub(super) fn recovered(&mut self) -> Step {
        self.turn = Turn::Write;
        Step::Done(self.work)
    }
}
