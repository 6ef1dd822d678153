//! Joins one model to one transport.
//!
//! `link` sequences frames and recovery, and `writer` turns calls into frames. Neither does I/O or
//! reads a clock. The three drivers are loops around them that differ only in how they wait.

#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
mod clock;
#[cfg(feature = "std")]
mod host_delay;
mod link;
mod non_blocking;
mod parts;
mod writer;

#[cfg(feature = "async")]
pub use asynchronous::AsyncVfd;
pub use blocking::Vfd;
pub use clock::Clock;
#[cfg(feature = "std")]
pub use host_delay::HostDelay;
pub use non_blocking::NbVfd;
