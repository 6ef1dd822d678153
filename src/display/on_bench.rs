//! Connects a display to an emulated module.

use std::boxed::Box;

use send_wrapper::SendWrapper;

use super::host::Connection;
use super::sender::{join, join_pins};
use super::{BusKind, HostVfd, MissingBus};
use crate::driver::Sender;
use crate::emulator::Bench;
use crate::model::bus::UartBus;
use crate::transport::{Backpack, Uart};
use crate::{ExactDelay, IoMode, Line};

const BACKPACK_ADDRESS: u8 = 0x27;
/// The PCF8574's fastest clock.
const BACKPACK_HERTZ: u32 = 100_000;

impl HostVfd {
    /// Sends to the emulated module of `bench` from now on, with every line of `bus` wired.
    /// `io_mode` matters only on the clock-and-data bus. A backpack is that of [`Bench::i2c`], at
    /// address 27h and 100 kHz.
    ///
    /// A bench belongs to one thread. Until it is disconnected, the display therefore panics if it
    /// is used or dropped on another.
    ///
    /// # Errors
    /// The module lacks that bus.
    pub fn connect_bench(
        &mut self,
        bench: &Bench,
        bus: BusKind,
        io_mode: IoMode,
    ) -> Result<(), MissingBus> {
        let (model, delay, pin) = (self.model(), ExactDelay(bench.delay()), |line| bench.pin(line));
        let sender: Box<dyn Sender> = match bus {
            BusKind::Uart => {
                let settings = bench.jumpers().unwrap_or(model.bus::<UartBus>()?.factory);
                let uart = Uart::new(bench.uart(settings)).with_settings(settings);
                Box::new(join(model, uart, delay)?)
            }
            BusKind::Backpack => {
                let i2c = bench.i2c(BACKPACK_ADDRESS, BACKPACK_HERTZ);
                Box::new(join(model, Backpack::new(i2c, BACKPACK_ADDRESS), delay)?)
            }
            _ => {
                let (data, nibble) = (Line::DATA_BUS, Line::NIBBLE_BUS);
                join_pins!(model, bus, io_mode, delay, data.map(pin), nibble.map(pin), pin, pin)
            }
        };
        self.set_connection(Connection::Bench(SendWrapper::new(sender)));
        Ok(())
    }
}
