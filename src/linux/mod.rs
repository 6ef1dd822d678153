//! Any module on the GPIO pins or the SPI port of a Linux board.
//!
//! ```no_run
//! use charvfd::linux::Wiring;
//! use charvfd::model::Samsung16L102;
//!
//! let wiring = Wiring::gpio("gpiochip0", "SEL=8,SCLK=11,SDATA=10".parse()?);
//! let mut display = wiring.open(Samsung16L102::new())?;
//! display.init()?;
//! display.row(0)?.print("Hello");
//! display.flush()?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The modules have 5 V logic: shift the level of every line, and never wire BUSY straight to a
//! 3.3 V input. Linux may let the lines float once the display is dropped, so resistors must keep
//! them idle. The manual's page `docs/linux.md` has their values.

mod chip;
mod error;
mod lines;
mod pins;
mod signals;
mod spi;
mod wiring;

pub use error::{DeviceError, PinsError, WiringError};
pub use pins::Pins;
pub use wiring::Wiring;
