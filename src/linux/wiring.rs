//! How a module is wired to the board, and how to open a display on that wiring.

use std::boxed::Box;
use std::path::{Path, PathBuf};

use super::chip::Chip;
use super::lines::Lines;
use super::signals::{Rest, check_beside_spi, choose_bus};
use super::spi::LockedSpi;
use super::{Pins, WiringError};
use crate::display::host::Connection;
use crate::display::sender::{join, join_pins};
use crate::driver::Sender;
use crate::model::bus::{ClockDataBus, ThreeWireBus};
use crate::transport::{MaybePin, ThreeWireSpi};
use crate::{
    AnyDisplay, AnyModel, BusKind, ExactDelay, HostDelay, HostVfd, IoMode, Line, MissingBus,
};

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
    /// | Bus | Needs | [Optional](AnyModel::optional_lines) |
    /// |---|---|---|
    /// | parallel | D0 to D7, WR | SEL if the module has it, BUSY |
    /// | clock and data | CLK, DATA | RESET |
    /// | 3-wire | SEL, SCLK, SDATA | RST |
    pub fn gpio(chip: impl AsRef<Path>, pins: Pins) -> Self {
        Self::of(Route::Gpio(ChipPins { chip: chip.as_ref().into(), pins }))
    }

    /// A module with the 3-wire bus, on a device like `/dev/spidev0.0`. /SEL is its chip select.
    pub fn spi(device: impl AsRef<Path>) -> Self {
        Self::of(Route::Spi { device: device.as_ref().into(), beside: None })
    }

    /// Sets the GPIO pins, replacing any given before. With an SPI device, only RST is allowed.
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
        let mut display = HostVfd::new(model.into());
        self.connect(&mut display)?;
        Ok(Box::new(display))
    }

    /// As [`open`](Self::open), for a `display` that has its picture already. It holds the pins and
    /// the device until it is disconnected or dropped.
    ///
    /// # Errors
    /// As for `open`. The display then stays as it was.
    pub fn connect(&self, display: &mut HostVfd) -> Result<(), WiringError> {
        display.set_connection(Connection::Transport(self.sender(display.model())?));
        Ok(())
    }

    fn sender(&self, model: AnyModel) -> Result<Box<dyn Sender + Send>, WiringError> {
        if self.io_mode == IoMode::Handshake {
            model.bus::<ClockDataBus>().map_err(no_handshake)?;
        }
        let take = |ChipPins { chip, pins }: &ChipPins| {
            Chip::open(chip)?.take(pins, |line| Rest::of(line, model, self.io_mode))
        };
        Ok(match &self.route {
            Route::Gpio(given) => {
                let (bus, lines) = (choose_bus(model, &given.pins)?, take(given)?);
                self.join_lines(model, bus, &lines).map_err(no_bus)?
            }
            Route::Spi { device, beside } => {
                let bus = model.bus::<ThreeWireBus>().map_err(no_spi)?;
                beside.as_ref().map_or(Ok(()), |beside| check_beside_spi(&beside.pins))?;
                let spi = LockedSpi::open(device)?;
                let rst = match beside.as_ref().filter(|beside| beside.pins.has(Line::Rst)) {
                    Some(given) => take(given)?.optional(Line::Rst),
                    None => MaybePin(None),
                };
                let transport = ThreeWireSpi::new(spi.configure(bus)?, rst);
                Box::new(join(model, transport, ExactDelay(HostDelay::new())).map_err(no_spi)?)
            }
        })
    }

    fn join_lines(
        &self,
        model: AnyModel,
        bus: BusKind,
        lines: &Lines,
    ) -> Result<Box<dyn Sender + Send>, MissingBus> {
        let delay = ExactDelay(HostDelay::new());
        let (needed, optional) = (|line| lines.needed(line), |line| lines.optional(line));
        Ok(join_pins!(
            model,
            bus,
            self.io_mode,
            delay,
            lines.port(Line::DATA_BUS),
            lines.port(Line::NIBBLE_BUS),
            needed,
            optional
        ))
    }

    fn of(route: Route) -> Self {
        Self { route, io_mode: IoMode::OneWay }
    }
}

fn no_bus(missing: MissingBus) -> WiringError {
    WiringError::Bus { missing, wanted: "this wiring", advice: "use one of its buses" }
}

fn no_spi(missing: MissingBus) -> WiringError {
    WiringError::Bus { missing, wanted: "SPI", advice: "drive it from GPIO pins" }
}

fn no_handshake(missing: MissingBus) -> WiringError {
    WiringError::Bus { missing, wanted: "I/O mode 2", advice: "leave the mode out" }
}
