//! The pole displays of shop tills: 20x2 cells on a serial port, in one of three command sets.
//!
//! **They take RS-232 levels**, unlike the other modules. A display's switches or stored settings
//! choose its command set, and it cannot be asked, so the model must name the set.
//!
//! ```
//! use charvfd::model::EscPos;
//! use charvfd::model::pole::CodePage;
//!
//! const EPSON: EscPos = EscPos::new().with_page(CodePage::Cp866);
//! const CLONE: EscPos = EPSON.with_page_number(6);
//! assert_eq!((EPSON.page_number(), CLONE.page_number()), (17, 6));
//! ```
//!
//! Give a [`Screen`](crate::Screen) and its driver the same settings. No command stores a setting.

pub mod cd5220;
pub mod escpos;
pub mod logic_controls;

mod command;
mod fonts;
mod glyphs;
mod model;
mod page;
mod parameters;
mod settings;
mod tables;

pub use cd5220::{Cd5220, Cd5220Glyphs};
pub use escpos::{EscPos, EscPosGlyphs};
pub use glyphs::{GlyphCommand, GlyphOrder};
pub use logic_controls::{LogicControls, LogicControlsGlyphs};
pub use page::CodePage;
pub use parameters::{Level, WriteMode};

use super::bus::UartBus;
use crate::{Frame, Nanos, Parity, UartSettings};

const ESC: u8 = 0x1B;

/// No manual gives a figure. A driver for the CD5220 waits this long.
const RESET_TIME: Nanos = Nanos::from_millis(200);

/// Enough zeros to finish the longest command, a glyph's definition. A zero alone does nothing, and
/// completes neither a reset nor a command that stores a setting.
const FILLER: Frame = Frame::new([0; 9]);

/// Every speed and parity that some maker offers.
const BUS: UartBus = UartBus::new(
    UartSettings::new(9_600, Parity::None),
    &[300, 600, 1_200, 2_400, 4_800, 9_600, 19_200, 38_400, 57_600, 115_200],
    &[Parity::None, Parity::Even, Parity::Odd],
);
