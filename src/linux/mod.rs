//! A module on the GPIO pins, the SPI port or the I2C bus of a Linux board.
//!
//! ```no_run
//! use charvfd::linux::Wiring;
//! use charvfd::model::Samsung16L102;
//!
//! let wiring = Wiring::gpio("gpiochip0", "SEL=22,SCLK=17,SDATA=27".parse()?);
//! let mut display = wiring.open(Samsung16L102::new())?;
//! display.init()?;
//! display.row(0)?.print("Hello");
//! display.flush()?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Check the logic levels before you wire a module. Most have 5 V logic, and can put 5 V on a 3.3 V
//! pin through BUSY or a pull-up, so they need a level shifter. **The 8-MD-06INKM takes 3.6 V at
//! most**, and on a board with either Futaba tube you must measure the logic supply first.
//!
//! Linux may let the lines float once the display is dropped, so resistors must keep them idle.
//! `docs/linux.md` has the general rules, and `docs/modules/` each module's levels and resistors.

mod chip;
mod error;
mod i2c;
mod lines;
mod pins;
mod route;
mod signals;
mod spi;
mod wiring;

pub use error::{DeviceError, PinsError, WiringError};
pub use pins::Pins;
pub use wiring::Wiring;
