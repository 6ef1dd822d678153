//! The 40S203DA3, the 20S401DA1 and the CU40026-TW200A: control codes and escape sequences, on the
//! parallel bus or a UART.

mod command;
pub mod fonts;
mod jumpers;
mod model;
pub mod packing;
mod parameters;

pub(in crate::model) use command::commands;
pub use jumpers::{Baud, Jumpers};
pub(in crate::model) use model::model_items;
pub use parameters::{BlinkPeriod, Font, Level};

use crate::{Frame, Nanos};

/// The CU40026-TW200A takes 1.4 ms; the other datasheets give no figure.
pub const RESET_TIME: Nanos = Nanos::from_millis(2);

/// Enough zeros to finish the longest command. Any other first byte could complete a half-sent
/// `ESC C`, and store a glyph over a control code until power-off. After an earlier host's `ESC C`,
/// these zeros store a blank glyph at 00h.
pub const FILLER: Frame = Frame::new([0; 6]);
