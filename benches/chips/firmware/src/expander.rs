//! Stands in for an I2C bus at 100 kHz with a PCF8574: the chip's own pins are the expander's port.

use core::convert::Infallible;

use charvfd::transport::NibbleBus;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::{ErrorType, I2c, Operation};

use crate::chip;
use crate::mark::Mark;
use crate::pin::Output;

pub struct Expander<Data> {
    pub rs: Output<0>,
    pub e: Output<2>,
    pub data: Data,
}

/// Eight bits and the acknowledgement.
fn pass_byte(mark: Mark) {
    chip::mark(mark);
    chip::delay::Shifting.delay_ns(90_000);
}

impl<Data> ErrorType for Expander<Data> {
    type Error = Infallible;
}

impl<Data: NibbleBus> I2c for Expander<Data> {
    fn transaction(&mut self, _: u8, operations: &mut [Operation<'_>]) -> Result<(), Infallible> {
        pass_byte(Mark::I2cAddress);
        for operation in operations {
            match operation {
                Operation::Read(bytes) => bytes.fill(0),
                Operation::Write(bytes) => {
                    for &levels in *bytes {
                        pass_byte(Mark::I2cData);
                        self.e.set_state((levels & 0x04 != 0).into())?;
                        self.rs.set_state((levels & 0x01 != 0).into())?;
                        let _ = self.data.put(levels >> 4);
                    }
                }
            }
        }
        Ok(())
    }
}
