//! Takes a spidev device, and sets it up for a bus whose clock idles high.

use std::io;
use std::path::Path;
use std::string::ToString;

use linux_embedded_hal::SpidevDevice;
use linux_embedded_hal::spidev::{SpiModeFlags, Spidev, SpidevOptions};
use rustix::fs::{FlockOperation, flock};
use rustix::io::Errno;

use super::WiringError;
use super::error::{DeviceFault, DeviceKind};
use crate::Nanos;

/// An exclusively locked device whose settings have not been changed yet.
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
        // spidev has no locking of its own.
        match flock(device.inner(), FlockOperation::NonBlockingLockExclusive) {
            Ok(()) => Ok(Self { device, path }),
            Err(Errno::WOULDBLOCK) => Err(WiringError::InUse { what: path.display().to_string() }),
            Err(errno) => Err(kind.explain(path, &io::Error::from(errno))),
        }
    }

    /// Some controllers raise SCLK to its new idle level only within the next transfer. The
    /// transport's first frame is harmless with that stray bit, so nothing is sent here.
    pub fn configure(mut self, half_cycle: Nanos) -> Result<SpidevDevice, WiringError> {
        let options = SpidevOptions::new()
            .mode(SpiModeFlags::SPI_MODE_3)
            .max_speed_hz(fastest_clock(half_cycle))
            .bits_per_word(8)
            .build();
        let configured = self.device.configure(&options);
        configured.map_err(|error| DeviceKind::Spi.explain(self.path, &error))?;
        Ok(SpidevDevice(self.device))
    }
}

/// The fastest SCLK rate whose halves last `half_cycle`, in hertz.
fn fastest_clock(half_cycle: Nanos) -> u32 {
    500_000_000 / half_cycle.get()
}

#[cfg(test)]
mod tests {
    use super::fastest_clock;
    use crate::model::{Accepts, Futaba8MD06, Futaba16SD13, Samsung16L102, Samsung20T202};

    #[test]
    fn each_module_gets_the_clock_of_its_datasheet() {
        let buses = [Samsung16L102::BUS, Futaba8MD06::BUS, Futaba16SD13::BUS];
        assert_eq!(buses.map(|bus| fastest_clock(bus.half_cycle)), [1_000_000, 500_000, 500_000]);
        assert_eq!(fastest_clock(Samsung20T202::BUS.half_cycle), 2_000_000);
    }
}
