//! Wraps the pins of one GPIO request in the traits that the transports need.

use std::sync::Arc;
use std::vec::Vec;

use embedded_hal::digital::{ErrorKind, ErrorType, InputPin, OutputPin, PinState};
use gpiocdev::Request;
use gpiocdev::line::{Offset, Value, Values};

use crate::transport::{DataBus, MaybePin};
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

    pub fn data_bus(&self) -> GpioPort {
        let offsets = Line::DATA_BUS.map(|line| self.needed_offset(line));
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

/// D0 to D7, written in one system call.
pub(super) struct GpioPort {
    request: Arc<Request>,
    offsets: [Offset; 8],
    /// Reused, so that writing a byte does not allocate.
    values: Values,
}

impl DataBus for GpioPort {
    fn put(&mut self, byte: u8) -> Result<(), BusError> {
        for (bit, &offset) in self.offsets.iter().enumerate() {
            self.values.set(offset, Value::from(byte >> bit & 1 == 1));
        }
        self.request.set_values(&self.values).or(Err(BusError::DataBus))
    }
}
