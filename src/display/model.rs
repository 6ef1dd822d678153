//! This crate's models as the values of one type, found by their names.

use core::fmt;
use core::str::FromStr;

use super::list::Variant;
use super::{KnownBus, MissingBus};
#[cfg(feature = "serialport")]
use crate::transport::{OpenError, SerialPort};
#[cfg(feature = "serialport")]
use crate::{UartSettings, model::bus::UartBus};

/// One of this crate's models, chosen at run time. [`AnyVfd`](super::AnyVfd) drives it.
///
/// It prints as the maker's part number, and parses from that in any case:
///
/// ```
/// use charvfd::AnyModel;
/// use charvfd::model::Samsung20T201;
///
/// assert_eq!("20t201da2".parse(), Ok(AnyModel::from(Samsung20T201::new())));
/// ```
// As a public enum its variants would share the models' names, which makes the compiler spell out
// every model's path in its messages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AnyModel(pub(super) Variant);

impl AnyModel {
    /// The module's timings on the bus `B`, which also hold the idle level of a strobe and the
    /// factory settings of a UART.
    ///
    /// # Errors
    /// The module has no such bus.
    pub fn bus<B: KnownBus>(self) -> Result<&'static B, MissingBus> {
        B::of(self).ok_or(MissingBus::new::<B>(self))
    }

    /// Opens the serial port `path` for this module, with `settings` or else the factory's.
    ///
    /// # Errors
    /// As for [`SerialPort::open_with`], and a module that has no serial input.
    #[cfg(feature = "serialport")]
    pub fn open_port(
        self,
        path: &str,
        settings: Option<UartSettings>,
    ) -> Result<SerialPort, OpenError> {
        let bus = self.bus::<UartBus>().or(Err(OpenError::NoSerialInput { model: self.name() }))?;
        SerialPort::open_for(self.name(), bus, path, settings.unwrap_or(bus.factory))
    }
}

impl fmt::Display for AnyModel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for AnyModel {
    type Err = UnknownModel;

    fn from_str(name: &str) -> Result<Self, UnknownModel> {
        let is_named = |model: &Self| model.name().eq_ignore_ascii_case(name.trim());
        Self::ALL.iter().copied().find(is_named).ok_or(UnknownModel)
    }
}

/// A name that no [`AnyModel`] has. Its message lists the right ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct UnknownModel;

impl fmt::Display for UnknownModel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("no model has that name: give one of")?;
        for (index, model) in AnyModel::ALL.iter().enumerate() {
            write!(formatter, "{} {model}", if index == 0 { "" } else { "," })?;
        }
        Ok(())
    }
}

impl core::error::Error for UnknownModel {}
