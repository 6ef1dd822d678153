//! How a module is wired to the board, and the display that this makes.

use std::boxed::Box;
use std::path::{Path, PathBuf};

use super::chip::Chip;
use super::lines::Lines;
use super::signals::{GpioBus, check_beside_spi};
use super::spi::LockedSpi;
use super::{Pins, WiringError};
use crate::model::bus::{ClockDataBus, ThreeWireBus};
use crate::transport::{
    ClockData, ClockDataPins, MaybePin, Parallel, ParallelPins, ThreeWire, ThreeWirePins,
    ThreeWireSpi,
};
use crate::{AnyDisplay, AnyModel, AnyVfd, ExactDelay, HostDelay, IoMode, Line, MissingBus};

type Display = Box<dyn AnyDisplay + Send>;

/// How a module is wired to a Linux board. Nothing is touched until [`open`](Self::open).
#[derive(Clone, Debug)]
pub struct Wiring {
    route: Route,
    io_mode: IoMode,
}

#[derive(Clone, Debug)]
enum Route {
    Gpio(ChipPins),
    Spi { device: PathBuf, beside: Option<ChipPins> },
}

#[derive(Clone, Debug)]
struct ChipPins {
    chip: PathBuf,
    pins: Pins,
}

impl Wiring {
    /// Any module, on `pins` of a GPIO chip. The chip is given as `/dev/gpiochip0`, `gpiochip0` or
    /// `0`.
    ///
    /// | Module | Needs | Optional |
    /// |---|---|---|
    /// | 40S203DA3, M20SD03GS, CU40026-TW200A, 20S401DA1 | D0 to D7, WR | SEL, BUSY |
    /// | 03601-86-080 | D0 to D7, WR | BUSY |
    /// | 20T201DA2, US162SD03CB | CLK, DATA | RESET |
    /// | 16L102DA4, 8-MD-06INKM, 16-SD-13GINK | SEL, SCLK, SDATA | RST |
    pub fn gpio(chip: impl AsRef<Path>, pins: Pins) -> Self {
        Self::of(Route::Gpio(ChipPins { chip: chip.as_ref().into(), pins }))
    }

    /// A module with the 3-wire bus, on a device like `/dev/spidev0.0`. /SEL is its chip select.
    pub fn spi(device: impl AsRef<Path>) -> Self {
        Self::of(Route::Spi { device: device.as_ref().into(), beside: None })
    }

    /// Sets the GPIO pins, in place of any given before. Beside an SPI device that is RST alone.
    #[must_use]
    pub fn with_pins(mut self, chip: impl AsRef<Path>, pins: Pins) -> Self {
        let given = ChipPins { chip: chip.as_ref().into(), pins };
        match &mut self.route {
            Route::Gpio(pins) => *pins = given,
            Route::Spi { beside, .. } => *beside = Some(given),
        }
        self
    }

    /// Sets the I/O mode of the clock-and-data bus, which is mode 1 otherwise. In mode 2 the pin of
    /// DATA is open-drain, and its level shifter must pass both ways.
    #[must_use]
    pub fn with_io_mode(self, io_mode: IoMode) -> Self {
        Self { io_mode, ..self }
    }

    /// Takes the pins, at their idle levels, and the SPI device, and holds them until the display
    /// is dropped. It sends nothing, and so does not call [`init`](AnyDisplay::init).
    ///
    /// # Errors
    /// The wiring does not suit the module, or a device or pin is missing, forbidden or taken. All
    /// of that is checked before any line moves.
    pub fn open(
        &self,
        model: impl Into<AnyModel>,
    ) -> Result<Box<dyn AnyDisplay + Send>, WiringError> {
        let model = model.into();
        if self.io_mode == IoMode::Handshake {
            model.bus::<ClockDataBus>().map_err(no_handshake)?;
        }
        match &self.route {
            Route::Gpio(ChipPins { chip, pins }) => {
                let bus = GpioBus::of(model, self.io_mode);
                bus.check(model, pins)?;
                let lines = Chip::open(chip)?.take(pins, bus)?;
                Ok(on_gpio(model, bus, &lines).expect("the bus was chosen by the model"))
            }
            Route::Spi { device, beside } => on_spi(model, device, beside.as_ref()),
        }
    }

    fn of(route: Route) -> Self {
        Self { route, io_mode: IoMode::OneWay }
    }
}

fn on_gpio(model: AnyModel, bus: GpioBus, lines: &Lines) -> Result<Display, MissingBus> {
    let delay = ExactDelay(HostDelay::new());
    Ok(match bus {
        GpioBus::Parallel { .. } => {
            let (data, wr) = (lines.data_bus(), lines.needed(Line::Wr));
            let [sel, busy] = [Line::Sel, Line::Busy].map(|line| lines.optional(line));
            let transport = Parallel::new(ParallelPins { data, wr, sel, busy });
            Box::new(AnyVfd::new(model, transport, delay)?)
        }
        GpioBus::ClockData(io_mode) => {
            let [clk, data] = [Line::Clk, Line::Data].map(|line| lines.needed(line));
            let pins = ClockDataPins { clk, data, reset: lines.optional(Line::Reset) };
            match io_mode {
                IoMode::OneWay => Box::new(AnyVfd::new(model, ClockData::new(pins), delay)?),
                IoMode::Handshake => {
                    Box::new(AnyVfd::new(model, ClockData::with_handshake(pins), delay)?)
                }
            }
        }
        GpioBus::ThreeWire => {
            let [sel, sclk, sdata] =
                [Line::Sel, Line::Sclk, Line::Sdata].map(|line| lines.needed(line));
            let pins = ThreeWirePins { sel, sclk, sdata, rst: lines.optional(Line::Rst) };
            Box::new(AnyVfd::new(model, ThreeWire::new(pins), delay)?)
        }
    })
}

fn on_spi(
    model: AnyModel,
    device: &Path,
    beside: Option<&ChipPins>,
) -> Result<Display, WiringError> {
    let bus = model.bus::<ThreeWireBus>().map_err(no_spi)?;
    beside.map_or(Ok(()), |beside| check_beside_spi(&beside.pins))?;
    let spi = LockedSpi::open(device)?;
    let rst = match beside.filter(|beside| beside.pins.has(Line::Rst)) {
        Some(ChipPins { chip, pins }) => {
            Chip::open(chip)?.take(pins, GpioBus::ThreeWire)?.optional(Line::Rst)
        }
        None => MaybePin(None),
    };
    let transport = ThreeWireSpi::new(spi.configure(bus)?, rst);
    Ok(Box::new(AnyVfd::new(model, transport, ExactDelay(HostDelay::new())).map_err(no_spi)?))
}

fn no_spi(missing: MissingBus) -> WiringError {
    WiringError::Bus { missing, wanted: "SPI", advice: "drive it from GPIO pins" }
}

fn no_handshake(missing: MissingBus) -> WiringError {
    WiringError::Bus { missing, wanted: "I/O mode 2", advice: "leave the mode out" }
}
