//! Widgets. Each fills a region, and stays until the region is written again.

mod bars;
mod big_digits;
mod marquee;

pub use marquee::Marquee;
pub(crate) use marquee::Progress;
