//! Where a command's bytes go: a port, a hex dump, a trace, or the emulator's picture.

mod driver;
mod port;
mod recorder;
mod session;
mod trace;
pub mod wiring;

pub use port::SerialInput;
pub use recorder::preview;
pub use session::Session;
