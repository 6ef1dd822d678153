//! A driver for character vacuum fluorescent displays.

#![no_std]

#[cfg(any(test, feature = "std"))]
extern crate std;

#[cfg(feature = "emulator")]
pub mod emulator;
pub mod model;
pub mod transport;

mod driver;
mod error;
mod frame;
mod known;
mod screen;
mod text;
mod typeface;
mod values;

#[cfg(feature = "async")]
pub use driver::AsyncVfd;
#[cfg(feature = "std")]
pub use driver::HostDelay;
pub use driver::{Clock, NbVfd, Vfd};
pub use error::{BusError, Error};
pub use frame::{Frame, IoMode};
pub use screen::{Align, Region, Screen};
pub use text::{Overflow, Separators};
pub use values::{
    Brightness, Code, CursorStyle, Glyph, Line, Nanos, Parity, Position, Punctuation, RangeError,
    Slot, UartSettings,
};
