//! From Unicode text to cells: what joins, where it lands, and which code shows it.

mod cursor;
mod font;
mod joiner;
pub(crate) mod unicode;
pub(crate) mod utf8;

pub use cursor::Overflow;
pub(crate) use cursor::{Layout, TextCursor};
pub(crate) use font::{FontIndex, REPLACEMENT, ascii_code, spell};
pub use joiner::Separators;
pub(crate) use joiner::{CellEdit, Joiner};
