//! One file a module: its commands, character ROM and timing limits.

mod escape_family;
mod futaba_16sd13;
mod futaba_8md06;
mod futaba_cig;
mod futaba_m20sd03;
mod futaba_us162;
mod hd44780;
mod iee_03601;
mod pole;
mod samsung_16l102;
mod samsung_20t201;

use crate::Glyph;
use crate::model::hd44780::{Dimming, Rom};
use crate::model::pole::{CodePage, GlyphOrder};

/// What a model's value says about the unit, where units with one profile differ.
#[derive(Clone, Copy, Debug, Default)]
pub struct Variant {
    dimming: Dimming,
    rom: Rom,
    page: CodePage,
    /// What selects `page`. `None` if no command can.
    page_number: Option<u8>,
    glyph_order: GlyphOrder,
}

/// Looks `code` up in a chart that starts at `first` and has sixteen codes a line. `?` marks a
/// shape that Unicode lacks.
fn look_up(chart: &[&str], first: u8, code: u8) -> Option<char> {
    let offset = usize::from(code.checked_sub(first)?);
    chart.get(offset / 16)?.chars().nth(offset % 16).filter(|&character| character != '?')
}

/// Builds a glyph from a test of each dot, by row and column.
fn draw(is_lit: impl Fn(usize, usize) -> bool) -> Glyph {
    Glyph::from_rows(core::array::from_fn(|row| {
        (0..5).fold(0, |dots, column| dots << 1 | u8::from(is_lit(row, column)))
    }))
}
