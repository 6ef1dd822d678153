//! `--gpio`, `--spi` and `--i2c`: a module on the pins of a Linux board.

use charvfd::linux::{Pins, PinsError, Wiring, WiringError};
use charvfd::transport::BackpackWiring;
use charvfd::{HostVfd, Line};

use super::connection::{Connection, Endpoint, Refusal};
use crate::arguments::{Arguments, Misuse};

/// That of a PCF8574 with no jumper bridged.
const USUAL_ADDRESS: u8 = 0x27;

/// `None` if the command line has none of these options.
pub fn endpoint(arguments: &Arguments) -> Result<Option<Endpoint>, Misuse> {
    let pins = parse(&arguments.pins)?;
    let is_wired = |line: &Line| pins.as_ref().is_some_and(|pins| pins.has(*line));
    let optional_lines =
        [Line::Busy, Line::Reset, Line::Rst].into_iter().filter(is_wired).collect();
    let Some((name, mut wiring)) = route(arguments, pins)? else { return Ok(None) };
    if let Some(bus) = arguments.bus {
        wiring = wiring.with_bus(bus);
    }
    if let Some(mode) = arguments.io_mode {
        wiring = wiring.with_io_mode(mode);
    }
    let connect = Box::new(move |display: &mut HostVfd| connect(&wiring, display));
    Ok(Some(Endpoint { name, optional_lines, advice: "", connect }))
}

/// The wiring, and its name for messages.
fn route(arguments: &Arguments, pins: Option<Pins>) -> Result<Option<(String, Wiring)>, Misuse> {
    if let Some(device) = &arguments.i2c {
        let address = arguments.i2c_address.unwrap_or(USUAL_ADDRESS);
        let port = pins.map_or(Ok(BackpackWiring::COMMON), |pins| pins.on_backpack());
        let name = format!("backpack {address:#04x} of {}", device.display());
        return Ok(Some((name, Wiring::i2c(device, address, port.map_err(wrong_pins)?))));
    }
    let Some(place) = arguments.spi.as_ref().or(arguments.gpio.as_ref()) else { return Ok(None) };
    let wiring = match (&arguments.spi, &arguments.gpio, pins) {
        (_, None, _) => Wiring::spi(place),
        (None, Some(chip), Some(pins)) => Wiring::gpio(chip, pins),
        (Some(_), Some(chip), Some(pins)) => Wiring::spi(place).with_pins(chip, pins),
        (_, Some(_), None) => {
            return Err(Misuse("--gpio needs --pins, as in --pins CLK=17,DATA=27".into()));
        }
    };
    let kind = if arguments.spi.is_some() { "SPI device" } else { "GPIO chip" };
    Ok(Some((format!("{kind} {}", place.display()), wiring)))
}

fn parse(lists: &[String]) -> Result<Option<Pins>, Misuse> {
    (!lists.is_empty()).then(|| lists.join(",").parse().map_err(wrong_pins)).transpose()
}

fn wrong_pins(error: PinsError) -> Misuse {
    Misuse(format!("--pins: {error}"))
}

fn connect(wiring: &Wiring, display: &mut HostVfd) -> Result<Connection, Refusal> {
    match wiring.connect(display) {
        Ok(()) => Ok(Connection { watcher: None }),
        Err(error @ WiringError::InUse { .. }) => Err(Refusal::InUse(error.into())),
        Err(error) if error.is_misuse() => Err(Refusal::Other(Misuse(error.to_string()).into())),
        Err(error) => Err(Refusal::Other(error.into())),
    }
}
