//! Where a command's bytes go: a module, a hex dump, a trace, or the emulator's picture.

mod connection;
mod following;
#[cfg(target_os = "linux")]
mod pins;
mod port;
mod real;
mod session;
mod trace;
mod upkeep;

pub use following::Pace;
pub use session::{Session, is_framed};
