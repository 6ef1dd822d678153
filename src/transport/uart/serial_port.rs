//! The serial input on a port of the operating system.

use core::fmt;
use std::boxed::Box;
use std::io::{ErrorKind, Write};

use embedded_hal::delay::DelayNs;

use super::OpenError;
use super::open::open;
use super::pacer::{Pace, Pacer, Turn};
use crate::model::Accepts;
use crate::model::bus::UartBus;
use crate::transport::{Outgoing, Restart, Step, Transport, Wire};
use crate::{BusError, Line, Parity, UartSettings};

/// A serial port of the operating system, such as a USB-UART, paced so that the module never
/// overruns.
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
    port: Box<dyn serialport::SerialPort>,
    /// The input that reads BUSY, if one does.
    busy: Option<Line>,
    pacer: Pacer,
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
        open::<M>(path, settings).map(Self::new)
    }

    /// Takes a port that is open and set up, with no flow control and a short timeout.
    pub fn new(port: Box<dyn serialport::SerialPort>) -> Self {
        let mut pacer = Pacer::NEW;
        if let (Ok(baud), Ok(parity)) = (port.baud_rate(), port.parity()) {
            let parity = match parity {
                serialport::Parity::None => Parity::None,
                serialport::Parity::Even => Parity::Even,
                serialport::Parity::Odd => Parity::Odd,
            };
            pacer.use_settings(UartSettings::new(baud, parity));
        }
        Self { port, busy: None, pacer }
    }

    /// Reads BUSY on the adapter's CTS input, and sends only while BUSY is low. The pacing stays,
    /// because an adapter reports CTS late.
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

    /// Gives the port back.
    pub fn release(self) -> Box<dyn serialport::SerialPort> {
        self.port
    }

    /// The port's own `flush` could block for ever.
    fn drain(&mut self, then: fn(&mut Pacer) -> Step) -> Result<Step, BusError> {
        match self.port.bytes_to_write() {
            Ok(0) => Ok(then(&mut self.pacer)),
            Ok(_) => Ok(Step::Blocked(Line::Rxd)),
            Err(_) => Err(BusError::Unplugged),
        }
    }

    /// CTS is active low, so BUSY low reads as clear to send.
    fn is_held_off(&mut self) -> Result<bool, BusError> {
        if self.busy.is_none() {
            return Ok(false);
        }
        match self.port.read_clear_to_send() {
            Ok(clear) => Ok(!clear),
            Err(_) if self.port.bytes_to_write().is_ok() => Err(BusError::NoCts),
            Err(_) => Err(BusError::Unplugged),
        }
    }
}

impl Transport for SerialPort {
    type Bus = UartBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if self.pacer.turn == Turn::Flush {
            return self.drain(Pacer::flushed);
        }
        if self.is_held_off()? {
            return Ok(Step::Blocked(Line::Cts));
        }
        match self.port.write(&[outgoing.byte()]).map_err(|error| error.kind()) {
            Ok(0) => Err(BusError::ShortWrite),
            Ok(_) => Ok(self.pacer.written(outgoing, wire.bus())),
            Err(ErrorKind::TimedOut | ErrorKind::WouldBlock | ErrorKind::Interrupted) => {
                Ok(Step::Blocked(Line::Rxd))
            }
            Err(_) => Err(BusError::Unplugged),
        }
    }

    fn prepare(
        &mut self,
        _: Restart,
        _: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.drain(Pacer::recovered)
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
