//! The serial form on GPIO.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::write_bytes;
use crate::model::bus::Hd44780SerialBus;
use crate::transport::pins::level_of;
use crate::transport::pins::sealed::Output;
use crate::transport::{Outgoing, Step, Transport, Wire};
use crate::{BusError, Line};

/// The pins of [`Hd44780Serial`].
#[derive(Debug)]
pub struct Hd44780SerialPins<Sel, Sclk, Sdata> {
    /// /STB. Configure it to start high.
    pub sel: Sel,
    /// The clock, SCK.
    pub sclk: Sclk,
    /// The data, SI or SI/SO.
    pub sdata: Sdata,
}

/// The serial bus of an HD44780 type on GPIO.
#[derive(Debug)]
pub struct Hd44780Serial<Sel, Sclk, Sdata> {
    pins: Hd44780SerialPins<Sel, Sclk, Sdata>,
}

impl<Sel: OutputPin, Sclk: OutputPin, Sdata: OutputPin> Hd44780Serial<Sel, Sclk, Sdata> {
    /// Takes the pins, and does not touch them yet.
    pub const fn new(pins: Hd44780SerialPins<Sel, Sclk, Sdata>) -> Self {
        Self { pins }
    }

    /// Gives the pins back.
    pub fn release(self) -> Hd44780SerialPins<Sel, Sclk, Sdata> {
        self.pins
    }
}

impl<Sel: OutputPin, Sclk: OutputPin, Sdata: OutputPin> Transport
    for Hd44780Serial<Sel, Sclk, Sdata>
{
    type Bus = Hd44780SerialBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, Hd44780SerialBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let (pins, bus) = (&mut self.pins, wire.bus());
        write_bytes(outgoing, wire.waiting, |outgoing| {
            pins.sel.drive(Line::Sel, PinState::Low)?;
            wire.hold_constant(bus.select_setup);
            let mut bits = u16::from_be_bytes(outgoing.frame.serial_pair(outgoing.index));
            for _ in 0..16_u8 {
                pins.sclk.drive(Line::Sclk, PinState::Low)?;
                pins.sdata.drive(Line::Sdata, level_of(bits.to_be_bytes()[0], 7))?;
                wire.hold_constant(bus.half_cycle);
                pins.sclk.drive(Line::Sclk, PinState::High)?;
                wire.hold_constant(bus.half_cycle);
                bits <<= 1;
            }
            wire.hold_constant(bus.select_hold - bus.half_cycle);
            pins.sel.drive(Line::Sel, PinState::High)?;
            wire.hold_constant(bus.select_high);
            Ok(())
        })
    }

    fn idle(
        &mut self,
        wire: &mut Wire<'_, Hd44780SerialBus, impl DelayNs>,
    ) -> Result<(), BusError> {
        wire.hold(wire.bus().select_hold);
        // Raise /STB first, so that the rise of SCLK shifts nothing in.
        let deselected = self.pins.sel.drive(Line::Sel, PinState::High);
        wire.hold(wire.bus().select_high);
        deselected.and(self.pins.sclk.drive(Line::Sclk, PinState::High))
    }
}
