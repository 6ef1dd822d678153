//! The 3-wire bus on an SPI device.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;
use embedded_hal::spi::{Operation, SpiDevice};

use super::ResetLine;
use crate::model::bus::ThreeWireBus;
use crate::transport::{NoPin, OptionalOutput, Outgoing, Restart, Step, Transport, Wire, kind};
use crate::{BusError, Frame};

/// The 3-wire bus on an SPI device whose chip select is /SEL. The bus may be shared.
///
/// Set the peripheral to the model's `SPI_MODE`, at most `SPI_MAX_HZ`, most significant bit first.
/// **Some HALs round a rate up**: ask those for half of `SPI_MAX_HZ`, and on any HAL check the rate
/// that you receive.
///
/// Each frame is one transaction with delays between its bytes, so the device **must support
/// [`Operation::DelayNs`]**. Linux spidev does; the `new_no_delay` devices of embedded-hal-bus
/// panic on it.
///
/// Some controllers, such as the Raspberry Pi 5's, raise the clock to its idle level only within
/// their first transfer with bytes, and the module takes that rise as a bit. So the transport's
/// first frame is a write command with no data, which is harmless with or without that bit.
#[derive(Debug)]
pub struct ThreeWireSpi<Spi, Rst = NoPin, Kind = kind::Hal> {
    spi: Spi,
    rst: ResetLine<Rst>,
    sclk: IdleClock,
    kind: PhantomData<Kind>,
}

/// The level of SCLK between transactions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum IdleClock {
    /// No byte has been sent yet.
    MaybeLow,
    High,
}

impl<Spi: SpiDevice, Rst: OptionalOutput> ThreeWireSpi<Spi, Rst> {
    /// Takes the device, and /RST or [`NoPin`].
    pub const fn new(spi: Spi, rst: Rst) -> Self {
        Self { spi, rst: ResetLine::new(rst), sclk: IdleClock::MaybeLow, kind: PhantomData }
    }
}

impl<Spi, Rst, Kind> ThreeWireSpi<Spi, Rst, Kind> {
    /// Gives the device and /RST back.
    pub fn release(self) -> (Spi, Rst) {
        (self.spi, self.rst.pin)
    }
}

/// A frame as the steps of one transaction.
struct Transaction {
    reversed: [[u8; 1]; Frame::CAPACITY],
    len: usize,
}

impl Transaction {
    fn of(frame: &Frame) -> Self {
        let reversed = core::array::from_fn(|index| [frame.byte(index).reverse_bits()]);
        Self { reversed, len: frame.len() }
    }

    /// An array of operations, and how many of them are in use.
    fn operations(
        &self,
        wire: &Wire<'_, ThreeWireBus, impl DelayNs>,
    ) -> ([Operation<'_, u8>; 2 * Frame::CAPACITY + 1], usize) {
        let (bus, last) = (wire.bus(), 2 * self.len);
        let operations = core::array::from_fn(|index| match self.reversed.get(index / 2) {
            Some(byte) if index % 2 == 1 => Operation::Write(byte),
            _ if index == 0 => wire.spi_pause(bus.select_setup),
            _ if index == last => wire.spi_pause(bus.select_hold),
            _ => wire.spi_pause(bus.byte_gap),
        });
        (operations, last + 1)
    }
}

/// A transaction that broke off may have left /SEL low. An empty one raises it.
fn deselect(wire: &Wire<'_, ThreeWireBus, impl DelayNs>) -> [Operation<'static, u8>; 1] {
    [wire.spi_pause(wire.bus().select_hold)]
}

/// A frame of one byte, whose bits are already reversed.
fn lone_byte<'a>(
    byte: &'a [u8; 1],
    wire: &Wire<'_, ThreeWireBus, impl DelayNs>,
) -> [Operation<'a, u8>; 3] {
    let bus = wire.bus();
    [wire.spi_pause(bus.select_setup), Operation::Write(byte), wire.spi_pause(bus.select_hold)]
}

impl<Spi: SpiDevice, Rst: OptionalOutput> Transport for ThreeWireSpi<Spi, Rst> {
    type Bus = ThreeWireBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let transaction = Transaction::of(outgoing.frame());
        let (mut operations, count) = transaction.operations(wire);
        let operations = operations.get_mut(..count).unwrap_or_default();
        self.spi.transaction(operations).map_err(BusError::of_spi)?;
        Ok(Step::FrameDone(wire.bus().select_high))
    }

    fn idle(&mut self, wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>) -> Result<(), BusError> {
        wire.hold(wire.bus().select_hold);
        self.rst.idle()
    }

    fn holds_a_line(&self) -> bool {
        self.rst.level == PinState::Low
    }

    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if self.rst.level == PinState::High {
            self.spi.transaction(&mut deselect(wire)).map_err(BusError::of_spi)?;
        }
        if self.sclk == IdleClock::MaybeLow {
            wire.hold(wire.bus().select_high);
            let byte = [wire.bus().harmless_command.reverse_bits()];
            self.spi.transaction(&mut lone_byte(&byte, wire)).map_err(BusError::of_spi)?;
            self.sclk = IdleClock::High;
        }
        self.rst.prepare(restart, wire.bus())
    }
}

#[cfg(feature = "async")]
impl<Spi, Rst> ThreeWireSpi<Spi, Rst, kind::Async>
where
    Spi: embedded_hal_async::spi::SpiDevice,
    Rst: OptionalOutput,
{
    /// Takes an async device, and /RST or [`NoPin`].
    pub const fn new_async(spi: Spi, rst: Rst) -> Self {
        Self { spi, rst: ResetLine::new(rst), sclk: IdleClock::MaybeLow, kind: PhantomData }
    }
}

#[cfg(feature = "async")]
impl<Spi, Rst> crate::transport::asynchronous::AsyncTransport
    for ThreeWireSpi<Spi, Rst, kind::Async>
where
    Spi: embedded_hal_async::spi::SpiDevice,
    Rst: OptionalOutput,
{
    type Bus = ThreeWireBus;

    const LINE: crate::Line = crate::Line::Sdata;

    async fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let transaction = Transaction::of(outgoing.frame());
        let (mut operations, count) = transaction.operations(wire);
        let operations = operations.get_mut(..count).unwrap_or_default();
        self.spi.transaction(operations).await.map_err(BusError::of_spi)?;
        Ok(Step::FrameDone(wire.bus().select_high))
    }

    fn idle(&mut self, wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>) -> Result<(), BusError> {
        wire.hold(wire.bus().select_hold);
        self.rst.idle()
    }

    fn holds_a_line(&self) -> bool {
        self.rst.level == PinState::Low
    }

    async fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, ThreeWireBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if self.rst.level == PinState::High {
            self.spi.transaction(&mut deselect(wire)).await.map_err(BusError::of_spi)?;
        }
        if self.sclk == IdleClock::MaybeLow {
            wire.hold(wire.bus().select_high);
            let byte = [wire.bus().harmless_command.reverse_bits()];
            self.spi.transaction(&mut lone_byte(&byte, wire)).await.map_err(BusError::of_spi)?;
            self.sclk = IdleClock::High;
        }
        self.rst.prepare(restart, wire.bus())
    }
}
