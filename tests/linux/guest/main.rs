//! `vfd` and the Linux example under Debian's kernel in QEMU. `.ci/run linux` runs these.
//!
//! The tests take turns on one guest. Its GPIO chip is gpio-sim, its SPI port spi-gpio, and its
//! serial adapter QEMU's FTDI on the real driver. None of it is hardware.

#![cfg(target_os = "linux")]

mod gpio;
mod port;
mod refusals;
mod rig;
mod spi;
