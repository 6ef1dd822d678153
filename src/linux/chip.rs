//! Finds a GPIO chip and its pins, and takes them all at once.

use std::path::{Path, PathBuf};
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, io};

use gpiocdev::line::{Bias, Drive, Offset, Value};
use gpiocdev::request::Config;
use gpiocdev::{Error, Request};

use super::error::{ChipPin, DeviceFault, DeviceKind};
use super::lines::{Lines, value_of};
use super::pins::Pin;
use super::signals::Rest;
use super::{Pins, WiringError};
use crate::Line;

/// The label by which `gpioinfo`, and other programs of ours, know our pins.
const CONSUMER: &str = "charvfd";

/// Another program may take a pin after our check. A retry then names it, or gets the pin.
const TRIES: usize = 5;

pub(super) struct Chip {
    device: gpiocdev::Chip,
    path: PathBuf,
}

impl Chip {
    /// Opens a chip by its path, its name or its number.
    pub fn open(chip: &Path) -> Result<Self, WiringError> {
        let path = device_path(chip);
        let device = gpiocdev::Chip::from_path(&path).map_err(|error| explain(&path, &error))?;
        Ok(Self { device, path })
    }

    /// Requests `pins`, each set up in the idle state that `rest` gives for its line.
    pub fn take(&self, pins: &Pins, rest: impl Fn(Line) -> Rest) -> Result<Lines, WiringError> {
        let offsets = pins.iter().map(|(line, pin)| Ok((line, self.find(line, pin)?)));
        let offsets = offsets.collect::<Result<Vec<_>, WiringError>>()?;
        // A name and a number may resolve to the same pin.
        Pins::new(offsets.iter().copied())?;

        let mut tries = 1..TRIES;
        loop {
            // Check first: the kernel would set up the earlier pins before it refuses a later one.
            offsets.iter().try_for_each(|&(line, offset)| self.check_free(line, offset))?;
            match self.request(&offsets, &rest) {
                Ok(request) => return Ok(Lines::new(request, offsets)),
                Err(_) if tries.next().is_some() => {}
                Err(error) => return Err(self.explain(&error)),
            }
        }
    }

    fn find(&self, line: Line, pin: &Pin) -> Result<Offset, WiringError> {
        match *pin {
            Pin::Name(ref name) => self.find_name(line, name),
            Pin::Offset(offset) => {
                let count = self.device.info().map_err(|error| self.explain(&error))?.num_lines;
                if offset >= count {
                    return Err(DeviceFault::Beyond { pin: self.pin(line, offset), count }.into());
                }
                Ok(offset)
            }
        }
    }

    fn find_name(&self, line: Line, name: &str) -> Result<Offset, WiringError> {
        let infos = self.device.line_info_iter().and_then(Iterator::collect::<Result<Vec<_>, _>>);
        let infos = infos.map_err(|error| self.explain(&error))?;
        let mut named = infos.iter().filter(|info| info.name == name);
        let (chip, name) = (self.path.clone(), name.into());
        match (named.next(), named.next()) {
            (Some(info), None) => Ok(info.offset),
            (None, _) => Err(DeviceFault::Unnamed { chip, name, line }.into()),
            _ => Err(DeviceFault::Ambiguous { chip, name, line }.into()),
        }
    }

    fn check_free(&self, line: Line, offset: Offset) -> Result<(), WiringError> {
        let info = self.device.line_info(offset).map_err(|error| self.explain(&error))?;
        if !info.used {
            return Ok(());
        }
        let pin = self.pin(line, offset);
        let holder = match info.consumer.as_str() {
            CONSUMER => return Err(WiringError::InUse { what: pin.to_string() }),
            "" => String::from("the kernel"),
            consumer => format!("`{consumer}`"),
        };
        Err(DeviceFault::Taken { pin, holder }.into())
    }

    fn request(
        &self,
        offsets: &[(Line, Offset)],
        rest: impl Fn(Line) -> Rest,
    ) -> Result<Request, Error> {
        // A module's pull-ups may hold E and R/W high. While they do, the module drives the data
        // lines, and the fall of E writes nothing. So E falls before any other line moves.
        let has_e = offsets.iter().any(|&(line, _)| line == Line::E);
        let first = config(offsets, |line| (!has_e || line == Line::E).then(|| rest(line)));
        let mut builder = Request::from_config(first);
        let request = builder.on_chip(self.device.path()).with_consumer(CONSUMER).request()?;
        if has_e {
            request.reconfigure(&config(offsets, |line| Some(rest(line))))?;
        }
        Ok(request)
    }

    fn pin(&self, line: Line, offset: Offset) -> ChipPin {
        ChipPin { chip: self.path.clone(), offset, line }
    }

    fn explain(&self, error: &Error) -> WiringError {
        explain(&self.path, error)
    }
}

/// A line with no `rest` stays as it is.
fn config(offsets: &[(Line, Offset)], rest: impl Fn(Line) -> Option<Rest>) -> Config {
    let mut config = Config::default();
    for &(line, offset) in offsets {
        config.with_line(offset);
        match rest(line) {
            None => config.as_is(),
            Some(Rest::Driven(level)) => config.as_output(value_of(level)),
            Some(Rest::HeldLow) => config.as_output(Value::Inactive).with_bias(Bias::PullDown),
            // With no module, the pull-up keeps a floating DATA from reading as an answer.
            Some(Rest::Released) => {
                config.as_output(Value::Active).with_drive(Drive::OpenDrain).with_bias(Bias::PullUp)
            }
            Some(Rest::Input) => config.as_input(),
        };
    }
    config
}

fn device_path(chip: &Path) -> PathBuf {
    let name = chip.to_str().unwrap_or_default();
    match name.strip_prefix("gpiochip").unwrap_or(name).parse::<u32>() {
        Ok(number) => format!("/dev/gpiochip{number}").into(),
        Err(_) => chip.into(),
    }
}

fn explain(path: &Path, error: &Error) -> WiringError {
    let kind = DeviceKind::Gpio;
    match error {
        Error::Os(errno) => kind.explain(path, &io::Error::from_raw_os_error(errno.0)),
        Error::GpioChip(..) => DeviceFault::WrongKind { kind, path: path.into() }.into(),
        _ => DeviceFault::Refused { kind, path: path.into(), reason: error.to_string() }.into(),
    }
}
