//! Bytes together with the register that each is for.

use charvfd::Register::{self, Data, Instruction};
use charvfd::model::Accepts;
use charvfd::model::bus::Hd44780Bus;
use charvfd::transport::{Outgoing, Step, Transport, Wire};
use charvfd::{BusError, Error, Frame, Nanos, Vfd};
use embedded_hal::delay::DelayNs;
use embedded_hal_mock::eh1::delay::NoopDelay;

pub type Byte = (Register, u8);

pub const fn i(byte: u8) -> Byte {
    (Instruction, byte)
}

pub const fn d(byte: u8) -> Byte {
    (Data, byte)
}

pub fn bytes(frame: &Frame) -> Vec<Byte> {
    frame.bytes().iter().enumerate().map(|(index, &byte)| (frame.register(index), byte)).collect()
}

pub fn script(frames: &[Frame]) -> Vec<Byte> {
    frames.iter().flat_map(bytes).collect()
}

pub struct Recorder(Vec<Byte>);

impl Transport for Recorder {
    type Bus = Hd44780Bus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        _: &mut Wire<'_, Hd44780Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.0.push((outgoing.register(), outgoing.byte()));
        Ok(Step::Done(Nanos::ZERO))
    }
}

/// What a new driver gives its transport during `calls`.
pub fn sent<M: Accepts<Hd44780Bus>>(
    model: M,
    calls: impl FnOnce(&mut Vfd<M, Recorder, NoopDelay>) -> Result<(), Error>,
) -> Vec<Byte> {
    let mut vfd = Vfd::new(model, Recorder(Vec::new()), NoopDelay);
    calls(&mut vfd).unwrap();
    vfd.release().0.0
}
