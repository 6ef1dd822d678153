//! The small value types that every layer shares.

mod cell;
mod glyph;
mod line;
mod nanos;
mod uart_settings;

pub use cell::{CursorStyle, Position, Punctuation};
pub use glyph::Glyph;
pub use line::Line;
pub use nanos::Nanos;
pub use uart_settings::{Parity, UartSettings};
