//! `--port`: a module behind a serial port.

use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use charvfd::model::bus::UartBus;
use charvfd::transport::{OpenError, SerialPort};
use charvfd::{AnyModel, HostVfd, Line, UartSettings};
use embedded_hal::delay::DelayNs;

use super::connection::{Connection, Endpoint, Refusal};
use crate::arguments::{Arguments, Misuse};

pub struct Port {
    path: String,
    settings: UartSettings,
    busy: Option<Line>,
}

impl Port {
    pub fn new(model: AnyModel, path: &str, arguments: &Arguments) -> Result<Self, Misuse> {
        let UartBus { factory, .. } = model.bus().map_err(|missing| {
            Misuse(format!("{missing} for --port: use --gpio for its {} bus", model.buses()[0]))
        })?;
        let baud = arguments.baud.unwrap_or(factory.baud);
        let parity = arguments.parity.map_or(factory.parity, Into::into);
        let (settings, busy) =
            (UartSettings::new(baud, parity), arguments.cts_as_busy.then_some(Line::Cts));
        Ok(Self { path: path.into(), settings, busy })
    }

    fn attach(&self, port: SerialPort, display: &mut HostVfd) -> Result<Connection> {
        let handle = port.release();
        let watcher = handle.try_clone().with_context(|| format!("cannot watch {}", self.path))?;
        let mut port = SerialPort::new(handle);
        if self.busy.is_some() {
            port = port.with_cts_as_busy();
        }
        display.connect(port, Sleep)?;
        Ok(Connection { watcher: Some(watcher) })
    }
}

impl Endpoint for Port {
    fn connect(&self, display: &mut HostVfd) -> Result<Connection, Refusal> {
        let port = display.model().open_port(&self.path, Some(self.settings));
        let port = port.map_err(|error| match error {
            OpenError::InUse { .. } => Refusal::InUse(anyhow!(
                "{} is in use: stop the `vfd pipe`, `vfd bridge` or other program that holds it",
                self.path
            )),
            OpenError::Settings { .. } => Refusal::Other(Misuse(error.to_string()).into()),
            OpenError::Missing { .. } => Refusal::Other(anyhow!("{error}{}", self.advice())),
            _ => Refusal::Other(error.into()),
        })?;
        self.attach(port, display).map_err(Refusal::Other)
    }

    fn name(&self) -> String {
        self.path.clone()
    }

    fn optional_lines(&self) -> Vec<Line> {
        self.busy.into_iter().collect()
    }

    fn advice(&self) -> &'static str {
        if cfg!(target_os = "linux") && !self.path.starts_with("/dev/serial/") {
            return ". Its number may change, but its name in /dev/serial/by-id does not";
        }
        ""
    }
}

/// A port's waits are long enough to sleep through. `HostDelay` would spin for most of each byte.
struct Sleep;

impl DelayNs for Sleep {
    fn delay_ns(&mut self, nanos: u32) {
        thread::sleep(Duration::from_nanos(nanos.into()));
    }
}
