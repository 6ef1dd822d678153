//! How a module is wired to the board, and how to open a display on that wiring.

use std::boxed::Box;
use std::path::Path;

use super::route::{ChipPins, Route};
use super::{Pins, WiringError};
use crate::display::host::Connection;
use crate::transport::BackpackWiring;
use crate::{AnyDisplay, AnyModel, BusKind, HostVfd, IoMode};

/// How a module is wired to a Linux board. Nothing is touched until [`open`](Self::open).
#[derive(Clone, Debug)]
pub struct Wiring {
    route: Route,
    bus: Option<BusKind>,
    io_mode: IoMode,
}

impl Wiring {
    /// A module on `pins` of a GPIO chip, whose signals tell the bus. The chip is given as
    /// `/dev/gpiochip0`, `gpiochip0` or `0`.
    ///
    /// | Bus | Needs | [Optional](AnyModel::optional_lines) |
    /// |---|---|---|
    /// | parallel | D0 to D7, WR | SEL if the module has it, BUSY |
    /// | clock and data | CLK, DATA | RESET |
    /// | 3-wire | SEL, SCLK, SDATA | RST |
    /// | 4-bit | RS, E, D4 to D7 | RW |
    /// | 8-bit | RS, E, D0 to D7 | RW |
    /// | serial | SEL, SCLK, SDATA | |
    pub fn gpio(chip: impl AsRef<Path>, pins: Pins) -> Self {
        Self::of(Route::Gpio(ChipPins { chip: chip.as_ref().into(), pins }))
    }

    /// A module with the 3-wire bus, or the serial bus of an HD44780 type, on a device like
    /// `/dev/spidev0.0`. /SEL is its chip select.
    pub fn spi(device: impl AsRef<Path>) -> Self {
        Self::of(Route::Spi { device: device.as_ref().into(), beside: None })
    }

    /// An HD44780 type behind a PCF8574 backpack, at its 7-bit `address` on a device like
    /// `/dev/i2c-1`. Other addresses on that bus stay free for other programs.
    pub fn i2c(device: impl AsRef<Path>, address: u8, port: BackpackWiring) -> Self {
        Self::of(Route::I2c { device: device.as_ref().into(), address, port, beside: None })
    }

    /// Sets the GPIO pins, replacing any given before. Beside a device, only a 3-wire module's RST
    /// is allowed.
    #[must_use]
    pub fn with_pins(mut self, chip: impl AsRef<Path>, pins: Pins) -> Self {
        let given = ChipPins { chip: chip.as_ref().into(), pins };
        match &mut self.route {
            Route::Gpio(pins) => *pins = given,
            Route::Spi { beside, .. } | Route::I2c { beside, .. } => *beside = Some(given),
        }
        self
    }

    /// Names the bus that the module is set to, so that a wiring for another one is an error.
    #[must_use]
    pub fn with_bus(self, bus: BusKind) -> Self {
        Self { bus: Some(bus), ..self }
    }

    /// Sets the I/O mode of the clock-and-data bus, which is mode 1 otherwise. In mode 2 the pin of
    /// DATA is open-drain, and its level shifter must pass both ways.
    #[must_use]
    pub fn with_io_mode(self, io_mode: IoMode) -> Self {
        Self { io_mode, ..self }
    }

    /// Takes the pins, at their idle levels, and the device, and holds them until the display is
    /// dropped. It sends nothing, and so does not call [`init`](AnyDisplay::init).
    ///
    /// # Errors
    /// The wiring does not suit the module, a device or pin is missing, forbidden or taken, or no
    /// backpack answers. All of that is checked before any line moves.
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
        let sender = self.route.sender(display.model(), self.bus, self.io_mode)?;
        display.set_connection(Connection::Transport(sender));
        Ok(())
    }

    fn of(route: Route) -> Self {
        Self { route, bus: None, io_mode: IoMode::OneWay }
    }
}
