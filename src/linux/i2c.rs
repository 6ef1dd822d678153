//! Takes a backpack's address on an i2c-dev device.

use std::os::fd::AsRawFd;
use std::path::Path;
use std::{format, io};

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};
use i2cdev::core::I2CDevice;
use i2cdev::linux::{LinuxI2CDevice, LinuxI2CError};
use nix::errno::Errno;
use nix::fcntl::{FcntlArg, fcntl};
use nix::libc;

use super::WiringError;
use super::error::{DeviceFault, DeviceKind};

/// A PCF8574 that has answered, and that no other program of ours can take meanwhile.
pub(super) struct Expander(LinuxI2CDevice);

impl Expander {
    pub fn open(path: &Path, address: u8) -> Result<Self, WiringError> {
        // Our writes could harm another kind of chip, such as an EEPROM.
        if !matches!(address, 0x20..=0x27 | 0x38..=0x3F) {
            return Err(WiringError::Address { address });
        }
        let (kind, place) = (DeviceKind::I2c, || path.to_path_buf());
        let explain = |errno: Errno| kind.explain(path, &errno.into());

        let device = LinuxI2CDevice::new(path, address.into()).map_err(errno_of);
        let mut device = device.map_err(|errno| match errno {
            Errno::EBUSY => DeviceFault::Bound { path: place(), address }.into(),
            Errno::ENOTTY | Errno::EINVAL => DeviceFault::WrongKind { kind, path: place() }.into(),
            _ => explain(errno),
        })?;
        lock(&device, address).map_err(|errno| match errno {
            Errno::EAGAIN | Errno::EACCES => {
                WiringError::InUse { what: format!("address {address:#04x} of {}", path.display()) }
            }
            _ => explain(errno),
        })?;
        // Reading the port moves none of its pins.
        device.read(&mut [0]).map_err(errno_of).map_err(|errno| match errno {
            Errno::EOPNOTSUPP => DeviceFault::OnlySmbus { path: place() }.into(),
            _ if kind_of(errno) == ErrorKind::Other => explain(errno),
            _ => DeviceFault::Silent { path: place(), address }.into(),
        })?;
        Ok(Self(device))
    }
}

/// Locks the one byte of the device file at `address`, so that other backpacks on the bus stay
/// free. i2c-dev has no locking of its own.
fn lock(device: &LinuxI2CDevice, address: u8) -> Result<(), Errno> {
    let range = libc::flock {
        l_type: libc::F_WRLCK as _,
        l_whence: libc::SEEK_SET as _,
        l_start: address.into(),
        l_len: 1,
        l_pid: 0,
    };
    fcntl(device.as_raw_fd(), FcntlArg::F_OFD_SETLK(&range)).map(drop)
}

fn errno_of(error: LinuxI2CError) -> Errno {
    io::Error::from(error).raw_os_error().map_or(Errno::EIO, Errno::from_i32)
}

/// `Other` is a fault of the adapter, and all else one on the wires. Drivers differ in how they
/// report a missing answer.
fn kind_of(errno: Errno) -> ErrorKind {
    match errno {
        Errno::ENXIO | Errno::EREMOTEIO => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown),
        Errno::EIO | Errno::ETIMEDOUT | Errno::EBUSY => ErrorKind::Bus,
        Errno::EAGAIN => ErrorKind::ArbitrationLoss,
        _ => ErrorKind::Other,
    }
}

impl ErrorType for Expander {
    type Error = ErrorKind;
}

/// It serves only `Backpack`, which has one address and one operation in each transaction.
impl I2c for Expander {
    fn transaction(&mut self, _: u8, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        let done = operations.iter_mut().try_for_each(|operation| match operation {
            Operation::Read(levels) => self.0.read(levels),
            Operation::Write(levels) => self.0.write(levels),
        });
        done.map_err(errno_of).map_err(kind_of)
    }
}
