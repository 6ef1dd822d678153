//! Wraps the pins of one GPIO request in the traits that the transports need.

use std::sync::Arc;
use std::vec::Vec;

use embedded_hal::digital::{ErrorKind, ErrorType, InputPin, OutputPin, PinState};
use gpiocdev::Request;
use gpiocdev::line::{Offset, Value, Values};

use crate::transport::{DataBus, MaybePin, NibbleBus};
use crate::{BusError, Line};

/// Requested pins. They are released together, when the last handle to any of them is dropped.
pub(super) struct Lines {
    request: Arc<Request>,
    offsets: Vec<(Line, Offset)>,
}

impl Lines {
    pub fn new(request: Request, offsets: Vec<(Line, Offset)>) -> Self {
        Self { request: Arc::new(request), offsets }
    }

    pub fn optional(&self, line: Line) -> MaybePin<GpioPin> {
        let offset = self.offset(line);
        MaybePin(offset.map(|offset| GpioPin { request: self.request.clone(), offset }))
    }

    pub fn needed(&self, line: Line) -> GpioPin {
        GpioPin { request: self.request.clone(), offset: self.needed_offset(line) }
    }

    pub fn port<const N: usize>(&self, lines: [Line; N]) -> GpioPort<N> {
        let offsets = lines.map(|line| self.needed_offset(line));
        GpioPort { request: self.request.clone(), offsets, values: Values::default() }
    }

    fn offset(&self, line: Line) -> Option<Offset> {
        self.offsets.iter().find(|&&(taken, _)| taken == line).map(|&(_, offset)| offset)
    }

    fn needed_offset(&self, line: Line) -> Offset {
        self.offset(line).expect("the pins were checked against the bus before they were taken")
    }
}

pub(super) fn value_of(level: PinState) -> Value {
    bool::from(level).into()
}

pub(super) struct GpioPin {
    request: Arc<Request>,
    offset: Offset,
}

impl ErrorType for GpioPin {
    type Error = ErrorKind;
}

impl OutputPin for GpioPin {
    fn set_low(&mut self) -> Result<(), ErrorKind> {
        self.set_state(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), ErrorKind> {
        self.set_state(PinState::High)
    }

    fn set_state(&mut self, level: PinState) -> Result<(), ErrorKind> {
        self.request.set_value(self.offset, value_of(level)).or(Err(ErrorKind::Other))
    }
}

// The kernel reads the real level of an output pin too, so this works for an open-drain DATA.
impl InputPin for GpioPin {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        self.request.value(self.offset).map(bool::from).or(Err(ErrorKind::Other))
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        self.is_high().map(|high| !high)
    }
}

/// The data lines, written in one system call.
pub(super) struct GpioPort<const N: usize> {
    request: Arc<Request>,
    offsets: [Offset; N],
    /// Reused, so that writing a byte does not allocate.
    values: Values,
}

impl<const N: usize> GpioPort<N> {
    fn write(&mut self, bits: u8) -> Result<(), BusError> {
        for (bit, &offset) in self.offsets.iter().enumerate() {
            self.values.set(offset, Value::from(bits >> bit & 1 == 1));
        }
        self.request.set_values(&self.values).or(Err(BusError::DataBus))
    }
}

impl DataBus for GpioPort<8> {
    fn put(&mut self, byte: u8) -> Result<(), BusError> {
        self.write(byte)
    }
}

impl NibbleBus for GpioPort<4> {
    fn put(&mut self, nibble: u8) -> Result<(), BusError> {
        self.write(nibble)
    }
}
