//! A driver for character vacuum fluorescent displays: Samsung 40S203DA3, 20T201DA2 and 16L102DA4,
//! Futaba M20SD03GS and IEE 03601-86-080, five of their relatives, VFDs that take the HD44780's
//! commands, and the pole displays of shop tills: see [`model`].
//!
//! It is written from the datasheets and tested against its own emulator. **No real module has been
//! tried.** The default build is `no_std`, allocates nothing, and does not panic.
//!
//! # Show some text
//!
//! Join a [`model`], a [`transport`] and a delay in a [`Vfd`]:
//!
//! ```
//! use charvfd::model::Samsung20T201;
//! use charvfd::transport::{ClockData, ClockDataPins};
//! use charvfd::{Error, Position, Vfd};
//! use embedded_hal::{delay::DelayNs, digital::OutputPin};
//!
//! fn hello<P: OutputPin>([clk, data, reset]: [P; 3], delay: impl DelayNs) -> Result<(), Error> {
//!     let bus = ClockData::new(ClockDataPins { clk, data, reset });
//!     let mut vfd = Vfd::new(Samsung20T201::new(), bus, delay);
//!     vfd.init()?;
//!     vfd.move_to(Position { row: 1, column: 4 })?;
//!     write!(vfd, "Café, {}°C", 21)
//! }
//! ```
//!
//! # Go further
//!
//! | To | Use |
//! |---|---|
//! | update a display with the fewest bytes, or draw glyphs and bars | [`Screen`] and [`Vfd::flush`] |
//! | use all that one module can do | its `Command` in [`model`], and [`Vfd::send`] |
//! | spare the flash for character tables | [`Vfd::print_ascii`] |
//! | use a delay that is exact, or has a long tick | [`ExactDelay`], [`CoarseDelay`] |
//! | never block | [`NbVfd`], or `AsyncVfd` with the feature `async` |
//! | draw in one task and flush in another | [`Screen::copy_from`] |
//! | choose the module and the wiring at run time | [`AnyModel`], [`AnyVfd`] and [`AnyDisplay`] |
//! | reconnect a port, or change one row alone | `HostVfd`, with the feature `std` |
//! | format without the flash of `core::fmt` | `uwrite!`, with the feature `ufmt` |
//! | use a USB-UART | `transport::SerialPort`, with the feature `serialport` |
//! | run on a Linux board | `linux::Wiring` with the feature `linux`, or `HostDelay` with `std` |
//! | show letters that a module lacks | the features `font`, `unicode` and `transliterate` |
//! | test without a module | `emulator`, with the feature of that name |
//! | add a module or a bus | [`model::Model`], [`transport::Transport`] |

#![no_std]

#[cfg(any(test, feature = "std"))]
extern crate std;

#[cfg(feature = "emulator")]
pub mod emulator;
#[cfg(all(feature = "linux", target_os = "linux"))]
pub mod linux;
pub mod model;
pub mod transport;

mod delay;
mod digest;
mod display;
mod driver;
mod error;
mod frame;
mod module_state;
mod screen;
mod table;
mod text;
mod typeface;
#[cfg(feature = "ufmt")]
mod ufmt;
mod values;

pub use delay::{BlockingDelay, CoarseDelay, ExactDelay};
#[cfg(feature = "std")]
pub use display::HostVfd;
pub use display::{
    AnyDisplay, AnyModel, AnyRegion, AnyVfd, BusKind, KnownBus, MissingBus, UnknownModel,
};
#[cfg(feature = "async")]
pub use driver::AsyncVfd;
#[cfg(feature = "std")]
pub use driver::HostDelay;
pub use driver::{Clock, NbVfd, Vfd};
pub use error::{BusError, Error};
pub use frame::{Frame, IoMode, Register};
pub use screen::{Align, Fit, Marquee, Region, Screen, Span};
pub use text::{Overflow, Separators};
pub use values::{
    Brightness, Code, CursorStyle, Glyph, Line, Nanos, Parity, ParseUartSettingsError, Position,
    Punctuation, RangeError, Slot, UartSettings, UnknownLine,
};

#[cfg(all(doctest, feature = "serialport"))]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/screen.md")]
struct ScreenPage;

#[cfg(all(doctest, feature = "linux", target_os = "linux"))]
#[doc = include_str!("../docs/linux.md")]
struct LinuxPage;

#[cfg(all(doctest, feature = "serialport", feature = "ufmt"))]
#[doc = include_str!("../docs/applications.md")]
struct ApplicationsPage;
