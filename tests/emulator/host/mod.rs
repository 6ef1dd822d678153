//! What the bench offers in place of a host's clock, timers and failing hardware.

mod faults;
mod polling;
#[cfg(feature = "async")]
mod timer;
