//! What the crate knows of Unicode.
//!
//! Flash is scarce, so this covers only what a 5x7 module can show. Tables are written as text and
//! packed at compile time, and nothing that runs on the target can panic.

mod accents;
mod class;
mod kana;
mod pack;
mod shape;
mod stand_in;
mod table;

pub(crate) use accents::compose;
pub(crate) use class::{Class, class};
pub(crate) use kana::{katakana, split_voiced};
pub(crate) use shape::shape;
pub(crate) use stand_in::stand_in;

#[cfg(test)]
mod tests;
