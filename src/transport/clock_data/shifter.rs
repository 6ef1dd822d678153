//! Clocks bits out, and remembers how far into a byte the module is.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::reset::ResetLine;
use crate::model::bus::ClockDataBus;
use crate::transport::pins::level_of;
use crate::transport::pins::sealed::Output;
use crate::transport::{OptionalOutput, Restart, Step, Waiting, Wire};
use crate::{BusError, Line, Nanos};

/// The bits of a byte that have not been sent yet.
#[derive(Clone, Copy, Debug)]
pub(super) struct Remainder {
    /// The unsent bits, moved up so that the next one is bit 7.
    bits: u8,
    /// How many bits of the byte the module has, from 0 to 7.
    sent: u8,
}

impl Remainder {
    pub(super) const fn of(byte: u8) -> Self {
        Self { bits: byte, sent: 0 }
    }

    pub(super) fn is_mid_byte(self) -> bool {
        self.sent != 0
    }

    fn next_level(self) -> PinState {
        level_of(self.bits, 7)
    }

    pub(super) fn after_bit(self) -> Self {
        Self { bits: self.bits << 1, sent: (self.sent + 1) % 8 }
    }

    /// The module answers a handshake only between bytes, so the count of bits starts again.
    pub(super) fn after_handshake(self) -> Self {
        Self { sent: 0, ..self }
    }
}

/// The pins, and the byte that is going out on them.
#[derive(Debug)]
pub(super) struct Shifter<Clk, Data, Reset> {
    pub(super) clk: Clk,
    pub(super) data: Data,
    pub(super) reset: ResetLine<Reset>,
    pub(super) remainder: Remainder,
}

impl<Clk: OutputPin, Data: OutputPin, Reset: OptionalOutput> Shifter<Clk, Data, Reset> {
    /// Sets CLK. If the pin fails, the module may or may not have seen the edge.
    pub(super) fn clock(&mut self, level: PinState) -> Result<(), BusError> {
        self.clk.drive(Line::Clk, level).inspect_err(|_| self.reset.suspect_slip())
    }

    /// Puts `level` on DATA, and lowers CLK after the time `setup`.
    #[inline(always)]
    pub(super) fn fall(
        &mut self,
        level: PinState,
        setup: Nanos,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<(), BusError> {
        self.data.drive(Line::Data, level)?;
        wire.hold_constant(setup);
        self.clock(PinState::Low)
    }

    /// Makes the module take the next bit, and leaves CLK low.
    #[inline(always)]
    pub(super) fn latch_bit(
        &mut self,
        setup: Nanos,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<(), BusError> {
        self.fall(self.remainder.next_level(), setup, wire)?;
        self.remainder = self.remainder.after_bit();
        Ok(())
    }

    /// Sends the next bit or, if the driver blocks, the rest of the byte. The returned wait is the
    /// rest of the last bit's period, plus `gap` once the byte is complete.
    #[inline(always)]
    pub(super) fn send_bits(
        &mut self,
        gap: Nanos,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let (bus, blocks) = (wire.bus(), wire.waiting == Waiting::Blocks);
        // Once CLK has been low for the hold time, DATA may change as CLK rises. That takes two
        // delays per bit instead of three, which is faster because every delay overshoots.
        let low = if blocks { bus.hold + bus.low } else { bus.low };
        let rest = bus.period - low - bus.setup;
        self.latch_bit(bus.setup, wire)?;
        // A local copy stays in registers. It must be stored after an error too, so no `?` here.
        let mut remainder = self.remainder;
        let outcome = loop {
            wire.hold_constant(low);
            if let Err(error) = self.clock(PinState::High) {
                break Err(error);
            }
            if !remainder.is_mid_byte() {
                break Ok(Step::Done(wire.hold_if_blocking(rest + gap)));
            } else if !blocks {
                break Ok(Step::Pending(rest));
            }
            if let Err(error) = self.fall(remainder.next_level(), rest + bus.setup, wire) {
                break Err(error);
            }
            remainder = remainder.after_bit();
        };
        self.remainder = remainder;
        outcome
    }

    pub(super) fn idle(
        &mut self,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<(), BusError> {
        // Let any pulse or handshake in progress last its full time, and then the gap after it.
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
