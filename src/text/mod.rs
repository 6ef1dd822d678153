//! From Unicode text to cells.

pub(crate) mod unicode;
