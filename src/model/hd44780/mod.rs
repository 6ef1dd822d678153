//! VFDs that take the commands of the Hitachi HD44780: four by their part numbers, and any other
//! by its size.
//!
//! ```
//! use charvfd::model::Hd44780;
//! use charvfd::model::hd44780::{Dimming, Rom};
//! use charvfd::transport::Backpack;
//! use charvfd::{Brightness, Error, Vfd};
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//!
//! fn greet(i2c: impl I2c, delay: impl DelayNs) -> Result<(), Error> {
//!     let model = Hd44780::<20, 4>::new().with_dimming(Dimming::DataByte).with_rom(Rom::European);
//!     let mut vfd = Vfd::new(model, Backpack::new(i2c, 0x27), delay);
//!     vfd.init()?;
//!     vfd.set_brightness(Brightness::MIN)?;
//!     vfd.print("Grüße")
//! }
//! ```

mod command;
mod dimming;
mod family;
mod fonts;
mod parts;

pub use command::{Command, Entry};
pub use dimming::{Dimming, Level};
pub use family::Rom;
pub use parts::*;
