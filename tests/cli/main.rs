//! The `vfd` command, run as its users run it.
//!
//! Tests that need Debian's `lcdproc`, `lcd4linux` or `sigrok-cli` run with `-- --ignored`.

#![cfg(feature = "cli")]

#[cfg(unix)]
mod adapter;
#[cfg(unix)]
mod bridge;
mod check;
mod decode;
mod decode_hd44780;
mod decode_vcd;
mod dump;
#[cfg(unix)]
mod emulate;
#[cfg(unix)]
mod ending;
mod hd44780;
mod input;
#[cfg(unix)]
mod lcd4linux;
#[cfg(unix)]
mod lcdd;
#[cfg(unix)]
mod long_runs;
#[cfg(target_os = "linux")]
mod memory;
mod options;
mod picture;
mod pipe;
mod pole;
mod show;
mod support;
#[cfg(unix)]
mod terminal;
mod trace;
#[cfg(unix)]
mod warm;
mod wiring;
