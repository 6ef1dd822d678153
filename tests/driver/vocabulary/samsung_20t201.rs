//! The commands of the 20T201DA2, which are all its family's.

#[allow(clippy::duplicate_mod, reason = "each module of the family has these commands")]
#[path = "family/clock_data.rs"]
mod family;

use charvfd::model::{Samsung20T201 as Speaker, samsung_20t201 as values};
