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
    /// /RST, or [`NoPin`] if it is tied high. Do not leave it open: the board may lack a pull-up.
    pub rst: Rst,
}

/// The 3-wire bus on GPIO.
#[derive(Debug)]
pub struct ThreeWire<Sel, Sclk, Sdata, Rst = NoPin> {
    sel: Sel,
    sclk: Sclk,
    sdata: Sdata,
    rst: ResetLine<Rst>,
    sel_level: PinState,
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
        Self { sel, sclk, sdata, rst: ResetLine::new(rst), sel_level: PinState::High }
    }

    /// Gives the pins back.
    pub fn release(self) -> ThreeWirePins<Sel, Sclk, Sdata, Rst> {
        ThreeWirePins { sel: self.sel, sclk: self.sclk, sdata: self.sdata, rst: self.rst.pin }
    }

    fn drive_sel(&mut self, level: PinState) -> Result<(), BusError> {
        self.sel_level = level;
        self.sel.drive(Line::Sel, level)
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
            self.drive_sel(PinState::Low)?;
            wire.hold_constant(bus.select_setup);
        }
        let mut bits = outgoing.byte();
        for _ in 0..8_u8 {
            self.sclk.drive(Line::Sclk, PinState::Low)?;
            self.sdata.drive(Line::Sdata, level_of(bits, 0))?;
            wire.hold_constant(bus.half_cycle);
            self.sclk.drive(Line::Sclk, PinState::High)?;
            wire.hold_constant(bus.half_cycle);
            bits >>= 1;
        }
        // Both of these times count from the last rise, half a cycle ago.
        if !outgoing.is_last() {
            return Ok(Step::Done(wire.hold_if_blocking(bus.byte_gap - bus.half_cycle)));
        }
        wire.hold_constant(bus.select_hold - bus.half_cycle);
        self.drive_sel(PinState::High)?;
        Ok(Step::Done(wire.hold_if_blocking(bus.select_high)))
    }

    fn idle(&mut self, wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>) -> Result<(), BusError> {
        wire.hold(wire.bus().select_hold);
        // Raise /SEL first, so that the rise of SCLK shifts nothing in.
        let deselected = self.drive_sel(PinState::High);
        wire.hold(wire.bus().select_high);
        let rested = self.sclk.drive(Line::Sclk, PinState::High);
        deselected.and(rested).and(self.rst.idle())
    }

    fn holds_a_line(&self) -> bool {
        self.sel_level == PinState::Low || self.rst.level == PinState::Low
    }

    #[inline(always)]
    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.rst.prepare(restart, wire.bus())
    }
}
