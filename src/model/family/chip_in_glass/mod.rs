//! Futaba's chip-in-glass tubes, the 8-MD-06INKM and the 16-SD-13GINK: one protocol on the 3-wire
//! bus.

pub mod command;
pub mod model;
mod order;

pub use order::AddressOrder;
