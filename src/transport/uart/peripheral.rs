//! The serial input on a UART peripheral.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal_nb::serial;

use super::WriteFn;
use super::pacer::{Pace, Pacer, Turn};
use crate::model::bus::UartBus;
use crate::transport::{NoPin, OptionalInput, Outgoing, Restart, Step, Transport, Wire, kind};
use crate::{BusError, Line, UartSettings};

/// The serial input on a UART peripheral, paced so that the module never overruns.
///
/// Set the peripheral to the module's jumpers first. The model's
/// [`UartBus::factory`] has the settings as shipped.
#[derive(Debug)]
pub struct Uart<Tx, Busy = NoPin, Kind = kind::Hal> {
    tx: Tx,
    busy: Busy,
    pacer: Pacer,
    kind: PhantomData<Kind>,
}

impl<Tx: serial::Write> Uart<Tx> {
    /// Takes a writer of embedded-hal-nb.
    pub const fn new(tx: Tx) -> Self {
        Self::with_writer(tx)
    }
}

impl<F: FnMut(u8) -> nb::Result<(), E>, E> Uart<WriteFn<F>> {
    /// Takes a function that writes one byte, for a UART that has none of the traits.
    ///
    /// The function may block, or give `WouldBlock` while the UART is full. The byte must start at
    /// once on an idle line, because the transport times it from here. For the same reason, call
    /// [`with_settings`](Self::with_settings) if the module's jumpers are not as shipped.
    ///
    /// ```
    /// use charvfd::transport::Uart;
    ///
    /// # struct Serial;
    /// # impl Serial { fn write(&mut self, _: u16) -> nb::Result<(), ()> { Ok(()) } }
    /// # let mut nine_bit_serial = Serial;
    /// let uart = Uart::from_fn(|byte| nine_bit_serial.write(byte.into()));
    /// ```
    pub const fn from_fn(write: F) -> Self {
        Self::with_writer(WriteFn(write))
    }
}

#[cfg(feature = "embedded-io")]
impl<Tx: embedded_io::Write> Uart<Tx, NoPin, kind::Io> {
    /// Takes a writer of embedded-io. Its calls block, so any timeout must come from the writer.
    pub const fn new_io(tx: Tx) -> Self {
        Self::with_writer(tx)
    }
}

#[cfg(feature = "embedded-io-async")]
impl<Tx: embedded_io_async::Write> Uart<Tx, NoPin, kind::Async> {
    /// Takes a writer of embedded-io-async.
    pub const fn new_async(tx: Tx) -> Self {
        Self::with_writer(tx)
    }
}

impl<Tx, Kind> Uart<Tx, NoPin, Kind> {
    const fn with_writer(tx: Tx) -> Self {
        Self { tx, busy: NoPin, pacer: Pacer::NEW, kind: PhantomData }
    }

    /// Waits for BUSY instead of the longest execution time. A module that leaves BUSY low in
    /// serial mode is still paced, and so is one whose pin is left out.
    pub fn with_busy<Busy: OptionalInput>(mut self, busy: Busy) -> Uart<Tx, Busy, Kind> {
        if busy.is_wired() && self.pacer.pace == Pace::ExecutionTime {
            self.pacer.pace = Pace::BusyPin;
        }
        Uart { tx: self.tx, busy, pacer: self.pacer, kind: PhantomData }
    }
}

impl<Tx, Busy: OptionalInput, Kind> Uart<Tx, Busy, Kind> {
    /// Tells the transport the peripheral's settings, if they are not the factory's. It then knows
    /// how long a byte is on the wire, even if the peripheral's `flush` returns before the stop bit.
    #[must_use]
    pub fn with_settings(mut self, settings: UartSettings) -> Self {
        self.pacer.use_settings(settings);
        self
    }

    /// Sends at the full speed of the line. The module may lose bytes.
    #[must_use]
    pub fn unpaced(mut self) -> Self {
        self.pacer.pace = Pace::Nothing;
        self
    }

