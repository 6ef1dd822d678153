//! Where a command's bytes go: a module, a hex dump, a trace, or the emulator's picture.

mod connection;
mod following;
#[cfg(target_os = "linux")]
mod pins;
mod port;
mod real;
mod session;
mod settings;
mod trace;
mod upkeep;

pub use following::Pace;
pub use session::Session;
pub use settings::chosen_model;
