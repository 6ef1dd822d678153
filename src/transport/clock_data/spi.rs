//! The clock-and-data bus on an SPI bus.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::SpiBus;

use super::reset::ResetLine;
use crate::model::bus::ClockDataBus;
use crate::transport::{NoPin, OptionalOutput, Outgoing, Restart, Step, Transport, Wire, kind};
use crate::{BusError, Nanos};

/// The clock-and-data bus on an SPI peripheral, in I/O mode 1.
///
/// Set the peripheral to the model's `SPI_MODE`, at most `SPI_MAX_HZ`, most significant bit first.
/// **Some HALs round a rate up**: ask rp2040-hal for 24,000 Hz, and on any HAL check the rate that
/// you receive.
///
/// The module has no chip select, so the bus cannot be shared. After a transfer that broke off, the
/// next call pulses RESET. Before you leave that unwired, read "A slipped bit" in the manual's page
/// `docs/modules/20t201da2.md`.
#[derive(Debug)]
pub struct ClockDataSpi<Spi, Reset = NoPin, Kind = kind::Hal> {
    spi: Spi,
    reset: ResetLine<Reset>,
    kind: PhantomData<Kind>,
}

impl<Spi: SpiBus, Reset: OptionalOutput> ClockDataSpi<Spi, Reset> {
    /// Takes the bus, and RESET or [`NoPin`].
    pub const fn new(spi: Spi, reset: Reset) -> Self {
        Self { spi, reset: ResetLine::new(reset), kind: PhantomData }
    }
}

impl<Spi, Reset: OptionalOutput, Kind> ClockDataSpi<Spi, Reset, Kind> {
    /// Gives the bus and RESET back.
    pub fn release(self) -> (Spi, Reset) {
        (self.spi, self.reset.pin)
    }

    /// The quarter period is for a peripheral whose `flush` returns before the last bit has ended.
    fn after_byte(&mut self, bus: &ClockDataBus) -> Step {
        self.reset.rule_out_slip();
        Step::Done(bus.byte_gap + Nanos::new(bus.period.get() / 4))
    }

    fn go_idle(&mut self, wire: &mut Wire<'_, ClockDataBus, impl DelayNs>) -> Result<(), BusError> {
        // Let any reset pulse in progress reach its minimum width.
        wire.hold(wire.bus().period);
        self.reset.idle()
    }

    fn reset(&mut self, restart: Restart, bus: &ClockDataBus) -> Result<Step, BusError> {
        // A byte whose transfer failed may have gone out all the same.
        Ok(self.reset.pulse(restart, bus)?.unwrap_or(Step::Done(bus.byte_gap)))
    }
}

impl<Spi: SpiBus, Reset: OptionalOutput> Transport for ClockDataSpi<Spi, Reset> {
    type Bus = ClockDataBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.reset.suspect_slip();
        self.spi.write(&[outgoing.byte()]).map_err(BusError::of_spi)?;
        self.spi.flush().map_err(BusError::of_spi)?;
        Ok(self.after_byte(wire.bus()))
    }

    fn idle(&mut self, wire: &mut Wire<'_, ClockDataBus, impl DelayNs>) -> Result<(), BusError> {
        self.go_idle(wire)
    }

    fn holds_a_line(&self) -> bool {
        self.reset.is_pulsing()
    }

    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.spi.flush().map_err(BusError::of_spi)?;
        self.reset(restart, wire.bus())
    }
}

#[cfg(feature = "async")]
impl<Spi, Reset> ClockDataSpi<Spi, Reset, kind::Async>
where
    Spi: embedded_hal_async::spi::SpiBus,
    Reset: OptionalOutput,
{
    /// Takes an async bus, and RESET or [`NoPin`].
    pub const fn new_async(spi: Spi, reset: Reset) -> Self {
        Self { spi, reset: ResetLine::new(reset), kind: PhantomData }
    }
}

#[cfg(feature = "async")]
impl<Spi, Reset> crate::transport::asynchronous::AsyncTransport
    for ClockDataSpi<Spi, Reset, kind::Async>
where
    Spi: embedded_hal_async::spi::SpiBus,
    Reset: OptionalOutput,
{
    type Bus = ClockDataBus;

    async fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.reset.suspect_slip();
        self.spi.write(&[outgoing.byte()]).await.map_err(BusError::of_spi)?;
        self.spi.flush().await.map_err(BusError::of_spi)?;
        Ok(self.after_byte(wire.bus()))
    }

    fn idle(&mut self, wire: &mut Wire<'_, ClockDataBus, impl DelayNs>) -> Result<(), BusError> {
        self.go_idle(wire)
    }

    fn holds_a_line(&self) -> bool {
        self.reset.is_pulsing()
    }

    async fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.spi.flush().await.map_err(BusError::of_spi)?;
        self.reset(restart, wire.bus())
    }
}
