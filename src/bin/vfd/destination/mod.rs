//! Where a command's bytes go: a port, a hex dump, a trace, or the emulator's picture.

mod following;
mod port;
mod recorder;
mod session;
mod trace;
pub mod wiring;

pub use following::Pace;
pub use recorder::preview;
pub use session::Session;
