//! `--port`: a module behind a serial port.

use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use charvfd::model::bus::UartBus;
use charvfd::transport::{OpenError, SerialPort};
use charvfd::{AnyModel, BusKind, HostVfd, Line, UartSettings};
use embedded_hal::delay::DelayNs;

use super::connection::{Connection, Endpoint, Refusal};
use crate::arguments::{Arguments, Misuse};

pub fn endpoint(model: AnyModel, path: &str, arguments: &Arguments) -> Result<Endpoint, Misuse> {
    let UartBus { factory, .. } = model.bus().map_err(|missing| {
        Misuse(match model.buses() {
            [BusKind::Hd44780Serial] => {
                format!(
                    "the {model}'s serial bus has a clock, which --port lacks: use --spi or --gpio"
                )
            }
            buses => format!("{missing} for --port: use --gpio for its {} bus", buses[0]),
        })
    })?;
    let (settings, cts_as_busy) = (arguments.uart_settings(*factory), arguments.cts_as_busy);
    let path = path.to_owned();
    Ok(Endpoint {
        name: path.clone(),
        optional_lines: if cts_as_busy { vec![Line::Cts] } else { Vec::new() },
        advice: advice(&path),
        connect: Box::new(move |display| {
            let port = open(model, &path, settings)?;
            attach(port, &path, cts_as_busy, display).map_err(Refusal::Other)
        }),
    })
}

fn open(model: AnyModel, path: &str, settings: UartSettings) -> Result<SerialPort, Refusal> {
    model.open_port(path, Some(settings)).map_err(|error| match error {
        OpenError::InUse { .. } => Refusal::InUse(anyhow!(
            "{path} is in use: stop the `vfd pipe`, `vfd bridge` or other program that holds it"
        )),
        OpenError::Settings { .. } => Refusal::Other(Misuse(error.to_string()).into()),
        OpenError::Missing { .. } => Refusal::Other(anyhow!("{error}{}", advice(path))),
        _ => Refusal::Other(error.into()),
    })
}

fn attach(port: SerialPort, path: &str, has_busy: bool, vfd: &mut HostVfd) -> Result<Connection> {
    let handle = port.release();
    let watcher = handle.try_clone().with_context(|| format!("cannot watch {path}"))?;
    let port = SerialPort::new(handle);
    vfd.connect(if has_busy { port.with_cts_as_busy() } else { port }, Sleep)?;
    Ok(Connection { watcher: Some(watcher) })
}

fn advice(path: &str) -> &'static str {
    if cfg!(target_os = "linux") && !path.starts_with("/dev/serial/") {
        return ". Its number may change, but its name in /dev/serial/by-id does not";
    }
    ""
}

/// A port's waits are long enough to sleep through. `HostDelay` would spin for most of each byte.
struct Sleep;

impl DelayNs for Sleep {
    fn delay_ns(&mut self, nanos: u32) {
        thread::sleep(Duration::from_nanos(nanos.into()));
    }
}
