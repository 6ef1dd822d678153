//! The drivers, the transports and the screen, judged by the emulator at pin level.
//!
//! They share a binary, so that the driver of each module, bus and form is compiled once.

#![cfg(all(feature = "emulator", feature = "serialport", feature = "embedded-io-async"))]

#[path = "../support/mod.rs"]
mod support;

mod adapter;
mod arrival;
mod cancelling;
mod captured;
mod faults;
mod forms;
mod futaba_cig;
mod hasty;
mod hd44780;
mod imprecise;
mod io_mode;
mod late_clock;
mod meaning;
mod outside;
mod pole;
mod polling;
mod print;
mod print_ascii;
mod restart;
mod runs;
#[cfg(feature = "font")]
mod screen;
mod serial_port;
mod stray_glyph;
mod superloop;
mod vocabulary;
mod wiring;
