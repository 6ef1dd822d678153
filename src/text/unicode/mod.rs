//! The crate's own Unicode tables.
//!
//! Flash is scarce, so this covers only what a 5x7 module can show. Tables are written as text and
//! sorted while compiling, and nothing that runs on the target can panic.

mod abbreviation;
mod accents;
mod class;
mod first_plane;
mod kana;
#[cfg(feature = "unicode")]
mod plain_letters;
pub(super) mod rows;
mod shape;
mod spelled_out;
mod stand_in;

pub(crate) use abbreviation::abbreviation;
pub(crate) use accents::compose;
#[cfg(feature = "font")]
pub(crate) use accents::remove_mark;
pub(crate) use class::{Class, class};
#[cfg(feature = "font")]
pub(super) use first_plane::FLAG_LETTER;
pub(super) use first_plane::in_first_plane;
pub(crate) use kana::{katakana, split_voiced};
pub(crate) use shape::{const_shape, shape};
#[cfg(feature = "unicode")]
pub(super) use spelled_out::is_superscript;
pub(super) use spelled_out::{separator, spelled_out};
#[cfg(feature = "font")]
pub(crate) use stand_in::common_capital;
pub(crate) use stand_in::stand_in;

#[cfg(test)]
mod tests;
