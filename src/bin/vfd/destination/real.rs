//! A real destination: taking turns for it, and riding out the loss of the module or its adapter.

use std::time::{Duration, Instant};

use anyhow::{Error, Result, anyhow};
use charvfd::{AnyDisplay, BusError, Frame, Line, Nanos};

use super::connection::{Connection, Place, Refusal};
use crate::arguments::{Arguments, Misuse};
use crate::{output, stop};

/// Dozens of `show` can go first in this time. A program that holds the place longer will stay.
const LONGEST_QUEUE: Duration = Duration::from_secs(10);
const RETRY_TIME: Duration = Duration::from_millis(500);

/// How a module is taken over.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    /// With the wait for power and the start-up, which clears it.
    Cold,
    /// As it is. The first picture sets every mode and every cell.
    Warm,
}

/// The worst fault that is waited out. Any worse one ends the command.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Loss {
    Nothing,
    /// It does not answer on BUSY or DATA, as when its power is off.
    Module,
    /// The adapter or the pins have gone.
    Place,
}

struct Outage {
    cause: Error,
    tried_at: Instant,
}

pub struct Real {
    place: Box<dyn Place>,
    margin: Nanos,
    borne: Loss,
    /// What is borne once the module has answered. Until then, silence means a wrong wiring.
    borne_later: Loss,
    connection: Option<Connection>,
    outage: Option<Outage>,
}

impl Real {
    pub fn new(place: Box<dyn Place>, arguments: &Arguments) -> Self {
        let heals = arguments.runs_long() && arguments.refresh != Some(Duration::ZERO);
        let borne = if arguments.reconnect { Loss::Place } else { Loss::Nothing };
        let borne_later = borne.max(if heals { Loss::Module } else { Loss::Nothing });
        let margin = arguments.margin.unwrap_or(Nanos::ZERO);
        Self { place, margin, borne, borne_later, connection: None, outage: None }
    }

    pub fn start(&mut self, start: Start) -> Result<()> {
        let queued_at = Instant::now();
        loop {
            match self.place.open() {
                Ok(connection) => return self.take_over(connection, start),
                Err(Refusal::InUse(_)) if queued_at.elapsed() < LONGEST_QUEUE => {
                    stop::sleep(stop::TICK)?
                }
                Err(Refusal::InUse(error)) => {
                    let waited = format!("waited {LONGEST_QUEUE:?} for a turn");
                    return self.bear(Loss::Place, error.context(waited));
                }
                Err(Refusal::Other(error)) => return self.bear(Loss::Place, error),
            }
        }
    }

    pub fn driver(&mut self) -> Option<&mut dyn AnyDisplay> {
        Some(self.connection.as_mut()?.driver.as_mut())
    }

    /// Repeats the start-up on the open connection. During an outage it does nothing.
    pub fn start_again(&mut self) -> Result<()> {
        match (&mut self.connection, &self.outage) {
            (Some(connection), None) => connection.driver.init().or_else(|error| self.fail(error)),
            _ => Ok(()),
        }
    }

    /// During an outage the frames are dropped: all is sent again after it.
    pub fn send(&mut self, frames: &[Frame]) -> Result<()> {
        match self.outage {
            Some(_) => Ok(()),
            None => self.try_to_send(frames),
        }
    }

    /// Notices a lost adapter, and now and then tries to end an outage with the frames that
    /// `repaint` gives. Call it while waiting.
    pub fn watch(&mut self, repaint: impl FnOnce() -> Result<Vec<Frame>>) -> Result<()> {
        if let Some(Err(error)) = self.connection.as_ref().map(Connection::check) {
            return self.fail(error);
        }
        match &mut self.outage {
            Some(Outage { tried_at, .. }) if tried_at.elapsed() >= RETRY_TIME => {
                *tried_at = Instant::now()
            }
            _ => return Ok(()),
        }
        if self.connection.is_none() {
            match self.place.open() {
                // The module may have its power from the same plug.
                Ok(connection) => self.take_over(connection, Start::Cold)?,
                Err(Refusal::InUse(error) | Refusal::Other(error)) => {
                    return self.bear(Loss::Place, error);
                }
            }
        }
        self.try_to_send(&repaint()?)
    }

    /// Whether the last picture is yet to be shown, and worth waiting for.
    ///
    /// # Errors
    /// It is lost, and nobody asked to wait.
    pub fn is_awaited(&mut self) -> Result<bool> {
        match self.outage.take_if(|_| self.borne < Loss::Place) {
            Some(outage) => Err(outage.cause.context("the last picture was not shown")),
            None => Ok(self.outage.is_some()),
        }
    }

    fn take_over(&mut self, mut connection: Connection, start: Start) -> Result<()> {
        connection.driver.set_margin(self.margin);
        let started = if start == Start::Cold { connection.driver.init() } else { Ok(()) };
        self.connection = Some(connection);
        started.or_else(|error| self.fail(error))
    }

    fn try_to_send(&mut self, frames: &[Frame]) -> Result<()> {
        let Some(driver) = self.driver() else { return Ok(()) };
        if let Err(error) = frames.iter().try_for_each(|&frame| driver.send_frame(frame)) {
            return self.fail(error);
        }
        self.borne = self.borne_later;
        if self.outage.take().is_some() {
            output::warn(format_args!("{}: the display is back", self.place.name()));
        }
        Ok(())
    }

    fn fail(&mut self, error: charvfd::Error) -> Result<()> {
        use BusError::{NoCts, Timeout, Unplugged};

        let name = self.place.name();
        match error {
            charvfd::Error::Bus(Timeout(Line::Busy | Line::Cts | Line::Data)) => {
                self.bear(Loss::Module, anyhow!("{name}: {error}"))
            }
            charvfd::Error::Bus(fault) if fault != NoCts => {
                self.connection = None;
                let cause = match fault {
                    Unplugged => anyhow!("{name}: the serial port has gone{}", self.place.advice()),
                    _ => anyhow!("{name}: {error}"),
                };
                self.bear(Loss::Place, cause)
            }
            _ => Err(anyhow!("{name}: {error}")),
        }
    }

    /// Begins or continues an outage, if `loss` is one that is waited out. Each cause is told once.
    fn bear(&mut self, loss: Loss, cause: Error) -> Result<()> {
        if loss > self.borne || cause.is::<Misuse>() {
            return Err(cause);
        }
        if self.outage.as_ref().is_none_or(|outage| outage.cause.to_string() != cause.to_string()) {
            output::warn(format_args!("{cause:#}. Waiting for the display"));
        }
        self.outage = Some(Outage { cause, tried_at: Instant::now() });
        Ok(())
    }
}
