//! Opening a serial port, with errors that say what to do.

use std::borrow::ToOwned;
use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, fs, io};

use serialport::{DataBits, ErrorKind, FlowControl, StopBits};

use super::port::{Handle, WriteTimeout};
use crate::model::bus::UartBus;
use crate::{Parity, UartSettings};

/// Why a serial port did not open.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum OpenError {
    /// Nothing has that name.
    #[error("there is no serial port {path}: plug the adapter in, and check its name")]
    #[non_exhaustive]
    Missing {
        /// The port's name.
        path: String,
    },
    /// Another program holds the port.
    #[error("{path} is in use: close the terminal program, LCDd or ModemManager that holds it")]
    #[non_exhaustive]
    InUse {
        /// The port's name.
        path: String,
    },
    /// This user may not open the port.
    #[error("no permission to open {path}: join its group (often dialout), and log in again")]
    #[non_exhaustive]
    Forbidden {
        /// The port's name.
        path: String,
    },
    /// The module's jumpers do not offer these settings.
    #[error("the {model} cannot take {settings}: its jumpers offer {offered}")]
    #[non_exhaustive]
    Settings {
        /// The module's name.
        model: &'static str,
        /// What was asked for.
        settings: UartSettings,
        /// The settings that the jumpers offer, as text.
        offered: String,
    },
    /// Any other failure.
    #[error("cannot use {path} as a serial port ({reason}): check that it names the adapter")]
    #[non_exhaustive]
    Other {
        /// The port's name.
        path: String,
        /// The operating system's error message.
        reason: String,
    },
    /// The module that was chosen at run time cannot be driven from a serial port.
    #[error("the {model} has no serial input")]
    #[non_exhaustive]
    NoSerialInput {
        /// The module's name.
        model: &'static str,
    },
}

pub(super) fn open(
    model: &'static str,
    bus: &UartBus,
    path: &str,
    settings: UartSettings,
) -> Result<Handle, OpenError> {
    if !bus.bauds.contains(&settings.baud) || !bus.parities.contains(&settings.parity) {
        return Err(OpenError::Settings { model, settings, offered: offered(bus) });
    }
    // A pty of macOS refuses every speed, and 0 tells serialport to set none.
    let refuses_speed =
        cfg!(target_os = "macos") && fs::canonicalize(path).is_ok_and(|path| is_macos_pty(&path));
    serialport::new(path, if refuses_speed { 0 } else { settings.baud })
        .data_bits(DataBits::Eight)
        .parity(match settings.parity {
            Parity::None => serialport::Parity::None,
            Parity::Even => serialport::Parity::Even,
            Parity::Odd => serialport::Parity::Odd,
        })
        .stop_bits(StopBits::One)
        .flow_control(FlowControl::None)
        .timeout(WriteTimeout::OF_THIS_SYSTEM.duration())
        .open()
        .map_err(|error| explain(path, &error))
}

fn is_macos_pty(path: &Path) -> bool {
    let number = path.to_str().and_then(|path| path.strip_prefix("/dev/ttys"));
    number.is_some_and(|number| number.parse::<u32>().is_ok())
}

fn offered(bus: &UartBus) -> String {
    let bauds: Vec<_> = bus.bauds.iter().map(u32::to_string).collect();
    let parities: Vec<_> =
        bus.parities.iter().map(|parity| format!("{parity:?}").to_lowercase()).collect();
    format!("{} baud, with parity {}", bauds.join(", "), parities.join(", "))
}

fn explain(path: &str, error: &serialport::Error) -> OpenError {
    let path = path.to_owned();
    match error.kind() {
        ErrorKind::Io(io::ErrorKind::NotFound) => OpenError::Missing { path },
        ErrorKind::Io(io::ErrorKind::PermissionDenied) => OpenError::Forbidden { path },
        // On Windows, `NoDevice` may also mean a missing port.
        ErrorKind::NoDevice if cfg!(unix) => OpenError::InUse { path },
        _ => OpenError::Other { path, reason: error.to_string() },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pty_of_macos_is_told_from_an_adapter() {
        assert!(is_macos_pty(Path::new("/dev/ttys003")));
        for adapter in ["/dev/tty.usbserial-1410", "/dev/cu.usbmodem1", "/dev/ttyS0"] {
            assert!(!is_macos_pty(Path::new(adapter)), "{adapter}");
        }
    }

    // The error is made up, because no real port refuses a test that runs as root.
    #[test]
    fn a_forbidden_port_points_to_its_group() {
        let refusal = serialport::Error::new(ErrorKind::Io(io::ErrorKind::PermissionDenied), "no");
        let message = explain("/dev/ttyUSB0", &refusal).to_string();
        assert!(message.contains("/dev/ttyUSB0") && message.contains("dialout"), "{message}");
    }
}
