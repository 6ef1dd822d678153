//! What the crate knows of Unicode.
//!
//! Flash is scarce, so this covers only what a 5x7 module can show. Tables are written as text and
//! sorted while compiling, and nothing that runs on the target can panic.

mod accents;
mod class;
mod kana;
mod rows;
mod shape;
mod stand_in;

pub(crate) use accents::compose;
pub(crate) use class::{Class, class};
pub(crate) use kana::{katakana, split_voiced};
pub(crate) use shape::{const_shape, shape};
pub(crate) use stand_in::stand_in;

/// The character of a code point that a table or a cell holds in 16 bits.
#[inline(never)]
pub(crate) const fn character(code_point: u16) -> char {
    match char::from_u32(code_point as u32) {
        Some(character) => character,
        None => char::REPLACEMENT_CHARACTER,
    }
}

#[cfg(test)]
mod tests;
