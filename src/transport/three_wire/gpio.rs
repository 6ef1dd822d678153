//! The 3-wire bus on GPIO.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::ResetLine;
use crate::model::bus::ThreeWireBus;
use crate::transport::pins::level_of;
use crate::transport::pins::sealed::Output;
use crate::transport::{NoPin, OptionalOutput, Outgoing, Restart, Step, Transport, Wire};
use crate::{BusError, Line};

/// The pins of [`ThreeWire`].
#[derive(Debug)]
pub struct ThreeWirePins<Sel, Sclk, Sdata, Rst = NoPin> {
    /// /SEL.
    pub sel: Sel,
    /// The clock.
    pub sclk: Sclk,
    /// The data.
    pub sdata: Sdata,
    /// /RST, or [`NoPin`] if it is held high.
    pub rst: Rst,
}

/// The 3-wire bus on GPIO.
#[derive(Debug)]
pub struct ThreeWire<Sel, Sclk, Sdata, Rst = NoPin> {
    sel: Sel,
    sclk: Sclk,
    sdata: Sdata,
    rst: ResetLine<Rst>,
}

impl<Sel, Sclk, Sdata, Rst> ThreeWire<Sel, Sclk, Sdata, Rst>
where
    Sel: OutputPin,
    Sclk: OutputPin,
    Sdata: OutputPin,
    Rst: OptionalOutput,
{
    /// Takes the pins, and does not touch them yet.
    pub fn new(pins: ThreeWirePins<Sel, Sclk, Sdata, Rst>) -> Self {
        let ThreeWirePins { sel, sclk, sdata, rst } = pins;
        Self { sel, sclk, sdata, rst: ResetLine::new(rst) }
    }

    /// Gives the pins back.
    pub fn release(self) -> ThreeWirePins<Sel, Sclk, Sdata, Rst> {
        ThreeWirePins { sel: self.sel, sclk: self.sclk, sdata: self.sdata, rst: self.rst.pin }
    }
}

impl<Sel, Sclk, Sdata, Rst> Transport for ThreeWire<Sel, Sclk, Sdata, Rst>
where
    Sel: OutputPin,
    Sclk: OutputPin,
    Sdata: OutputPin,
    Rst: OptionalOutput,
{
    type Bus = ThreeWireBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let bus = wire.bus();
        if outgoing.is_first() {
            self.sel.drive(Line::Sel, PinState::Low)?;
            wire.hold(bus.select_setup);
        }
        for bit in 0..8 {
            if bit > 0 {
                wire.hold(bus.half_cycle);
            }
            self.sclk.drive(Line::Sclk, PinState::Low)?;
            self.sdata.drive(Line::Sdata, level_of(outgoing.byte(), bit))?;
            wire.hold(bus.half_cycle);
            self.sclk.drive(Line::Sclk, PinState::High)?;
        }
        if !outgoing.is_last() {
            return Ok(Step::Done(bus.byte_gap));
        }
        wire.hold(bus.select_hold);
        self.sel.drive(Line::Sel, PinState::High)?;
        Ok(Step::Done(bus.select_high))
    }

    fn idle(&mut self, wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>) -> Result<(), BusError> {
        wire.hold(wire.bus().select_hold);
        // /SEL goes first, so that the rise of SCLK shifts nothing in.
        let deselected = self.sel.drive(Line::Sel, PinState::High);
        wire.hold(wire.bus().select_high);
        let rested = self.sclk.drive(Line::Sclk, PinState::High);
        deselected.and(rested).and(self.rst.idle())
    }

    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.rst.prepare(restart, wire.bus())
    }
}
