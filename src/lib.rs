//! A driver for character vacuum fluorescent displays.

#![no_std]

#[cfg(any(test, feature = "emulator", feature = "serialport"))]
extern crate std;

#[cfg(feature = "emulator")]
pub mod emulator;
pub mod model;
mod text;
mod typeface;
mod values;

pub use values::{CursorStyle, Glyph, Line, Nanos, Parity, Position, Punctuation, UartSettings};
