//! The 8-bit parallel bus on GPIO.

mod data_bus;

pub use data_bus::{DataBus, DataPins};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::pins::sealed::Output;
use super::{NoPin, OptionalInput, OptionalOutput, Outgoing, Step, Transport, Wire};
use crate::model::bus::{ParallelBus, Select};
use crate::{BusError, Line, Nanos};

/// The pins of [`Parallel`].
#[derive(Debug)]
pub struct ParallelPins<Data, Wr, Sel = NoPin, Busy = NoPin> {
    /// D0 to D7, as a [`DataBus`].
    pub data: Data,
    /// The strobe. Configure it to start at its idle level, because a stray pulse writes a byte.
    /// That is low on the 03601-86-080, and high on the others.
    pub wr: Wr,
    /// /SEL, or [`NoPin`] if it is tied low or the module has none.
    pub sel: Sel,
    /// BUSY, or [`NoPin`] to wait the longest execution time after each byte.
    pub busy: Busy,
}

/// The 8-bit parallel bus on GPIO.
///
/// Between bytes WR is idle and /SEL is high, so other devices may share the data lines.
#[derive(Debug)]
pub struct Parallel<Data, Wr, Sel = NoPin, Busy = NoPin> {
    pins: ParallelPins<Data, Wr, Sel, Busy>,
}

impl<Data, Wr, Sel, Busy> Parallel<Data, Wr, Sel, Busy>
where
    Data: DataBus,
    Wr: OutputPin,
    Sel: OptionalOutput,
    Busy: OptionalInput,
{
    /// Takes the pins, and does not touch them yet.
    pub const fn new(pins: ParallelPins<Data, Wr, Sel, Busy>) -> Self {
        Self { pins }
    }

    /// Gives the pins back.
    pub fn release(self) -> ParallelPins<Data, Wr, Sel, Busy> {
        self.pins
    }
}

impl<Data, Wr, Sel, Busy> Transport for Parallel<Data, Wr, Sel, Busy>
where
    Data: DataBus,
    Wr: OutputPin,
    Sel: OptionalOutput,
    Busy: OptionalInput,
{
    type Bus = ParallelBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ParallelBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let (pins, bus) = (&mut self.pins, wire.bus());
        if pins.busy.reads_high(Line::Busy)? {
            return Ok(Step::Blocked(Line::Busy));
        }
        pins.data.put(outgoing.byte())?;
        let mut setup = bus.setup + bus.after_busy;
        if bus.select == Select::AfterBusy {
            wire.hold_constant(bus.after_busy);
            setup = bus.setup;
        }
        pins.sel.drive(Line::Sel, PinState::Low)?;
        wire.hold_constant(setup);
        pins.wr.drive(Line::Wr, !bus.strobe_idle)?;
        wire.hold_constant(bus.pulse);
        pins.wr.drive(Line::Wr, bus.strobe_idle)?;
        // The module is executing by now, so `hold` costs no more time than `hold_constant`.
        wire.hold(bus.hold + bus.busy_rise);
        pins.sel.drive(Line::Sel, PinState::High)?;
        let wait = if pins.busy.is_wired() { Nanos::ZERO } else { outgoing.frame().execution() };
        Ok(Step::Done(wait))
    }

    #[inline]
    fn idle(&mut self, wire: &mut Wire<'_, ParallelBus, impl DelayNs>) -> Result<(), BusError> {
        wire.hold(wire.bus().hold);
        // Raise /SEL first, so that ending an interrupted WR pulse writes nothing.
        let deselected = self.pins.sel.drive(Line::Sel, PinState::High);
        wire.hold(wire.bus().pulse);
        let rested = self.pins.wr.drive(Line::Wr, wire.bus().strobe_idle);
        deselected.and(rested)
    }
}
