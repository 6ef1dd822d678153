//! The commands of the US162SD03CB, which are all its family's.

#[allow(clippy::duplicate_mod, reason = "each module of the family has these commands")]
#[path = "family/clock_data.rs"]
mod family;

use charvfd::model::{FutabaUS162 as Speaker, futaba_us162 as values};
