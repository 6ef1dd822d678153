//! Clocks bits out, and remembers how far into a byte the module is.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::reset::ResetLine;
use crate::model::bus::ClockDataBus;
use crate::transport::pins::level_of;
use crate::transport::pins::sealed::Output;
use crate::transport::{OptionalOutput, Restart, Step, Wire};
use crate::{BusError, Line, Nanos};

/// The part of a byte that the module has yet to get.
#[derive(Clone, Copy, Debug)]
pub(super) struct Remainder {
    /// The next bit is bit 7.
    bits: u8,
    sent: u8,
}

impl Remainder {
    pub(super) const fn of(byte: u8) -> Self {
        Self { bits: byte, sent: 0 }
    }

    pub(super) fn is_mid_byte(self) -> bool {
        self.sent != 0
    }

    pub(super) fn after_bit(self) -> Self {
        Self { bits: self.bits << 1, sent: (self.sent + 1) % 8 }
    }

    /// A handshake is never within a byte.
    pub(super) fn after_handshake(self) -> Self {
        Self { sent: 0, ..self }
    }
}

#[derive(Debug)]
pub(super) struct Shifter<Clk, Data, Reset> {
    pub(super) clk: Clk,
    pub(super) data: Data,
    pub(super) reset: ResetLine<Reset>,
    pub(super) remainder: Remainder,
}

impl<Clk: OutputPin, Data: OutputPin, Reset: OptionalOutput> Shifter<Clk, Data, Reset> {
    /// Nobody can tell whether a failed pin made its edge.
    pub(super) fn clock(&mut self, level: PinState) -> Result<(), BusError> {
        self.clk.drive(Line::Clk, level).inspect_err(|_| self.reset.suspect_slip())
    }

    /// Puts `level` on DATA, and lowers CLK.
    pub(super) fn fall(
        &mut self,
        level: PinState,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<(), BusError> {
        self.data.drive(Line::Data, level)?;
        wire.hold(wire.bus().setup);
        self.clock(PinState::Low)
    }

    /// Lowers CLK on the next bit.
    pub(super) fn latch_bit(
        &mut self,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<(), BusError> {
        self.fall(level_of(self.remainder.bits, 7), wire)?;
        self.remainder = self.remainder.after_bit();
        Ok(())
    }

    /// Sends the next bit, and returns the rest of its period.
    pub(super) fn send_bit(
        &mut self,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Nanos, BusError> {
        let bus = wire.bus();
        self.latch_bit(wire)?;
        wire.hold(bus.low);
        self.clock(PinState::High)?;
        Ok(bus.period - bus.low - bus.setup)
    }

    pub(super) fn idle(
        &mut self,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<(), BusError> {
        // The pulse or handshake under way runs out first, and so does the gap after it.
        wire.hold(wire.bus().period);
        let clock = self.clock(PinState::High);
        let data = self.data.drive(Line::Data, PinState::High);
        let reset = self.reset.idle();
        wire.hold(wire.bus().period);
        clock.and(data).and(reset)
    }

    /// The next step of a reset, if one is wanted and possible.
    pub(super) fn reset(
        &mut self,
        restart: Restart,
        bus: &ClockDataBus,
    ) -> Result<Option<Step>, BusError> {
        let step = self.reset.pulse(restart, bus)?;
        if step.is_some() {
            self.remainder = Remainder::of(0);
        }
        Ok(step)
    }
}
