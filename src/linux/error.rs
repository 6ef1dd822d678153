//! Why a wiring could not be opened. The messages say what to do.

use std::path::{Path, PathBuf};
use std::string::{String, ToString};
use std::vec::Vec;
use std::{fmt, io};

use gpiocdev::line::Offset;

use crate::transport::BackpackWiringError;
use crate::{BusKind, Line, MissingBus, UnknownLine};

/// Why [`Wiring::open`](super::Wiring::open) failed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WiringError {
    /// The pins do not suit the module.
    #[error(transparent)]
    Pins(#[from] PinsError),
    /// The module lacks the bus that the wiring needs.
    #[error("{missing}, which {wanted} needs: {advice}")]
    #[non_exhaustive]
    Bus {
        /// The module and the bus.
        missing: MissingBus,
        /// What was asked for, in words.
        wanted: &'static str,
        /// What to do instead.
        advice: &'static str,
    },
    /// Another program that uses this crate holds a pin, device or address, perhaps only briefly.
    #[error("{what} is in use by another charvfd program: stop that one, or wait until it ends")]
    #[non_exhaustive]
    InUse {
        /// The pin or the device, in words.
        what: String,
    },
    /// The system lacks or refuses a device or a pin.
    #[error(transparent)]
    Device(#[from] DeviceError),
    /// No PCF8574 can have this I2C address.
    #[error("{address:#04x} is no backpack's address: give 0x20 to 0x27, or 0x38 to 0x3f")]
    #[non_exhaustive]
    Address {
        /// The address that was given.
        address: u8,
    },
}

impl WiringError {
    /// Whether the wiring itself is at fault, so that no state of the system would let it open.
    pub fn is_misuse(&self) -> bool {
        matches!(self, Self::Pins(_) | Self::Bus { .. } | Self::Address { .. })
    }
}

/// A list of pins that is malformed, or does not suit the module. Its message names the signal.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct PinsError(pub(super) PinsFault);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum PinsFault {
    #[error("`{0}` is not SIGNAL=PIN: write the pins as in SEL=22,SCLK=17,SDATA=27")]
    Malformed(String),
    #[error("no signal is called `{0}`: {1}")]
    Unknown(String, UnknownLine),
    #[error("{0} is given twice: give each signal one pin")]
    Doubled(Line),
    #[error("pin {pin} is given for both {first} and {second}: give each signal its own")]
    Shared { pin: String, first: Line, second: Line },
    #[error("no pin is given for {missing}: the {owner} needs {needed}")]
    Missing { owner: String, missing: LineList, needed: LineList },
    #[error("the {owner} has no {line} for a pin: it takes {taken}")]
    Lacked { owner: String, line: Line, taken: LineList },
    #[error("{0} takes no GPIO pin beside an SPI device: give only RST")]
    BesideSpi(Line),
    #[error("{0} takes no GPIO pin: the {1} carries all of this module's lines")]
    BesideDevice(Line, DeviceKind),
    #[error("{route} cannot carry the {bus} bus")]
    OtherBus { route: &'static str, bus: BusKind },
    #[error("a backpack has no pin `{0}`: give 0 to 7, for P0 to P7")]
    BeyondPort(String),
    #[error(transparent)]
    Backpack(BackpackWiringError),
}

impl From<PinsFault> for WiringError {
    fn from(fault: PinsFault) -> Self {
        PinsError(fault).into()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct LineList(pub Vec<Line>);

impl fmt::Display for LineList {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.iter().map(Line::to_string).collect::<Vec<_>>().join(", "))
    }
}

/// A GPIO chip, pin, device or backpack that the system lacks or refuses. Its message names it.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct DeviceError(DeviceFault);

#[derive(Debug, thiserror::Error)]
pub(super) enum DeviceFault {
    #[error("there is no {kind} at {path}: {}", kind.how_to_find())]
    Missing { kind: DeviceKind, path: PathBuf },
    #[error("{path} is no {kind}: {}", kind.how_to_find())]
    WrongKind { kind: DeviceKind, path: PathBuf },
    #[error(
        "no permission to open {path}: join its group (often {}), and log in again",
        kind.group()
    )]
    Forbidden { kind: DeviceKind, path: PathBuf },
    #[error("cannot use the {kind} {path}: {reason}")]
    Refused { kind: DeviceKind, path: PathBuf, reason: String },
    #[error("there is no {pin}: the chip has {count} pins, from 0, and `gpioinfo` lists them")]
    Beyond { pin: ChipPin, count: u32 },
    #[error("{chip} has no pin called `{name}` for {line}: `gpioinfo` lists the names")]
    Unnamed { chip: PathBuf, name: String, line: Line },
    #[error("{chip} has several pins called `{name}`: give {line} its pin as a number")]
    Ambiguous { chip: PathBuf, name: String, line: Line },
    #[error("{pin} is taken by {holder}: free it, or choose another pin")]
    Taken { pin: ChipPin, holder: String },
    #[error("address {address:#04x} of {path} is taken by a kernel driver: unbind that")]
    Bound { path: PathBuf, address: u8 },
    #[error("{path} speaks only SMBus, and a backpack needs plain I2C: use another adapter")]
    OnlySmbus { path: PathBuf },
    #[error(
        "nothing answers at address {address:#04x} of {path}: check the backpack's power and \
         wires, and find its address with `i2cdetect`"
    )]
    Silent { path: PathBuf, address: u8 },
}

impl From<DeviceFault> for WiringError {
    fn from(fault: DeviceFault) -> Self {
        DeviceError(fault).into()
    }
}

/// A pin of a chip, and the signal that it is meant for.
#[derive(Debug)]
pub(super) struct ChipPin {
    pub chip: PathBuf,
    pub offset: Offset,
    pub line: Line,
}

impl fmt::Display for ChipPin {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "pin {} of {} for {}", self.offset, self.chip.display(), self.line)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DeviceKind {
    Gpio,
    Spi,
    I2c,
}

impl DeviceKind {
    pub fn explain(self, path: &Path, error: &io::Error) -> WiringError {
        let (kind, path) = (self, path.to_path_buf());
        WiringError::from(match error.kind() {
            io::ErrorKind::NotFound => DeviceFault::Missing { kind, path },
            io::ErrorKind::PermissionDenied => DeviceFault::Forbidden { kind, path },
            _ => DeviceFault::Refused { kind, path, reason: error.to_string() },
        })
    }

    fn how_to_find(self) -> &'static str {
        match self {
            Self::Gpio => "`gpiodetect` lists the chips",
            Self::Spi => "enable SPI on the board, and look for /dev/spidev*",
            Self::I2c => "enable I2C on the board, load i2c-dev, and look for /dev/i2c-*",
        }
    }

    fn group(self) -> &'static str {
        match self {
            Self::Gpio => "gpio",
            Self::Spi => "spi",
            Self::I2c => "i2c",
        }
    }
}

impl fmt::Display for DeviceKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Gpio => "GPIO chip",
            Self::Spi => "SPI device",
            Self::I2c => "I2C device",
        })
    }
}
