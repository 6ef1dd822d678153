//! What the crate knows of Unicode.
//!
//! Flash is scarce, so this covers only what a 5x7 module can show. Tables are written as text and
//! sorted while compiling, and nothing that runs on the target can panic.

mod accents;
mod class;
mod kana;
#[cfg(feature = "font")]
mod plain_letters;
pub(super) mod rows;
mod shape;
mod spelled_out;
mod stand_in;

pub(crate) use accents::{compose, remove_mark};
pub(crate) use class::{Class, class};
pub(crate) use kana::{katakana, split_voiced};
#[cfg(feature = "font")]
pub(crate) use plain_letters::in_first_plane;
pub(crate) use shape::{const_shape, shape};
pub(super) use spelled_out::{separator_after_digit, spelled_out};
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
