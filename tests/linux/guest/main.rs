//! `vfd` and the Linux example under Debian's kernel in QEMU. `.ci/run linux` runs these.
//!
//! The tests take turns on one guest. Its GPIO chip is gpio-sim, its SPI port spi-gpio, its I2C
//! adapter our own, and its serial adapter QEMU's FTDI on the real driver. None of it is hardware.

#![cfg(target_os = "linux")]

mod gpio;
mod hd44780;
mod i2c;
mod port;
mod refusals;
mod rig;
mod spi;
