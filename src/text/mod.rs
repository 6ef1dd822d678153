//! From Unicode text to cells: what joins, where it lands, and which code shows it.

mod joiner;
pub(crate) mod mapping;
mod pen;
pub(crate) mod unicode;

pub use joiner::Separators;
pub(crate) use joiner::{Joiner, Piece};
pub use pen::Overflow;
pub(crate) use pen::{Page, Pen};
