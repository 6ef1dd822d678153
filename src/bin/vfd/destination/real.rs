//! A real destination: waiting until it is free, and recovering from the loss of the module or its
//! adapter.

use std::time::{Duration, Instant};

use anyhow::{Error, Result, anyhow};
use charvfd::{AnyDisplay, BusError, HostVfd, Line};
use embedded_hal::i2c;

use super::connection::{Connection, Endpoint, Refusal};
use crate::arguments::{Arguments, Misuse};
use crate::{output, stop};

/// How long to wait for a port or pins that another program has.
const IN_USE_TIMEOUT: Duration = Duration::from_secs(10);
const RETRY_TIME: Duration = Duration::from_millis(500);

/// What can be lost, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Loss {
    Nothing,
    /// The module does not answer on BUSY, DATA or I2C, as when its power is off.
    Module,
    /// The adapter or the pins have gone.
    Endpoint,
}

struct Outage {
    cause: Error,
    tried_at: Instant,
}

pub struct Real {
    endpoint: Endpoint,
    /// The worst loss that is waited out. A worse one ends the command.
    tolerated: Loss,
    /// The value of `tolerated` after first contact. Before that, silence means wrong wiring.
    tolerated_later: Loss,
    connection: Option<Connection>,
    outage: Option<Outage>,
}

impl Real {
    pub fn new(endpoint: Endpoint, arguments: &Arguments) -> Self {
        let heals = arguments.runs_long() && arguments.refresh != Some(Duration::ZERO);
        let tolerated = if arguments.reconnect { Loss::Endpoint } else { Loss::Nothing };
        let tolerated_later = tolerated.max(if heals { Loss::Module } else { Loss::Nothing });
        Self { endpoint, tolerated, tolerated_later, connection: None, outage: None }
    }

    pub fn connect(&mut self, display: &mut HostVfd) -> Result<()> {
        let queued_at = Instant::now();
        while self.connection.is_none() {
            match (self.endpoint.connect)(display) {
                Ok(connection) => self.connection = Some(connection),
                Err(Refusal::InUse(_)) if queued_at.elapsed() < IN_USE_TIMEOUT => {
                    stop::sleep(stop::TICK)?
                }
                Err(Refusal::InUse(error)) => {
                    let waited = format!("waited {IN_USE_TIMEOUT:?} for a turn");
                    return self.tolerate(Loss::Endpoint, error.context(waited));
                }
                Err(Refusal::Other(error)) => return self.tolerate(Loss::Endpoint, error),
            }
        }
        Ok(())
    }

    /// During an outage `update` is skipped: the whole picture is sent after it.
    pub fn send(&mut self, display: &mut HostVfd, update: impl Update) -> Result<()> {
        if self.outage.is_some() { Ok(()) } else { self.try_to_send(display, update) }
    }

    /// Notices a lost adapter, and now and then tries to end an outage. Call it while waiting.
    pub fn watch(&mut self, display: &mut HostVfd) -> Result<()> {
        if let Some(Err(error)) = self.connection.as_ref().map(Connection::check) {
            return self.on_error(display, error);
        }
        if self.outage.as_ref().is_none_or(|outage| outage.tried_at.elapsed() < RETRY_TIME) {
            return Ok(());
        }
        if self.connection.is_some() {
            return self.try_to_send(display, HostVfd::refresh);
        }
        match (self.endpoint.connect)(display) {
            Ok(connection) => self.connection = Some(connection),
            Err(Refusal::InUse(error) | Refusal::Other(error)) => {
                return self.tolerate(Loss::Endpoint, error);
            }
        }
        // A full start-up, since the module may be powered from the same plug.
        self.try_to_send(display, start_up)
    }

    /// Whether the last picture is still unsent, and worth waiting for.
    ///
    /// # Errors
    /// The picture is unsent, and `--reconnect` was not given.
    pub fn should_wait(&mut self) -> Result<bool> {
        match self.outage.take_if(|_| self.tolerated < Loss::Endpoint) {
            Some(outage) => Err(outage.cause.context("the last picture was not shown")),
            None => Ok(self.outage.is_some()),
        }
    }

    fn try_to_send(&mut self, display: &mut HostVfd, update: impl Update) -> Result<()> {
        if let Err(error) = update(display) {
            return self.on_error(display, error);
        }
        self.tolerated = self.tolerated_later;
        if self.outage.take().is_some() {
            output::warn(format_args!("{}: the display is back", self.endpoint.name));
        }
        Ok(())
    }

    fn on_error(&mut self, display: &mut HostVfd, error: charvfd::Error) -> Result<()> {
        use BusError::{I2c, NoCts, Timeout, Unplugged};

        let Endpoint { name, advice, .. } = &self.endpoint;
        match error {
            charvfd::Error::Bus(Timeout(Line::Busy | Line::Cts | Line::Data)) => {
                self.tolerate(Loss::Module, anyhow!("{name}: {error}"))
            }
            // A backpack shares the module's power. `Other` is the adapter's own fault.
            charvfd::Error::Bus(I2c(kind)) if kind != i2c::ErrorKind::Other => {
                self.tolerate(Loss::Module, anyhow!("{name}: {error}"))
            }
            charvfd::Error::Bus(fault) if fault != NoCts => {
                self.connection = None;
                display.disconnect();
                let cause = match fault {
                    Unplugged => anyhow!("{name}: the serial port has gone{advice}"),
                    _ => anyhow!("{name}: {error}"),
                };
                self.tolerate(Loss::Endpoint, cause)
            }
            _ => Err(anyhow!("{name}: {error}")),
        }
    }

    /// Begins or continues an outage if `loss` is tolerated. It warns only when the cause changes.
    fn tolerate(&mut self, loss: Loss, cause: Error) -> Result<()> {
        if loss > self.tolerated || cause.is::<Misuse>() {
            return Err(cause);
        }
        if self.outage.as_ref().is_none_or(|outage| outage.cause.to_string() != cause.to_string()) {
            output::warn(format_args!("{cause:#}. Waiting for the display"));
        }
        self.outage = Some(Outage { cause, tried_at: Instant::now() });
        Ok(())
    }
}

/// The calls that send one update.
pub trait Update: FnOnce(&mut HostVfd) -> Result<(), charvfd::Error> {}
impl<F: FnOnce(&mut HostVfd) -> Result<(), charvfd::Error>> Update for F {}

/// Starts the module, which clears it, and sends the picture.
pub fn start_up(display: &mut HostVfd) -> Result<(), charvfd::Error> {
    display.init()?;
    display.flush()
}
