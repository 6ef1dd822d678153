//! All that is known of each module: its commands, their bytes, its fonts, timings and start-up.
//!
//! A command needs no transport to become bytes:
//!
//! ```
//! use charvfd::Position;
//! use charvfd::model::samsung_40s203::Command;
//! use charvfd::model::{Encode, Samsung40S203};
//!
//! let command = Command::MoveTo(Position { row: 1, column: 2 });
//! assert_eq!(command.encode(&Samsung40S203::new())?.bytes(), [0x1B, 0x48, 0x2A]);
//! # Ok::<(), charvfd::RangeError>(())
//! ```
//!
//! Another module needs a [`Model`], and an [`Accepts`] for each of its buses. It may live in
//! another crate.

pub mod bus;
pub mod futaba_cig;
pub mod futaba_m20sd03;
pub mod futaba_us162;
pub mod hd44780;
pub mod iee_03601;
pub mod noritake_cu40026;
pub mod pole;
pub mod samsung_16l102;
pub mod samsung_20s401;
pub mod samsung_20t201;
pub mod samsung_40s203;

mod charset;
mod edit;
mod editing;
mod encode;
mod family;
mod font_runs;
pub(crate) mod grid;
mod moved_ascii;
#[cfg(feature = "std")]
mod one_row;
mod pad;
pub(crate) mod script;
mod setting;
mod size;
mod traits;

pub(crate) use charset::AsciiSet;
pub use charset::Charset;
pub(crate) use edit::Edit;
pub(crate) use editing::ScrollMode;
pub use editing::{CursorRule, Editing, Scroll};
pub use encode::{Effect, Encode};
pub use futaba_cig::{Futaba8MD06, Futaba16SD13};
pub use futaba_m20sd03::FutabaM20SD03;
pub use futaba_us162::FutabaUS162;
pub(crate) use grid::{check_position, check_slot};
pub use hd44780::{FutabaM202MD15, Hd44780, MatrixOrbitalAV204, NoritakeCU16025, Samsung20T202};
#[doc(hidden)]
pub use hd44780::{Hd44780_16x2, Hd44780_20x2, Hd44780_20x4, Hd44780_24x2, Hd44780_40x2};
pub use iee_03601::Iee03601;
pub(crate) use moved_ascii::MovedAscii;
pub use noritake_cu40026::NoritakeCU40026;
#[cfg(feature = "std")]
pub(crate) use one_row::OneRow;
pub use pad::Pad;
pub use pole::{Cd5220, Cd5220Glyphs, EscPos, EscPosGlyphs, LogicControls, LogicControlsGlyphs};
pub use samsung_16l102::Samsung16L102;
pub use samsung_20s401::Samsung20S401;
pub use samsung_20t201::Samsung20T201;
pub use samsung_40s203::Samsung40S203;
pub(crate) use script::Script;
pub use setting::Setting;
pub(crate) use size::storage::{Blank, Storage};
pub use size::{Geometry, Size};
pub use traits::{Accepts, Model};
