//! Spaces the bytes on a serial line, so that each reaches a module that is ready for it.
//!
//! A byte takes three steps: write it, wait until it has left, and leave the line idle while the
//! module works. The idle time starts when the byte has left, so a late byte cannot shorten it.

use crate::model::bus::UartBus;
use crate::transport::{Outgoing, Step};
use crate::{Nanos, UartSettings};

/// What the transport must do next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Turn {
    /// Write a byte.
    Write,
    /// Wait until the written byte has left.
    Flush,
}

/// What the transport waits for before it writes the next byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pace {
    /// The longest time that the module may need.
    ExecutionTime,
    /// BUSY, if the module drives it in serial mode, or else the execution time.
    BusyPin,
    /// Only for the previous byte to leave the UART.
    Nothing,
}

#[derive(Debug)]
pub(super) struct Pacer {
    pub(super) turn: Turn,
    pub(super) pace: Pace,
    /// The time of one byte on the wire. `None` stands for the factory settings.
    byte_time: Option<Nanos>,
    /// From the start bit of the last byte until the module has surely finished with it.
    settling: Nanos,
    /// How long the line must stay idle after the last byte.
    gap: Nanos,
}

impl Pacer {
    pub(super) const NEW: Self = Self {
        turn: Turn::Write,
        pace: Pace::ExecutionTime,
        byte_time: None,
        settling: Nanos::ZERO,
        gap: Nanos::ZERO,
    };

    pub(super) fn use_settings(&mut self, settings: UartSettings) {
        self.byte_time = Some(settings.byte_time());
    }

    pub(super) fn byte_time(&self, bus: &UartBus) -> Nanos {
        self.byte_time.unwrap_or_else(|| bus.factory.byte_time())
    }

    /// Records that `outgoing` was written. The returned step waits for the byte's transmission
    /// time, because some UARTs finish a flush before the stop bit.
    pub(super) fn written(&mut self, outgoing: Outgoing<'_>, bus: &UartBus) -> Step {
        let (on_wire, execution) = (self.byte_time(bus), outgoing.frame().execution());
        self.gap = match (self.pace, bus.drives_busy) {
            (Pace::Nothing, _) | (Pace::BusyPin, true) => Nanos::ZERO,
            // A module that drives BUSY allows no start bit while it works.
            (Pace::ExecutionTime, true) => execution,
            // Any other module can receive the next byte while it executes this one.
            (Pace::ExecutionTime | Pace::BusyPin, false) => execution - on_wire,
        };
        self.settling = on_wire + execution + outgoing.frame().pause();
        self.turn = Turn::Flush;
        Step::Pending(on_wire)
    }

    /// Notes that the byte's stop bit has left.
    pub(super) fn flushed(&mut self) -> Step {
        self.flushed_in(Nanos::ZERO)
    }

    /// Notes that the byte's stop bit will have left after `time`.
    pub(super) fn flushed_in(&mut self, time: Nanos) -> Step {
        self.turn = Turn::Write;
        Step::Done(time + self.gap)
    }

    /// Records that the writer is empty after a fault. A byte that was stuck in it may have only
    /// just started, so the step waits for that byte's transmission, execution and pause.
    pub(super) fn recovered(&mut self) -> Step {
        self.turn = Turn::Write;
        Step::Done(self.settling)
    }
}
