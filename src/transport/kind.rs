//! Marker types that select the traits through which a transport drives its peripheral.
//!
//! A constructor picks the marker. You need one only to write a transport's type out.

/// The traits of embedded-hal and embedded-hal-nb.
#[derive(Debug)]
pub enum Hal {}

/// The writer of embedded-io.
#[cfg(feature = "embedded-io")]
#[derive(Debug)]
pub enum Io {}

/// The traits of embedded-hal-async and embedded-io-async.
#[cfg(feature = "async")]
#[derive(Debug)]
pub enum Async {}

/// An open-drain DATA pin that can be read back, for I/O mode 2.
#[derive(Debug)]
pub enum OpenDrain {}
