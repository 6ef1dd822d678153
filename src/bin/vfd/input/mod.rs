//! Reads files, pipes and arguments in any encoding. Each stage has a bounded buffer, so memory use
//! is constant, and the result does not depend on how the input is split into reads.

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
