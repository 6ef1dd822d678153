//! Joins one model to one transport.
//!
//! `engine` turns calls into frames, with `printer` for text, and `link` decides each step with a
//! frame. The three drivers are loops around the engine that differ only in how they wait.
//! `sender` is the blocking one without its types, for a module that is chosen at run time.

#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
mod clock;
mod engine;
#[cfg(feature = "async")]
mod futures;
#[cfg(feature = "std")]
mod host_delay;
mod link;
mod non_blocking;
mod outbox;
#[cfg(feature = "async")]
mod patience;
mod printer;
mod protocol;
mod repertoire;
mod sender;

#[cfg(feature = "async")]
pub use asynchronous::AsyncVfd;
pub use blocking::Vfd;
pub use clock::Clock;
pub(crate) use engine::Engine;
#[cfg(feature = "std")]
pub use host_delay::HostDelay;
pub use non_blocking::NbVfd;
pub(crate) use protocol::{OnBus, Protocol};
pub(crate) use sender::Sender;
