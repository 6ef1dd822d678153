//! The serial input on a port of the operating system.

use core::fmt;
use std::boxed::Box;

use embedded_hal::delay::DelayNs;

use super::OpenError;
use super::lateness::Lateness;
use super::open::open;
use super::pacer::{Pace, Pacer, Turn};
use super::port::{Port, Queue, WriteTimeout, Written};
use crate::model::Accepts;
use crate::model::bus::UartBus;
use crate::transport::{Outgoing, Restart, Step, Transport, Wire};
use crate::{BusError, Line, Parity, UartSettings};

/// A serial port of the operating system, such as a USB-UART, paced so that the module never
/// overruns.
///
/// An adapter that stalls gives [`BusError::Timeout`] on [`Line::Rxd`]. Dropping the port then
/// discards the unsent byte, and waits at most 0.1 s for the system to close it.
///
/// ```no_run
/// use charvfd::model::Samsung40S203;
/// use charvfd::transport::SerialPort;
/// use charvfd::{HostDelay, Vfd};
///
/// let model = Samsung40S203::new();
/// let mut vfd = Vfd::new(model, SerialPort::open(model, "/dev/ttyUSB0")?, HostDelay::new());
/// vfd.init()?;
/// vfd.print("Hello")?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct SerialPort {
    port: Port,
    /// The input that reads BUSY, if one does.
    busy: Option<Line>,
    pacer: Pacer,
    lateness: Lateness,
}

impl SerialPort {
    /// Opens `path` with the module's factory settings.
    ///
    /// # Errors
    /// The port is missing, in use or forbidden. The message says what to do.
    pub fn open<M: Accepts<UartBus>>(model: M, path: &str) -> Result<Self, OpenError> {
        Self::open_with(model, path, M::BUS.factory)
    }

    /// Opens `path` for a module whose jumpers select `settings`.
    ///
    /// # Errors
    /// As for [`open`](Self::open), and settings that the module's jumpers do not offer.
    pub fn open_with<M: Accepts<UartBus>>(
        _model: M,
        path: &str,
        settings: UartSettings,
    ) -> Result<Self, OpenError> {
        Self::open_for(M::NAME, M::BUS, path, settings)
    }

    /// As [`open_with`](Self::open_with), for the module of that `name` and `bus`.
    pub(crate) fn open_for(
        name: &'static str,
        bus: &UartBus,
        path: &str,
        settings: UartSettings,
    ) -> Result<Self, OpenError> {
        let mut port = Self::new(open(name, bus, path, settings)?);
        port.pacer.use_settings(settings);
        Ok(port)
    }

    /// Takes a port that is open and set up, with no flow control and a short timeout.
    ///
    /// On Windows the timeout must outlast a byte, so there this sets it to 250 ms.
    pub fn new(port: Box<dyn serialport::SerialPort>) -> Self {
        let mut pacer = Pacer::NEW;
        // A pty may report a speed of 0.
        if let (Ok(baud @ 1..), Ok(parity)) = (port.baud_rate(), port.parity()) {
            let parity = match parity {
                serialport::Parity::None => Parity::None,
                serialport::Parity::Even => Parity::Even,
                serialport::Parity::Odd => Parity::Odd,
            };
            pacer.use_settings(UartSettings::new(baud, parity));
        }
        let port = Port::new(port, WriteTimeout::OF_THIS_SYSTEM);
        Self { port, busy: None, pacer, lateness: Lateness::NEW }
    }

    /// Reads BUSY on the adapter's CTS input, and sends only while BUSY is low. Bytes are still
    /// paced by their execution time, because an adapter reports CTS late.
    #[must_use]
    pub fn with_cts_as_busy(mut self) -> Self {
        self.busy = Some(Line::Cts);
        self
    }

    /// Sends at the full speed of the line. The module may lose bytes.
    #[must_use]
    pub fn unpaced(mut self) -> Self {
        self.pacer.pace = Pace::Nothing;
        self
    }

    /// Gives the port back. If it has stalled, closing it may block for 30 s on Linux.
    pub fn release(self) -> Box<dyn serialport::SerialPort> {
        self.port.release()
    }

    /// CTS is active low, so BUSY low reads as clear to send.
    fn is_busy(&mut self) -> Result<bool, BusError> {
        Ok(self.busy.is_some() && !self.port.is_clear_to_send()?)
    }
}

impl Transport for SerialPort {
    type Bus = UartBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if self.pacer.turn == Turn::Write {
            if self.is_busy()? {
                return Ok(Step::Blocked(Line::Cts));
            }
            if self.port.write(outgoing.byte())? == Written::NoRoom {
                return Ok(Step::Blocked(Line::Rxd));
            }
            // Ignore the pacer's step: `lateness` waits for the transmission time in ticks.
            self.pacer.written(outgoing, wire.bus());
            self.lateness.written();
        }
        let byte_time = self.pacer.byte_time(wire.bus());
        Ok(match self.port.queue()? {
            Queue::Waiting => self.lateness.still_queued(byte_time),
            Queue::Drained => self.pacer.flushed_in(self.lateness.drained(byte_time)),
        })
    }

    fn prepare(
        &mut self,
        _: Restart,
        _: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        Ok(match self.port.queue()? {
            Queue::Waiting => Step::Blocked(Line::Rxd),
            Queue::Drained => self.pacer.recovered(),
        })
    }
}

impl fmt::Debug for SerialPort {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("SerialPort")
            .field("name", &self.port.name())
            .finish_non_exhaustive()
    }
}
