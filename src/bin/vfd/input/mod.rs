//! Input as people have it. Each stage takes one byte or character at a time and holds a bounded
//! number, so memory is constant, and the result does not depend on how reads are cut.

mod composer;
mod decoder;
mod escapes;
mod guess;
mod hex;
mod line_buffer;
mod source;
mod text;

pub use hex::{HexParser, Token};
pub use line_buffer::LineBuffer;
pub use source::{Event, Source};
pub use text::{TextReader, clean_argument};
