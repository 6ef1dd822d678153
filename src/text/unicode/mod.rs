//! What the crate knows of Unicode.
