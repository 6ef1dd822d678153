//! The small value types that every layer shares.

mod brightness;
mod cell;
mod glyph;
mod line;
mod nanos;
mod range_error;
mod uart_settings;

pub use brightness::Brightness;
pub use cell::{Code, CursorStyle, Position, Punctuation, Slot};
pub use glyph::Glyph;
pub use line::{Line, UnknownLine};
pub use nanos::Nanos;
pub use range_error::RangeError;
pub use uart_settings::{Parity, ParseUartSettingsError, UartSettings};
