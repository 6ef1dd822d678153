//! Input as people have it. Each stage holds a bounded amount, so memory is constant, and the
//! result does not depend on how reads are cut.

mod actions;
mod decoder;
mod doubt;
mod guess;
mod hex;
mod source;
mod text;
mod utf16;

pub use actions::ActionReader;
pub use hex::{HexParser, Token};
pub use source::{Event, Source};
pub use text::{TextReader, clean_argument};
