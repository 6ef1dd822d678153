//! Text in any language, judged by the emulator and by Unicode's own data.
//!
//! Each module needs the features that it is named after. `.ci/run` tries every tier.

#![cfg(feature = "emulator")]

mod default;
mod equivalence;
#[cfg(feature = "font")]
mod font;
mod show;
#[allow(dead_code, reason = "each binary uses a part")]
#[path = "../support/sweep.rs"]
mod sweep;
#[cfg(feature = "transliterate")]
mod transliterate;
#[cfg(feature = "unicode")]
mod unicode;
