//! RS, E, and four or eight data lines on GPIO.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::nibbles::{WakeUp, nibbles_of};
use super::{NibbleBus, write_bytes};
use crate::model::bus::Hd44780Bus;
use crate::transport::pins::sealed::Output;
use crate::transport::{DataBus, NoPin, OptionalOutput, Outgoing, Restart, Step, Transport, Wire};
use crate::{BusError, Line, Nanos, Register};

/// Function Set.
const EIGHT_LINES_TWO_ROWS: u8 = 0x38;

/// The pins of [`FourBit`] and [`EightBit`].
#[derive(Debug)]
pub struct Hd44780Pins<Rs, E, Data, Rw = NoPin> {
    /// The register select.
    pub rs: Rs,
    /// R/W, which is held low, or [`NoPin`] if it is tied to ground. Do not leave it open.
    pub rw: Rw,
    /// The strobe. Configure it to start low.
    pub e: E,
    /// D4 to D7 as a [`NibbleBus`], or D0 to D7 as a [`DataBus`].
    pub data: Data,
}

impl<Rs: OutputPin, E: OutputPin, Data, Rw: OptionalOutput> Hd44780Pins<Rs, E, Data, Rw> {
    #[inline(always)]
    fn select(
        &mut self,
        register: Register,
        wire: &mut Wire<'_, Hd44780Bus, impl DelayNs>,
    ) -> Result<(), BusError> {
        self.rs.drive(Line::Rs, PinState::from(register == Register::Data))?;
        wire.hold_constant(wire.bus().setup);
        Ok(())
    }

    #[inline(always)]
    fn strobe(&mut self, wire: &mut Wire<'_, Hd44780Bus, impl DelayNs>) -> Result<(), BusError> {
        self.e.drive(Line::E, PinState::High)?;
        wire.hold_constant(wire.bus().pulse);
        self.e.drive(Line::E, PinState::Low)?;
        wire.hold_constant(wire.bus().gap);
        Ok(())
    }

    fn idle(&mut self, wire: &mut Wire<'_, Hd44780Bus, impl DelayNs>) -> Result<(), BusError> {
        wire.hold(wire.bus().pulse);
        // R/W stays as it is until E is low, so that a strobe under way cannot become a write.
        self.e.drive(Line::E, PinState::Low)?;
        wire.hold(wire.bus().gap);
        self.rw.drive(Line::Rw, PinState::Low)
    }
}

/// An HD44780 type on RS, E and D4 to D7. Leave D0 to D3 open.
///
/// ```
/// use charvfd::model::FutabaM202MD15;
/// use charvfd::transport::{FourBit, Hd44780Pins, NoPin};
/// use charvfd::{Error, Vfd};
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
///
/// fn start<P: OutputPin>(rs: P, e: P, data: [P; 4], delay: impl DelayNs) -> Result<(), Error> {
///     let bus = FourBit::new(Hd44780Pins { rs, rw: NoPin, e, data });
///     Vfd::new(FutabaM202MD15::new(), bus, delay).init()
/// }
/// ```
#[derive(Debug)]
pub struct FourBit<Rs, E, Data, Rw = NoPin> {
    pins: Hd44780Pins<Rs, E, Data, Rw>,
    wake_up: WakeUp,
}

impl<Rs: OutputPin, E: OutputPin, Data: NibbleBus, Rw: OptionalOutput> FourBit<Rs, E, Data, Rw> {
    /// Takes the pins, and does not touch them yet.
    pub const fn new(pins: Hd44780Pins<Rs, E, Data, Rw>) -> Self {
        Self { pins, wake_up: WakeUp::START }
    }

    /// Gives the pins back.
    pub fn release(self) -> Hd44780Pins<Rs, E, Data, Rw> {
        self.pins
    }
}

impl<Rs: OutputPin, E: OutputPin, Data: NibbleBus, Rw: OptionalOutput> Transport
    for FourBit<Rs, E, Data, Rw>
{
    type Bus = Hd44780Bus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, Hd44780Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        write_bytes(outgoing, wire.waiting, |outgoing| {
            self.pins.select(outgoing.register(), wire)?;
            let [high, low] = nibbles_of(outgoing);
            self.pins.data.put(high)?;
            self.pins.strobe(wire)?;
            self.pins.data.put(low)?;
            self.pins.strobe(wire)
        })
    }

    fn idle(&mut self, wire: &mut Wire<'_, Hd44780Bus, impl DelayNs>) -> Result<(), BusError> {
        self.wake_up = WakeUp::START;
        self.pins.idle(wire)
    }

    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, Hd44780Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let Some((nibble, step)) = self.wake_up.advance(restart) else {
            return Ok(Step::Done(Nanos::ZERO));
        };
        self.pins.select(Register::Instruction, wire)?;
        self.pins.data.put(nibble)?;
        self.pins.strobe(wire).map(|()| step)
    }
}

/// An HD44780 type on RS, E and D0 to D7.
#[derive(Debug)]
pub struct EightBit<Rs, E, Data, Rw = NoPin> {
    pins: Hd44780Pins<Rs, E, Data, Rw>,
    wake_up: WakeUp,
}

impl<Rs: OutputPin, E: OutputPin, Data: DataBus, Rw: OptionalOutput> EightBit<Rs, E, Data, Rw> {
    /// Takes the pins, and does not touch them yet.
    pub const fn new(pins: Hd44780Pins<Rs, E, Data, Rw>) -> Self {
        Self { pins, wake_up: WakeUp::START }
    }

    /// Gives the pins back.
    pub fn release(self) -> Hd44780Pins<Rs, E, Data, Rw> {
        self.pins
    }
}

impl<Rs: OutputPin, E: OutputPin, Data: DataBus, Rw: OptionalOutput> Transport
    for EightBit<Rs, E, Data, Rw>
{
    type Bus = Hd44780Bus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, Hd44780Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        write_bytes(outgoing, wire.waiting, |outgoing| {
            self.pins.select(outgoing.register(), wire)?;
            self.pins.data.put(outgoing.byte())?;
            self.pins.strobe(wire)
        })
    }

    fn idle(&mut self, wire: &mut Wire<'_, Hd44780Bus, impl DelayNs>) -> Result<(), BusError> {
        self.wake_up = WakeUp::START;
        self.pins.idle(wire)
    }

    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, Hd44780Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        // The start-up is that of four data lines, without its last nibble, which selects those.
        let Some((_, step @ Step::Pending(_))) = self.wake_up.advance(restart) else {
            return Ok(Step::Done(Nanos::ZERO));
        };
        self.pins.select(Register::Instruction, wire)?;
        self.pins.data.put(EIGHT_LINES_TWO_ROWS)?;
        self.pins.strobe(wire).map(|()| step)
    }
}
