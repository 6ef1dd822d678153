//! The emulated module, drawn as dots on a terminal, as plain text, or as a PNG file.

mod footer;
mod glyph_names;
mod image;
mod look;
mod snapshot;
mod stage;
mod terminal;
mod view;
mod window;

pub use snapshot::plain_text;
pub use view::{Printing, View};