    /// Gives back the writer, and BUSY or [`NoPin`].
    pub fn release(self) -> (Tx, Busy) {
        (self.tx, self.busy)
    }

    fn waits_for_busy(&mut self) -> Result<bool, BusError> {
        Ok(self.pacer.turn == Turn::Write && self.busy.reads_high(Line::Busy)?)
    }

    /// Gives the step that follows a write of embedded-io, which took `count` bytes.
    #[cfg(feature = "embedded-io")]
    fn after_write(
        &mut self,
        count: usize,
        outgoing: Outgoing<'_>,
        bus: &UartBus,
    ) -> Result<Step, BusError> {
        if count == 0 { Err(BusError::ShortWrite) } else { Ok(self.pacer.written(outgoing, bus)) }
    }
}

/// Returns the step from `then` on success, and asks the driver to retry on `WouldBlock`.
fn unless_blocked<E>(
    result: nb::Result<(), E>,
    then: impl FnOnce() -> Step,
) -> Result<Step, BusError> {
    match result {
        Ok(()) => Ok(then()),
        Err(nb::Error::WouldBlock) => Ok(Step::Blocked(Line::Rxd)),
        Err(nb::Error::Other(_)) => Err(BusError::Uart),
    }
}

impl<Tx: serial::Write, Busy: OptionalInput> Transport for Uart<Tx, Busy> {
    type Bus = UartBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if self.waits_for_busy()? {
            return Ok(Step::Blocked(Line::Busy));
        }
        match self.pacer.turn {
            Turn::Write => unless_blocked(self.tx.write(outgoing.byte()), || {
                self.pacer.written(outgoing, wire.bus())
            }),
            Turn::Flush => unless_blocked(self.tx.flush(), || self.pacer.flushed()),
        }
    }

    fn prepare(
        &mut self,
        _: Restart,
        _: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        match self.pacer.turn {
            // No byte is under way, and some HALs never finish a flush before their first byte.
            Turn::Write => Ok(self.pacer.recovered()),
            Turn::Flush => unless_blocked(self.tx.flush(), || self.pacer.recovered()),
        }
    }
}

#[cfg(feature = "embedded-io")]
impl<Tx: embedded_io::Write, Busy: OptionalInput> Transport for Uart<Tx, Busy, kind::Io> {
    type Bus = UartBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if self.waits_for_busy()? {
            return Ok(Step::Blocked(Line::Busy));
        }
        if self.pacer.turn == Turn::Flush {
            self.tx.flush().map_err(|_| BusError::Uart)?;
            return Ok(self.pacer.flushed());
        }
        let count = self.tx.write(&[outgoing.byte()]).map_err(|_| BusError::Uart)?;
        self.after_write(count, outgoing, wire.bus())
    }

    fn prepare(
        &mut self,
        _: Restart,
        _: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if self.pacer.turn == Turn::Flush {
            self.tx.flush().map_err(|_| BusError::Uart)?;
        }
        Ok(self.pacer.recovered())
    }
}

#[cfg(feature = "embedded-io-async")]
impl<Tx, Busy> crate::transport::asynchronous::AsyncTransport for Uart<Tx, Busy, kind::Async>
where
    Tx: embedded_io_async::Write,
    Busy: OptionalInput,
{
    type Bus = UartBus;

    const LINE: Line = Line::Rxd;

    async fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if self.waits_for_busy()? {
            return Ok(Step::Blocked(Line::Busy));
        }
        if self.pacer.turn == Turn::Flush {
            self.tx.flush().await.map_err(|_| BusError::Uart)?;
            return Ok(self.pacer.flushed());
        }
        let count = self.tx.write(&[outgoing.byte()]).await.map_err(|_| BusError::Uart)?;
        self.after_write(count, outgoing, wire.bus())
    }

    async fn prepare(
        &mut self,
        _: Restart,
        _: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        // A write whose future was dropped may have left its byte in a buffer, so always flush.
        self.tx.flush().await.map_err(|_| BusError::Uart)?;
        Ok(self.pacer.recovered())
    }
}
