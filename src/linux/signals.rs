//! The signals that each kind of wiring takes, and their idle states.

use std::format;
use std::string::String;

use embedded_hal::digital::PinState::{self, High, Low};

use super::Pins;
use super::error::{LineList, PinsFault};
use crate::model::bus::ParallelBus;
use crate::{AnyModel, BusKind, IoMode, Line};

/// How a pin is set up when it is taken.
#[derive(Clone, Copy, Debug)]
pub(super) enum Rest {
    Driven(PinState),
    /// Low, and pulled down too, since some chips keep that after the pin is given back.
    HeldLow,
    /// Open-drain and released, so that the module can pull it low.
    Released,
    Input,
}

impl Rest {
    pub fn of(line: Line, model: AnyModel, io_mode: IoMode) -> Self {
        match (line, model.bus::<ParallelBus>()) {
            (Line::Busy, _) => Self::Input,
            (Line::E, _) => Self::HeldLow,
            (Line::Reset | Line::Rw, _) => Self::Driven(Low),
            (Line::Wr, Ok(bus)) => Self::Driven(bus.strobe_idle),
            (Line::Data, _) if io_mode == IoMode::Handshake => Self::Released,
            // Data lines idle high too, since the modules' pull-ups leave them there.
            _ => Self::Driven(High),
        }
    }
}

fn is_for_gpio(bus: &BusKind) -> bool {
    !matches!(bus, BusKind::Uart | BusKind::Backpack)
}

/// The first of the buses of `model` that have the most lines in `pins`.
pub(super) fn likeliest_bus(model: AnyModel, pins: &Pins) -> Option<BusKind> {
    let given = |bus: &BusKind| bus.needed_lines().iter().filter(|&&line| pins.has(line)).count();
    model.buses().iter().copied().filter(is_for_gpio).rev().max_by_key(given)
}

/// Checks that GPIO `pins` suit `bus`, which `model` has.
pub(super) fn check_gpio(model: AnyModel, bus: BusKind, pins: &Pins) -> Result<(), PinsFault> {
    if !is_for_gpio(&bus) {
        return Err(PinsFault::OtherBus { route: "GPIO pins", bus });
    }
    let has_others = model.buses().iter().copied().filter(is_for_gpio).count() > 1;
    let owner = if has_others { format!("{model}'s {bus} bus") } else { model.name().into() };
    check_lines(owner, bus.needed_lines(), model.optional_lines(bus), pins)
}

/// Checks that `pins` has every line that `owner` needs, and none that it lacks.
pub(super) fn check_lines(
    owner: String,
    needed: &[Line],
    optional: &[Line],
    pins: &Pins,
) -> Result<(), PinsFault> {
    let taken = [needed, optional].concat();
    if let Some((line, _)) = pins.iter().find(|(line, _)| !taken.contains(line)) {
        return Err(PinsFault::Lacked { owner, line, taken: LineList(taken) });
    }
    let missing = LineList(needed.iter().copied().filter(|&line| !pins.has(line)).collect());
    if missing.0.is_empty() {
        return Ok(());
    }
    Err(PinsFault::Missing { owner, missing, needed: LineList(needed.into()) })
}

/// Checks that `pins` has no signal that an SPI device drives itself, or that its module lacks.
pub(super) fn check_beside_spi(pins: &Pins) -> Result<(), PinsFault> {
    let stray = pins.iter().find(|&(line, _)| line != Line::Rst);
    stray.map_or(Ok(()), |(line, _)| Err(PinsFault::BesideSpi(line)))
}
