//! The Futaba US162SD03CB, where it differs from the Samsung 20T201DA2.

use core::time::Duration;

use super::samsung_20t201::{self as relative, GlyphBytes, Variant};
use crate::emulator::Font;
use crate::emulator::bench::{Bus, ClockDataLimits};
use crate::emulator::profile::{Profile, emulated};
use crate::model::FutabaUS162;

emulated!(FutabaUS162, PROFILE);

const VARIANT: Variant = Variant { columns: 16, glyph_bytes: GlyphBytes::AsSpecified };

static PROFILE: Profile = Profile {
    power_on: |setup| VARIANT.power_on(setup),
    rom,
    // Figure 5 counts the 20 us from the clock's last rise, and has no second limit.
    bus: Bus::ClockData(ClockDataLimits { byte_spacing: Duration::ZERO, ..relative::LIMITS }),
    ..relative::PROFILE
};

/// Model-labelled from the module's own charts, which differ from the relative's only from F3h on.
fn rom(font: Font, code: u8) -> Option<char> {
    match (font, code) {
        (Font::Katakana, 0xF3) => Some('ﾟ'),
        (_, 0xF4..) => Some(' '),
        _ => relative::rom(font, code),
    }
}
