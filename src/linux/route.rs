//! Checks a route against its module, takes its pins and devices, and builds the transport.

use std::boxed::Box;
use std::path::{Path, PathBuf};

use super::chip::Chip;
use super::error::{DeviceKind, PinsFault};
use super::i2c::Expander;
use super::lines::Lines;
use super::signals::{Rest, check_beside_spi, check_gpio, likeliest_bus};
use super::spi::LockedSpi;
use super::{Pins, WiringError};
use crate::display::sender::{join, join_pins};
use crate::driver::Sender;
use crate::model::bus::{ClockDataBus, Hd44780Bus, Hd44780SerialBus, ThreeWireBus};
use crate::transport::{Backpack, BackpackWiring, Hd44780Spi, MaybePin, ThreeWireSpi};
use crate::{AnyModel, BusKind, ExactDelay, HostDelay, IoMode, Line, MissingBus};

type BoxedSender = Box<dyn Sender + Send>;

/// The way from the board to the module.
#[derive(Clone, Debug)]
pub(super) enum Route {
    Gpio(ChipPins),
    Spi { device: PathBuf, beside: Option<ChipPins> },
    I2c { device: PathBuf, address: u8, port: BackpackWiring, beside: Option<ChipPins> },
}

#[derive(Clone, Debug)]
pub(super) struct ChipPins {
    pub chip: PathBuf,
    pub pins: Pins,
}

impl Route {
    pub fn sender(
        &self,
        model: AnyModel,
        bus: Option<BusKind>,
        io_mode: IoMode,
    ) -> Result<BoxedSender, WiringError> {
        if io_mode == IoMode::Handshake {
            model.bus::<ClockDataBus>().map_err(no_handshake)?;
        }
        if let Some(bus) = bus.filter(|bus| !model.buses().contains(bus)) {
            return Err(no_bus(MissingBus { model: model.name(), bus }));
        }
        match self {
            Self::Gpio(given) => {
                let missing = MissingBus { model: model.name(), bus: BusKind::Parallel };
                let bus = bus.or(likeliest_bus(model, &given.pins));
                let bus = bus.ok_or_else(|| refusal(model, "GPIO")(missing))?;
                check_gpio(model, bus, &given.pins)?;
                on_pins(model, bus, io_mode, &given.take(model, io_mode)?).map_err(no_bus)
            }
            Self::Spi { device, beside } => {
                check_carried(bus, "SPI", &[BusKind::ThreeWire, BusKind::Hd44780Serial])?;
                if model.bus::<Hd44780Bus>().is_err() && model.bus::<Hd44780SerialBus>().is_err() {
                    return three_wire_on_spi(model, device, beside.as_ref());
                }
                let bus = model.bus::<Hd44780SerialBus>().map_err(refusal(model, "SPI"))?;
                check_alone(beside.as_ref(), DeviceKind::Spi)?;
                let spi = LockedSpi::open(device)?.configure(bus.half_cycle)?;
                Ok(Box::new(join(model, Hd44780Spi::new(spi), delay()).map_err(no_bus)?))
            }
            Self::I2c { device, address, port, beside } => {
                check_carried(bus, "a backpack", &[BusKind::FourBit, BusKind::Backpack])?;
                model.bus::<Hd44780Bus>().map_err(refusal(model, "a backpack"))?;
                check_alone(beside.as_ref(), DeviceKind::I2c)?;
                let backpack = Backpack::new(Expander::open(device, *address)?, *address);
                Ok(Box::new(join(model, backpack.with_wiring(*port), delay()).map_err(no_bus)?))
            }
        }
    }
}

impl ChipPins {
    fn take(&self, model: AnyModel, io_mode: IoMode) -> Result<Lines, WiringError> {
        Chip::open(&self.chip)?.take(&self.pins, |line| Rest::of(line, model, io_mode))
    }
}

fn delay() -> ExactDelay<HostDelay> {
    ExactDelay(HostDelay::new())
}

fn on_pins(
    model: AnyModel,
    bus: BusKind,
    io_mode: IoMode,
    lines: &Lines,
) -> Result<BoxedSender, MissingBus> {
    let (needed, optional) = (|line| lines.needed(line), |line| lines.optional(line));
    let (data, nibble) = (|| lines.port(Line::DATA_BUS), || lines.port(Line::NIBBLE_BUS));
    Ok(join_pins!(model, bus, io_mode, delay(), data(), nibble(), needed, optional))
}

fn three_wire_on_spi(
    model: AnyModel,
    device: &Path,
    beside: Option<&ChipPins>,
) -> Result<BoxedSender, WiringError> {
    let bus = model.bus::<ThreeWireBus>().map_err(refusal(model, "SPI"))?;
    beside.map_or(Ok(()), |beside| check_beside_spi(&beside.pins))?;
    let spi = LockedSpi::open(device)?;
    let rst = match beside.filter(|beside| beside.pins.has(Line::Rst)) {
        Some(given) => given.take(model, IoMode::OneWay)?.optional(Line::Rst),
        None => MaybePin(None),
    };
    let transport = ThreeWireSpi::new(spi.configure(bus.half_cycle)?, rst);
    Ok(Box::new(join(model, transport, delay()).map_err(no_bus)?))
}

fn check_carried(
    bus: Option<BusKind>,
    route: &'static str,
    carried: &[BusKind],
) -> Result<(), PinsFault> {
    let other = bus.filter(|bus| !carried.contains(bus));
    other.map_or(Ok(()), |bus| Err(PinsFault::OtherBus { route, bus }))
}

fn check_alone(beside: Option<&ChipPins>, device: DeviceKind) -> Result<(), PinsFault> {
    let stray = beside.and_then(|beside| beside.pins.iter().next());
    stray.map_or(Ok(()), |(line, _)| Err(PinsFault::BesideDevice(line, device)))
}

/// Says that `model` lacks the bus for what is `wanted`, and how else to drive it.
fn refusal(model: AnyModel, wanted: &'static str) -> impl Fn(MissingBus) -> WiringError {
    let advice = match model.buses() {
        [BusKind::Uart] => "drive it from a serial port",
        _ => "drive it from GPIO pins",
    };
    move |missing| WiringError::Bus { missing, wanted, advice }
}

fn no_bus(missing: MissingBus) -> WiringError {
    WiringError::Bus { missing, wanted: "this wiring", advice: "use one of its buses" }
}

fn no_handshake(missing: MissingBus) -> WiringError {
    WiringError::Bus { missing, wanted: "I/O mode 2", advice: "leave the mode out" }
}
