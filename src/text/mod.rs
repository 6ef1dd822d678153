//! Turns Unicode text into cells: combining characters, multi-cell spellings, layout, and the
//! look-up of the module's codes.

mod cursor;
#[cfg(feature = "unicode")]
mod exponent;
mod font;
mod joiner;
mod normalised;
mod speller;
mod spelling;
#[cfg(feature = "transliterate")]
mod transliteration;
pub(crate) mod unicode;
pub(crate) mod utf8;
#[cfg(feature = "font")]
pub(crate) mod word;

pub use cursor::Overflow;
pub(crate) use cursor::{Layout, TAB_WIDTH, TextCursor};
pub(crate) use font::{FontIndex, FontStock, REPLACEMENT, ascii_code, for_one_cell, has_katakana};
pub use joiner::Separators;
pub(crate) use joiner::{CellEdit, Joiner, Notes};
pub(crate) use normalised::Normalised;
pub(crate) use speller::{Speller, Stock, Token};
use spelling::Spelling;
