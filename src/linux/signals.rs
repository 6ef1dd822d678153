//! The signals that each way of wiring takes, and how each rests.

use std::vec::Vec;

use embedded_hal::digital::PinState::{self, High, Low};

use super::Pins;
use super::error::{LineList, PinsFault};
use crate::model::Iee03601;
use crate::model::bus::{ClockDataBus, ParallelBus};
use crate::{AnyModel, IoMode, Line};

/// How a pin is set up when it is taken.
#[derive(Clone, Copy, Debug)]
pub(super) enum Rest {
    Driven(PinState),
    /// Open-drain and let go, so that the module can pull it low.
    Released,
    Input,
}

/// The bus of a module that GPIO pins can drive. Each module has one.
#[derive(Clone, Copy, Debug)]
pub(super) enum GpioBus {
    Parallel { strobe_idle: PinState },
    ClockData(IoMode),
    ThreeWire,
}

impl GpioBus {
    pub fn of(model: AnyModel, io_mode: IoMode) -> Self {
        if let Ok(bus) = model.bus::<ParallelBus>() {
            Self::Parallel { strobe_idle: bus.strobe_idle }
        } else if model.bus::<ClockDataBus>().is_ok() {
            Self::ClockData(io_mode)
        } else {
            Self::ThreeWire
        }
    }

    /// Checks that `pins` has every signal that `model` needs, and none that it lacks.
    pub fn check(self, model: AnyModel, pins: &Pins) -> Result<(), PinsFault> {
        let (needed, model, optional) = (self.needed(), model.name(), self.optional(model));
        let taken = [&needed, optional].concat();
        if let Some((line, _)) = pins.iter().find(|(line, _)| !taken.contains(line)) {
            return Err(PinsFault::Lacked { model, line, taken: LineList(taken) });
        }
        let missing: Vec<_> = needed.iter().copied().filter(|&line| !pins.has(line)).collect();
        if missing.is_empty() {
            return Ok(());
        }
        Err(PinsFault::Missing { model, missing: LineList(missing), needed: LineList(needed) })
    }

    pub fn rest(self, line: Line) -> Rest {
        match (self, line) {
            (_, Line::Busy) => Rest::Input,
            (_, Line::Reset) => Rest::Driven(Low),
            (Self::Parallel { strobe_idle }, Line::Wr) => Rest::Driven(strobe_idle),
            (Self::ClockData(IoMode::Handshake), Line::Data) => Rest::Released,
            // For data too: it is where the modules' pull-ups leave them.
            _ => Rest::Driven(High),
        }
    }

    fn needed(self) -> Vec<Line> {
        match self {
            Self::Parallel { .. } => [&Line::DATA_BUS[..], &[Line::Wr]].concat(),
            Self::ClockData(_) => [Line::Clk, Line::Data].into(),
            Self::ThreeWire => [Line::Sel, Line::Sclk, Line::Sdata].into(),
        }
    }

    fn optional(self, model: AnyModel) -> &'static [Line] {
        match self {
            Self::Parallel { .. } if model == Iee03601::new().into() => &[Line::Busy],
            Self::Parallel { .. } => &[Line::Sel, Line::Busy],
            Self::ClockData(_) => &[Line::Reset],
            Self::ThreeWire => &[Line::Rst],
        }
    }
}

/// Checks that `pins` has no signal that an SPI device drives itself, or that its module lacks.
pub(super) fn check_beside_spi(pins: &Pins) -> Result<(), PinsFault> {
    let stray = pins.iter().find(|&(line, _)| line != Line::Rst);
    stray.map_or(Ok(()), |(line, _)| Err(PinsFault::BesideSpi(line)))
}
