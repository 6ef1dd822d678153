//! Which pin carries each signal, as the user gives it.

use std::fmt;
use std::str::FromStr;
use std::string::{String, ToString};
use std::vec::Vec;

use gpiocdev::line::Offset;

use super::error::{PinsError, PinsFault};
use super::signals::check_lines;
use crate::transport::BackpackWiring;
use crate::{BusKind, Line};

/// The pin of each signal, all on one GPIO chip or backpack.
///
/// It parses from a list of `SIGNAL=PIN`. A signal is named as its [`Line`] prints, in any case,
/// and may have a leading `/`. A pin is an offset or a name, as `gpioinfo` lists them.
///
/// ```
/// use charvfd::Line;
/// use charvfd::linux::Pins;
///
/// let parsed: Pins = "clk=17, data=GPIO27".parse()?;
/// let typed = Pins::new([(Line::Clk, 17), (Line::Data, 27)])?;
/// assert!(parsed.has(Line::Data) && !typed.has(Line::Reset));
/// # Ok::<(), charvfd::linux::PinsError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pins(Vec<(Line, Pin)>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Pin {
    Offset(Offset),
    Name(String),
}

impl Pins {
    /// Takes each signal with the offset of its pin.
    ///
    /// # Errors
    /// A signal or a pin comes twice.
    pub fn new(pairs: impl IntoIterator<Item = (Line, u32)>) -> Result<Self, PinsError> {
        Self::of(pairs.into_iter().map(|(line, offset)| (line, Pin::Offset(offset))).collect())
    }

    /// Whether `line` has a pin.
    pub fn has(&self, line: Line) -> bool {
        self.0.iter().any(|&(given, _)| given == line)
    }

    /// Reads these as the pins of a backpack's port: 0 to 7, or P0 to P7.
    ///
    /// # Errors
    /// A pin is none of those, or the signals are not RS, E, D4 to D7, and perhaps RW.
    pub fn on_backpack(&self) -> Result<BackpackWiring, PinsError> {
        let needed = BusKind::Backpack.needed_lines();
        check_lines("backpack".into(), needed, &[Line::Rw], self).map_err(PinsError)?;
        let numbers = self.iter().map(|(line, pin)| Ok((line, pin.on_port()?)));
        let numbers = numbers.collect::<Result<Vec<_>, _>>().map_err(PinsError)?;
        // A name and a number may be the same pin.
        Self::new(numbers.iter().map(|&(line, number)| (line, number.into())))?;
        let of = |line| numbers.iter().find(|it| it.0 == line).map_or(u8::MAX, |it| it.1);
        BackpackWiring::new(of(Line::Rs), of(Line::E), Line::NIBBLE_BUS.map(of))
            .map_err(|error| PinsError(PinsFault::Backpack(error)))
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (Line, &Pin)> {
        self.0.iter().map(|(line, pin)| (*line, pin))
    }

    fn of(pairs: Vec<(Line, Pin)>) -> Result<Self, PinsError> {
        for (index, &(second, ref pin)) in pairs.iter().enumerate() {
            for &(first, ref earlier) in &pairs[..index] {
                if first == second {
                    return Err(PinsError(PinsFault::Doubled(first)));
                } else if earlier == pin {
                    let pin = pin.to_string();
                    return Err(PinsError(PinsFault::Shared { pin, first, second }));
                }
            }
        }
        Ok(Self(pairs))
    }
}

impl FromStr for Pins {
    type Err = PinsError;

    fn from_str(list: &str) -> Result<Self, PinsError> {
        let entries = list.split(',').map(str::trim).filter(|entry| !entry.is_empty());
        Self::of(entries.map(parse_entry).collect::<Result<_, _>>().map_err(PinsError)?)
    }
}

fn parse_entry(entry: &str) -> Result<(Line, Pin), PinsFault> {
    let malformed = || PinsFault::Malformed(entry.into());
    let (signal, pin) = entry.split_once('=').ok_or_else(malformed)?;
    let line = signal.parse().map_err(|known| PinsFault::Unknown(signal.trim().into(), known))?;
    Ok((line, parse_pin(pin.trim()).ok_or_else(malformed)?))
}

fn parse_pin(pin: &str) -> Option<Pin> {
    // A second `=` in the entry means that a comma is missing.
    if pin.contains(char::is_alphabetic) && !pin.contains('=') {
        Some(Pin::Name(pin.into()))
    } else {
        pin.parse().ok().map(Pin::Offset)
    }
}

impl Pin {
    fn on_port(&self) -> Result<u8, PinsFault> {
        let name = self.to_string();
        let number = name.strip_prefix(['P', 'p']).unwrap_or(&name).parse().ok();
        number.filter(|&number| number < 8).ok_or(PinsFault::BeyondPort(name))
    }
}

impl fmt::Display for Pin {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Offset(offset) => offset.fmt(formatter),
            Self::Name(name) => name.fmt(formatter),
        }
    }
}
