//! Four data lines behind a PCF8574 on I2C.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;

use super::nibbles::{WakeUp, nibbles_of};
use super::{BackpackWiring, LONGEST_WAIT, write_bytes};
use crate::model::bus::Hd44780Bus;
use crate::transport::{Outgoing, Restart, Step, Transport, Waiting, Wire, kind};
use crate::{BusError, Frame, Nanos, Register};

/// An HD44780 type behind a PCF8574 "backpack". The I2C bus may be shared.
///
/// Each byte on the bus outlasts all of the module's set-up and pulse times. A character takes four
/// of them, and a frame is one write of at most 70, so the HAL must take a write of that length.
/// `NbVfd` writes one character at a time.
#[derive(Debug)]
pub struct Backpack<Bus, Kind = kind::Hal> {
    i2c: Bus,
    address: u8,
    port: Port,
    kind: PhantomData<Kind>,
}

/// Turns bytes into the levels of the expander's port.
#[derive(Debug)]
struct Port {
    wiring: BackpackWiring,
    /// The register that RS selects at present.
    register: Register,
    /// Whether the preparation under way has taken its first step.
    has_lowered_e: bool,
    wake_up: WakeUp,
}

/// The bytes of one I2C write. Each sets all eight pins.
struct Write {
    bytes: [u8; 4 * Frame::CAPACITY + 2],
    len: u8,
}

impl Write {
    const EMPTY: Self = Self { bytes: [0; 4 * Frame::CAPACITY + 2], len: 0 };

    fn push(&mut self, levels: u8) {
        if let Some(place) = self.bytes.get_mut(usize::from(self.len)) {
            (*place, self.len) = (levels, self.len + 1);
        }
    }

    fn bytes(&self) -> &[u8] {
        self.bytes.get(..self.len.into()).unwrap_or_default()
    }
}

impl Port {
    fn strobe(&mut self, register: Register, nibble: u8, write: &mut Write) {
        let levels = self.wiring.levels(register, nibble);
        // RS must settle before E rises. The data need only be there when it falls.
        if core::mem::replace(&mut self.register, register) != register {
            write.push(levels);
        }
        write.push(levels | self.wiring.e);
        write.push(levels);
    }

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        waiting: Waiting,
        write: &mut Write,
    ) -> Result<Step, BusError> {
        write_bytes(outgoing, waiting, |outgoing| {
            for nibble in nibbles_of(outgoing) {
                self.strobe(outgoing.register(), nibble, write);
            }
            Ok(())
        })
    }

    fn idle(&mut self) {
        (self.has_lowered_e, self.wake_up) = (false, WakeUp::START);
    }

    /// `found` holds the port's levels, which are read before the first step.
    fn prepare(&mut self, restart: Restart, [found]: [u8; 1], write: &mut Write) -> Step {
        let nibble = if self.has_lowered_e { self.wake_up.advance(restart) } else { None };
        let step = match nibble {
            Some((nibble, step)) => {
                self.strobe(Register::Instruction, nibble, write);
                step
            }
            None if restart == Restart::Cold => Step::Pending(self.lower_e(found, write)),
            None => Step::Done(self.lower_e(found, write)),
        };
        self.has_lowered_e = matches!(step, Step::Pending(_));
        step
    }

    /// All pins are high after power-on, and a write that broke off may have left E high. So E
    /// falls first, alone. That may complete any byte, so it returns the time to wait.
    fn lower_e(&mut self, found: u8, write: &mut Write) -> Nanos {
        write.push(found & !self.wiring.e);
        write.push(0);
        self.register = Register::Instruction;
        if found & self.wiring.e == 0 { Nanos::ZERO } else { LONGEST_WAIT }
    }
}

impl<Bus: I2c> Backpack<Bus> {
    /// Takes the bus and the backpack's 7-bit address. With no jumper bridged that is 27h, or 3Fh
    /// for a PCF8574A.
    pub const fn new(i2c: Bus, address: u8) -> Self {
        Self::of(i2c, address)
    }
}

impl<Bus, Kind> Backpack<Bus, Kind> {
    const fn of(i2c: Bus, address: u8) -> Self {
        let (wiring, register) = (BackpackWiring::COMMON, Register::Instruction);
        let port = Port { wiring, register, has_lowered_e: false, wake_up: WakeUp::START };
        Self { i2c, address, port, kind: PhantomData }
    }

    /// Names a wiring other than [`BackpackWiring::COMMON`].
    #[must_use]
    pub const fn with_wiring(mut self, wiring: BackpackWiring) -> Self {
        self.port.wiring = wiring;
        self
    }

    /// Gives the bus back.
    pub fn release(self) -> Bus {
        self.i2c
    }
}

impl<Bus: I2c> Transport for Backpack<Bus> {
    type Bus = Hd44780Bus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, Hd44780Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let mut write = Write::EMPTY;
        let step = self.port.send(outgoing, wire.waiting, &mut write)?;
        self.i2c.write(self.address, write.bytes()).map_err(BusError::of_i2c).map(|()| step)
    }

    fn idle(&mut self, _: &mut Wire<'_, Hd44780Bus, impl DelayNs>) -> Result<(), BusError> {
        self.port.idle();
        Ok(())
    }

    fn prepare(
        &mut self,
        restart: Restart,
        _: &mut Wire<'_, Hd44780Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let (mut found, mut write) = ([0], Write::EMPTY);
        if !self.port.has_lowered_e {
            self.i2c.read(self.address, &mut found).map_err(BusError::of_i2c)?;
        }
        let step = self.port.prepare(restart, found, &mut write);
        self.i2c.write(self.address, write.bytes()).map_err(BusError::of_i2c).map(|()| step)
    }
}

#[cfg(feature = "async")]
impl<Bus: embedded_hal_async::i2c::I2c> Backpack<Bus, kind::Async> {
    /// As [`new`](Backpack::new), for an async bus.
    pub const fn new_async(i2c: Bus, address: u8) -> Self {
        Self::of(i2c, address)
    }
}

#[cfg(feature = "async")]
impl<Bus: embedded_hal_async::i2c::I2c> crate::transport::asynchronous::AsyncTransport
    for Backpack<Bus, kind::Async>
{
    type Bus = Hd44780Bus;

    async fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        _: &mut Wire<'_, Hd44780Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let mut write = Write::EMPTY;
        // Other tasks run during the write, so it may hold the whole frame.
        let step = self.port.send(outgoing, Waiting::Blocks, &mut write)?;
        self.i2c.write(self.address, write.bytes()).await.map_err(BusError::of_i2c).map(|()| step)
    }

    fn idle(&mut self, _: &mut Wire<'_, Hd44780Bus, impl DelayNs>) -> Result<(), BusError> {
        self.port.idle();
        Ok(())
    }

    async fn prepare(
        &mut self,
        restart: Restart,
        _: &mut Wire<'_, Hd44780Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let (mut found, mut write) = ([0], Write::EMPTY);
        if !self.port.has_lowered_e {
            self.i2c.read(self.address, &mut found).await.map_err(BusError::of_i2c)?;
        }
        let step = self.port.prepare(restart, found, &mut write);
        self.i2c.write(self.address, write.bytes()).await.map_err(BusError::of_i2c).map(|()| step)
    }
}
