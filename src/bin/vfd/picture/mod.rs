//! The emulated module, drawn as dots on a terminal, as plain text, or as a PNG file.

mod image;
mod snapshot;
mod terminal;
pub mod typeface;
mod view;

pub use snapshot::plain_text;
pub use view::{Printing, View};
