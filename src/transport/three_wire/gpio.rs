//! The 3-wire bus on GPIO.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::reset_if_cold;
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
    /// /RST, or [`NoPin`].
    pub rst: Rst,
}

/// The 3-wire bus on GPIO.
#[derive(Debug)]
pub struct ThreeWire<Sel, Sclk, Sdata, Rst = NoPin> {
    pins: ThreeWirePins<Sel, Sclk, Sdata, Rst>,
}

impl<Sel, Sclk, Sdata, Rst> ThreeWire<Sel, Sclk, Sdata, Rst>
where
    Sel: OutputPin,
    Sclk: OutputPin,
    Sdata: OutputPin,
    Rst: OptionalOutput,
{
    /// Takes the pins, and does not touch them yet.
    pub const fn new(pins: ThreeWirePins<Sel, Sclk, Sdata, Rst>) -> Self {
        Self { pins }
    }

    /// Gives the pins back.
    pub fn release(self) -> ThreeWirePins<Sel, Sclk, Sdata, Rst> {
        self.pins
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
        let (pins, bus) = (&mut self.pins, wire.bus());
        if outgoing.is_first() {
            pins.sel.drive(Line::Sel, PinState::Low)?;
            wire.hold(bus.select_setup);
        }
        for bit in 0..8 {
            if bit > 0 {
                wire.hold(bus.half_cycle);
            }
            pins.sclk.drive(Line::Sclk, PinState::Low)?;
            pins.sdata.drive(Line::Sdata, level_of(outgoing.byte(), bit))?;
            wire.hold(bus.half_cycle);
            pins.sclk.drive(Line::Sclk, PinState::High)?;
        }
        if !outgoing.is_last() {
            return Ok(Step::Done(bus.byte_gap));
        }
        wire.hold(bus.select_hold);
        pins.sel.drive(Line::Sel, PinState::High)?;
        Ok(Step::Done(bus.select_high))
    }

    fn idle(&mut self, wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>) -> Result<(), BusError> {
        wire.hold(wire.bus().select_hold);
        // /SEL goes first, so that the rise of SCLK shifts nothing in.
        let deselected = self.pins.sel.drive(Line::Sel, PinState::High);
        wire.hold(wire.bus().select_high);
        let rested = self.pins.sclk.drive(Line::Sclk, PinState::High);
        deselected.and(rested).and(self.pins.rst.drive(Line::Rst, PinState::High))
    }

    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        reset_if_cold(&mut self.pins.rst, restart, wire)
    }
}
