//! The serial form on an SPI device.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{Operation, SpiDevice};

use super::{LONGEST_WAIT, write_bytes};
use crate::BusError;
use crate::model::bus::Hd44780SerialBus;
use crate::transport::{Outgoing, Restart, Step, Transport, Wire, kind};

/// The strobes before the first frame. The empty one raises a /STB that a broken transaction has
/// left low, which may complete any byte. The other holds no start byte, so the module ignores it
/// even with a stray bit: some controllers, such as the Raspberry Pi 5's, raise the clock only
/// within their first transfer.
const OPENING: [&[u8]; 2] = [&[], &[0x00]];

/// The serial bus of an HD44780 type on an SPI device whose chip select is /STB. The bus may be
/// shared.
///
/// Set the peripheral to the model's `SPI_MODE`, at most `SPI_MAX_HZ`, most significant bit first.
/// Each byte is one transaction with delays in it, so the device **must support
/// [`Operation::DelayNs`]**. Linux spidev does; the `new_no_delay` devices of embedded-hal-bus
/// panic on it.
#[derive(Debug)]
pub struct Hd44780Spi<Spi, Kind = kind::Hal> {
    spi: Spi,
    kind: PhantomData<Kind>,
}

impl<Spi: SpiDevice> Hd44780Spi<Spi> {
    /// Takes the device.
    pub const fn new(spi: Spi) -> Self {
        Self { spi, kind: PhantomData }
    }
}

impl<Spi, Kind> Hd44780Spi<Spi, Kind> {
    /// Gives the device back.
    pub fn release(self) -> Spi {
        self.spi
    }
}

/// One low period of /STB.
fn strobe<'a>(
    bytes: &'a [u8],
    wire: &Wire<'_, Hd44780SerialBus, impl DelayNs>,
) -> [Operation<'a, u8>; 3] {
    let bus = wire.bus();
    let setup = || wire.spi_pause(bus.select_setup);
    // Some HALs refuse an empty write, and some hang in a delay of zero.
    let middle = if bytes.is_empty() { setup() } else { Operation::Write(bytes) };
    [setup(), middle, wire.spi_pause(bus.select_hold)]
}

impl<Spi: SpiDevice> Transport for Hd44780Spi<Spi> {
    type Bus = Hd44780SerialBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, Hd44780SerialBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        write_bytes(outgoing, wire.waiting, |outgoing| {
            let pair = outgoing.frame.serial_pair(outgoing.index);
            self.spi.transaction(&mut strobe(&pair, wire)).map_err(BusError::of_spi)?;
            wire.hold(wire.bus().select_high);
            Ok(())
        })
    }

    fn prepare(
        &mut self,
        _: Restart,
        wire: &mut Wire<'_, Hd44780SerialBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        for bytes in OPENING {
            self.spi.transaction(&mut strobe(bytes, wire)).map_err(BusError::of_spi)?;
            wire.hold(wire.bus().select_high);
        }
        Ok(Step::Done(LONGEST_WAIT))
    }
}

#[cfg(feature = "async")]
impl<Spi: embedded_hal_async::spi::SpiDevice> Hd44780Spi<Spi, kind::Async> {
    /// Takes an async device.
    pub const fn new_async(spi: Spi) -> Self {
        Self { spi, kind: PhantomData }
    }
}

#[cfg(feature = "async")]
impl<Spi: embedded_hal_async::spi::SpiDevice> crate::transport::asynchronous::AsyncTransport
    for Hd44780Spi<Spi, kind::Async>
{
    type Bus = Hd44780SerialBus;

    const LINE: crate::Line = crate::Line::Sdata;

    async fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, Hd44780SerialBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let pair = outgoing.frame.serial_pair(outgoing.index);
        self.spi.transaction(&mut strobe(&pair, wire)).await.map_err(BusError::of_spi)?;
        wire.hold(wire.bus().select_high);
        Ok(Step::Done(outgoing.frame().execution()))
    }

    async fn prepare(
        &mut self,
        _: Restart,
        wire: &mut Wire<'_, Hd44780SerialBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        for bytes in OPENING {
            self.spi.transaction(&mut strobe(bytes, wire)).await.map_err(BusError::of_spi)?;
            wire.hold(wire.bus().select_high);
        }
        Ok(Step::Done(LONGEST_WAIT))
    }
}
