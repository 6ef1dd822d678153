//! The guest, and the modules that are wired to it.

pub mod adapter;
pub mod guest;
pub mod module;
pub mod trace;
