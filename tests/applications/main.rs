//! What programs need beside text: several tasks, configuration, flashing and the usual traits.

#![cfg(all(
    feature = "emulator",
    feature = "font",
    feature = "serialport",
    feature = "embedded-io-async"
))]

#[path = "../support/mod.rs"]
mod support;

mod any_display;
mod any_model;
mod description;
mod every_type;
mod flashing;
mod formatting;
mod handing_over;
mod host_vfd;
mod measuring;
mod optional_pins;
mod ranges;
mod uart_settings;
mod wire_tests;
mod wiring;
