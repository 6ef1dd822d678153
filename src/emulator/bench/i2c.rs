//! A host's I2C master.

use core::time::Duration;

use embedded_hal::i2c::{self, ErrorKind, ErrorType, NoAcknowledgeSource, Operation};

use super::Bench;
use super::backpack::{Backpack, Wiring};
use crate::Line::{self, D4, D5, D6, D7, E, Rs, Rw};

/// Eight bits and the acknowledgement.
const CLOCKS_A_BYTE: u32 = 9;

impl Bench {
    /// An I2C bus with a PCF8574 backpack at the 7-bit `address`, wired as most are: P0 to RS, P1
    /// to RW, P2 to E, and P4 to P7 to D4 to D7.
    pub fn i2c(&self, address: u8, hertz: u32) -> I2c {
        let wiring = [Some(Rs), Some(Rw), Some(E), None, Some(D4), Some(D5), Some(D6), Some(D7)];
        self.i2c_with_wiring(address, hertz, wiring)
    }

    /// As [`i2c`](Self::i2c), given the line on each of P0 to P7.
    ///
    /// A bench has one backpack. It keeps its state if it is asked for again, and is replaced if
    /// the address or the wiring differs.
    pub fn i2c_with_wiring(&self, address: u8, hertz: u32, wiring: [Option<Line>; 8]) -> I2c {
        self.fit_backpack(address, wiring);
        // Rounded up, so that the clock is never faster than asked.
        let period = Duration::from_nanos(1_000_000_000_u64.div_ceil(hertz.max(1).into()));
        I2c { bench: self.clone(), period }
    }

    fn fit_backpack(&self, address: u8, wiring: Wiring) {
        let rig = &mut *self.rig.borrow_mut();
        if rig.backpack.is_none_or(|it| (it.address, it.wiring) != (address, wiring)) {
            rig.backpack = Some(Backpack::powered_on(&mut rig.board, address, wiring));
        }
    }
}

/// An I2C bus from [`Bench::i2c`]. A call blocks for nine clocks a byte, and one for each start and
/// stop. Only the backpack's address is acknowledged.
///
/// The backpack's port takes each byte as that byte ends, and a read gives the levels of its pins.
/// They are all high at first and after [`Bench::power_cycle`], so E's first fall is a strobe.
#[derive(Clone, Debug)]
pub struct I2c {
    bench: Bench,
    period: Duration,
}

impl I2c {
    /// How many bytes have been on the bench's I2C bus, including those that carry an address.
    pub fn byte_count(&self) -> u64 {
        self.bench.rig.borrow().i2c_bytes
    }

    /// A transaction that stops with an error before the first byte for which `breaks_off` is true.
    pub(in crate::emulator) fn transact(
        &self,
        address: u8,
        operations: &mut [Operation<'_>],
        mut breaks_off: impl FnMut() -> bool,
    ) -> Result<(), ErrorKind> {
        let mut was_read = None;
        let outcome = operations.iter_mut().try_for_each(|operation| {
            let is_read = matches!(operation, Operation::Read(_));
            if was_read.replace(is_read) != Some(is_read) {
                self.start(address)?;
            }
            match operation {
                Operation::Read(bytes) => bytes.fill_with(|| self.read_byte()),
                Operation::Write(bytes) => {
                    for &byte in *bytes {
                        if breaks_off() {
                            return Err(ErrorKind::Other);
                        }
                        self.write_byte(byte);
                    }
                }
            }
            Ok(())
        });
        self.clock(1);
        outcome
    }

    fn start(&self, address: u8) -> Result<(), ErrorKind> {
        self.clock(1);
        self.clock_byte();
        match self.bench.rig.borrow().backpack {
            Some(backpack) if backpack.address == address => Ok(()),
            _ => Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address)),
        }
    }

    fn read_byte(&self) -> u8 {
        let levels = {
            let rig = self.bench.rig.borrow();
            rig.backpack.map_or(0xFF, |backpack| backpack.read(&rig.board))
        };
        self.clock_byte();
        levels
    }

    fn write_byte(&self, byte: u8) {
        self.clock_byte();
        let rig = &mut *self.bench.rig.borrow_mut();
        if let Some(mut backpack) = rig.backpack {
            backpack.write(rig, byte);
            rig.backpack = Some(backpack);
        }
    }

    fn clock_byte(&self) {
        self.clock(CLOCKS_A_BYTE);
        self.bench.rig.borrow_mut().i2c_bytes += 1;
    }

    fn clock(&self, count: u32) {
        let rig = &mut *self.bench.rig.borrow_mut();
        rig.run_until(rig.board.now + self.period * count);
    }
}

impl ErrorType for I2c {
    type Error = ErrorKind;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        self.transact(address, operations, || false)
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        i2c::I2c::transaction(self, address, operations)
    }
}
