//! The signals that each kind of wiring takes, and their idle states.

use embedded_hal::digital::PinState::{self, High, Low};

use super::Pins;
use super::error::{LineList, PinsFault};
use crate::model::bus::ParallelBus;
use crate::{AnyModel, BusKind, IoMode, Line};

/// How a pin is set up when it is taken.
#[derive(Clone, Copy, Debug)]
pub(super) enum Rest {
    Driven(PinState),
    /// Open-drain and released, so that the module can pull it low.
    Released,
    Input,
}

impl Rest {
    pub fn of(line: Line, model: AnyModel, io_mode: IoMode) -> Self {
        match (line, model.bus::<ParallelBus>()) {
            (Line::Busy, _) => Self::Input,
            (Line::Reset, _) => Self::Driven(Low),
            (Line::Wr, Ok(bus)) => Self::Driven(bus.strobe_idle),
            (Line::Data, _) if io_mode == IoMode::Handshake => Self::Released,
            // Data lines idle high too, since the modules' pull-ups leave them there.
            _ => Self::Driven(High),
        }
    }
}

/// Chooses the bus of `model` that has the most lines in `pins`. They must include every line that
/// the bus needs, and none that it lacks.
pub(super) fn choose_bus(model: AnyModel, pins: &Pins) -> Result<BusKind, PinsFault> {
    let given = |bus: &BusKind| bus.needed_lines().iter().filter(|&&line| pins.has(line)).count();
    let gpio_buses = model.buses().iter().copied().filter(|&bus| bus != BusKind::Uart);
    let bus = gpio_buses.rev().max_by_key(given).unwrap_or(BusKind::Parallel);

    let (needed, name) = (bus.needed_lines(), model.name());
    let taken = [needed, model.optional_lines(bus)].concat();
    if let Some((line, _)) = pins.iter().find(|(line, _)| !taken.contains(line)) {
        return Err(PinsFault::Lacked { model: name, line, taken: LineList(taken) });
    }
    let missing = LineList(needed.iter().copied().filter(|&line| !pins.has(line)).collect());
    if missing.0.is_empty() {
        return Ok(bus);
    }
    Err(PinsFault::Missing { model: name, missing, needed: LineList(needed.into()) })
}

/// Checks that `pins` has no signal that an SPI device drives itself, or that its module lacks.
pub(super) fn check_beside_spi(pins: &Pins) -> Result<(), PinsFault> {
    let stray = pins.iter().find(|&(line, _)| line != Line::Rst);
    stray.map_or(Ok(()), |(line, _)| Err(PinsFault::BesideSpi(line)))
}
