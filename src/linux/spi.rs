//! Takes a spidev device, and sets it up for the 3-wire bus.

use std::io;
use std::path::Path;
use std::string::ToString;

use embedded_hal::spi::{Mode, Phase, Polarity};
use linux_embedded_hal::SpidevDevice;
use linux_embedded_hal::spidev::{SpiModeFlags, Spidev, SpidevOptions};
use rustix::fs::{FlockOperation, flock};
use rustix::io::Errno;

use super::WiringError;
use super::error::{DeviceFault, DeviceKind};
use crate::model::Samsung16L102;

/// A device that is ours alone, and still has the settings that it was found with.
pub(super) struct LockedSpi<'a> {
    device: Spidev,
    path: &'a Path,
}

impl<'a> LockedSpi<'a> {
    pub fn open(path: &'a Path) -> Result<Self, WiringError> {
        let kind = DeviceKind::Spi;
        let device = Spidev::open(path).map_err(|error| kind.explain(path, &error))?;
        if device.query_configuration().is_err() {
            return Err(DeviceFault::WrongKind { kind, path: path.into() }.into());
        }
        // spidev itself lets any number of programs in.
        match flock(device.inner(), FlockOperation::NonBlockingLockExclusive) {
            Ok(()) => Ok(Self { device, path }),
            Err(Errno::WOULDBLOCK) => Err(WiringError::InUse { what: path.display().to_string() }),
            Err(errno) => Err(kind.explain(path, &io::Error::from(errno))),
        }
    }

    /// Some controllers raise SCLK to its new idle level only within the next transaction. The
    /// transport opens with an empty one, and the next fall of /SEL discards that stray bit.
    pub fn configure(mut self) -> Result<SpidevDevice, WiringError> {
        let options = SpidevOptions::new()
            .mode(flags_of(Samsung16L102::SPI_MODE))
            .max_speed_hz(Samsung16L102::SPI_MAX_HZ)
            .bits_per_word(8)
            .build();
        let configured = self.device.configure(&options);
        configured.map_err(|error| DeviceKind::Spi.explain(self.path, &error))?;
        Ok(SpidevDevice(self.device))
    }
}

fn flags_of(mode: Mode) -> SpiModeFlags {
    let mut flags = SpiModeFlags::empty();
    flags.set(SpiModeFlags::SPI_CPOL, mode.polarity == Polarity::IdleHigh);
    flags.set(SpiModeFlags::SPI_CPHA, mode.phase == Phase::CaptureOnSecondTransition);
    flags
}
