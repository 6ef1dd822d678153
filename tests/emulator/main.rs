//! The emulator against the datasheets, with bytes and waveforms written out by hand.

#![cfg(feature = "emulator")]

mod bytes;
mod host;
mod pins;
mod replay;
