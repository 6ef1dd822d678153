//! `--gpio` and `--spi`: a module on the pins of a Linux board.

use charvfd::linux::{Pins, Wiring, WiringError};
use charvfd::{HostVfd, Line};

use super::connection::{Connection, Endpoint, Refusal};
use crate::arguments::{Arguments, Misuse};

/// `None` if the command line has neither option.
pub fn endpoint(arguments: &Arguments) -> Result<Option<Endpoint>, Misuse> {
    let Some(place) = arguments.spi.as_ref().or(arguments.gpio.as_ref()) else { return Ok(None) };
    let pins = arguments.gpio.as_ref().map(|_| parse(&arguments.pins)).transpose()?;
    let is_wired = |line: &Line| pins.as_ref().is_some_and(|pins| pins.has(*line));
    let optional_lines =
        [Line::Busy, Line::Reset, Line::Rst].into_iter().filter(is_wired).collect();
    let mut wiring = match (&arguments.spi, arguments.gpio.as_ref().zip(pins)) {
        (None, Some((chip, pins))) => Wiring::gpio(chip, pins),
        (_, Some((chip, pins))) => Wiring::spi(place).with_pins(chip, pins),
        (_, None) => Wiring::spi(place),
    };
    if let Some(mode) = arguments.io_mode {
        wiring = wiring.with_io_mode(mode);
    }
    let kind = if arguments.spi.is_some() { "SPI device" } else { "GPIO chip" };
    let name = format!("{kind} {}", place.display());
    let connect = Box::new(move |display: &mut HostVfd| connect(&wiring, display));
    Ok(Some(Endpoint { name, optional_lines, advice: "", connect }))
}

fn parse(lists: &[String]) -> Result<Pins, Misuse> {
    if lists.is_empty() {
        return Err(Misuse("--gpio needs --pins, as in --pins CLK=17,DATA=27".into()));
    }
    lists.join(",").parse().map_err(|error| Misuse(format!("--pins: {error}")))
}

fn connect(wiring: &Wiring, display: &mut HostVfd) -> Result<Connection, Refusal> {
    match wiring.connect(display) {
        Ok(()) => Ok(Connection { watcher: None }),
        Err(error @ WiringError::InUse { .. }) => Err(Refusal::InUse(error.into())),
        Err(error) if error.is_misuse() => Err(Refusal::Other(Misuse(error.to_string()).into())),
        Err(error) => Err(Refusal::Other(error.into())),
    }
}
