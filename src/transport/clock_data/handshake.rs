//! The handshakes of I/O mode 2, and the search for a module whose mode is unknown.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin, PinState};

use super::shifter::{Remainder, Shifter};
use crate::model::bus::ClockDataBus;
use crate::transport::pins::sealed::{Input, Output};
use crate::transport::{OptionalOutput, Wire};
use crate::{BusError, IoMode, Line, Nanos};

const POLL: Nanos = Nanos::from_micros(1);
/// Enough for eight times the slowest answer.
const POLLS: usize = 200;

impl<Clk, Data, Reset> Shifter<Clk, Data, Reset>
where
    Clk: OutputPin,
    Data: OutputPin + InputPin,
    Reset: OptionalOutput,
{
    /// Makes one handshake, up to the module's release of DATA, and tells whether it was answered.
    pub(super) fn handshake(
        &mut self,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<bool, BusError> {
        self.fall(PinState::High, wire.bus().setup, wire)?;
        // A line that is still rising must not be taken for the answer.
        wire.hold_constant(wire.bus().hold);
        let answered = self.await_data(PinState::Low, wire)?;
        if answered {
            self.acknowledge(wire)?;
        }
        Ok(answered)
    }

    /// Sends the next bit with timing that is valid in both modes. Returns whether the module
    /// answered the clock pulse as a handshake instead of latching the bit.
    pub(super) fn probe(
        &mut self,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<bool, BusError> {
        let before = self.remainder;
        self.latch_bit(wire.bus().setup, wire)?;
        wire.hold(wire.bus().hold);
        self.data.drive(Line::Data, PinState::High)?;
        wire.hold(wire.bus().answer);
        let answered = !self.data.reads_high(Line::Data)?;
        if answered {
            self.remainder = before.after_handshake();
            self.acknowledge(wire)?;
        } else {
            self.clock(PinState::High)?;
        }
        Ok(answered)
    }

    fn acknowledge(
        &mut self,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<(), BusError> {
        wire.hold(wire.bus().after_answer);
        self.clock(PinState::High)?;
        if self.await_data(PinState::High, wire)? {
            return Ok(());
        }
        self.reset.suspect_slip();
        Err(BusError::Timeout(Line::Data))
    }

    fn await_data(
        &mut self,
        level: PinState,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<bool, BusError> {
        for _ in 0..POLLS {
            if PinState::from(self.data.reads_high(Line::Data)?) == level {
                return Ok(true);
            }
            wire.hold_constant(POLL);
        }
        Ok(false)
    }
}

/// Finds the module's mode and the start of a byte from its answers to probes.
///
/// In mode 2, an answer after unanswered clocks is a byte's closing handshake. Nine unanswered
/// clocks in a row can only be mode 1, where the host's own count of bits must be trusted.
#[derive(Clone, Copy, Debug)]
pub(super) struct Search {
    probes: u8,
    unanswered: u8,
}

impl Search {
    pub(super) const NEW: Self = Self { probes: 0, unanswered: 0 };

    /// The first two bytes, of ten clocks each, may complete a half-sent command that changes mode.
    const FEWEST_PROBES: u8 = 21;
    const MOST_PROBES: u8 = 60;

    /// Records a probe's result, and returns the mode once the module is at a byte boundary.
    pub(super) fn note(
        &mut self,
        answered: bool,
        remainder: Remainder,
    ) -> Result<Option<IoMode>, BusError> {
        let closing = answered && self.unanswered > 0;
        self.probes += 1;
        self.unanswered = if answered { 0 } else { self.unanswered + 1 };
        match self.probes {
            ..Self::FEWEST_PROBES => Ok(None),
            _ if closing => Ok(Some(IoMode::Handshake)),
            _ if self.unanswered > 8 && !remainder.is_mid_byte() => Ok(Some(IoMode::OneWay)),
            Self::MOST_PROBES.. => Err(BusError::Timeout(Line::Data)),
            _ => Ok(None),
        }
    }
}
