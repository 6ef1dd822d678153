//! Our own 5x7 drawings of characters.
