//! The emulated module, drawn as dots on a terminal, as plain text, or as a PNG file.

mod footer;
mod image;
mod look;
mod snapshot;
mod stage;
mod terminal;
pub mod typeface;
mod view;
mod window;

pub use snapshot::{cells, plain_text};
pub use view::{Printing, View};
