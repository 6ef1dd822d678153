//! A connection to a module, and how to open one.

use anyhow::Result;
use charvfd::{BusError, HostVfd, Line};

/// Where a module is: a serial port, GPIO pins, an SPI device or a backpack.
pub struct Endpoint {
    /// The port, chip or device, for messages.
    pub name: String,
    /// Those of BUSY, CTS and the reset lines that are wired.
    pub optional_lines: Vec<Line>,
    /// Advice to append to the message that the device has gone.
    pub advice: &'static str,
    pub connect: Box<Connect>,
}

type Connect = dyn Fn(&mut HostVfd) -> Result<Connection, Refusal>;

/// Why an endpoint did not open.
pub enum Refusal {
    /// Another program holds it, and may soon release it.
    InUse(anyhow::Error),
    Other(anyhow::Error),
}

pub struct Connection {
    /// A second handle on a serial port. Drop it before the display's own: the library knows how to
    /// close a port that has stalled.
    pub watcher: Option<Box<dyn serialport::SerialPort>>,
}

impl Connection {
    /// Notices an unplugged adapter without sending. While a program holds its port, the adapter
    /// would come back under another name.
    pub fn check(&self) -> Result<(), charvfd::Error> {
        match &self.watcher {
            Some(port) if port.bytes_to_write().is_err() => Err(BusError::Unplugged.into()),
            _ => Ok(()),
        }
    }
}
