//! The Futaba 8-MD-06INKM.

use core::time::Duration;

use super::futaba_cig::{Glass, profile};
use super::look_up;
use crate::emulator::Font;
use crate::emulator::panel::FirstDigit;
use crate::emulator::profile::{Profile, emulated};
use crate::model::Futaba8MD06;

emulated!(Futaba8MD06, PROFILE);

const GLASS: Glass = Glass { columns: 8, first_digit: FirstDigit::Left, has_underlines: false };

static PROFILE: Profile = profile(|setup| GLASS.power_on(setup), rom, Duration::from_micros(10));

fn rom(_: Font, code: u8) -> Option<char> {
    match code {
        ..b' ' => look_up(&SYMBOLS, 0x00, code),
        b' '..=b'~' => Some(code.into()),
        0x7F => Some('█'),
        0x80.. => look_up(&UPPER_HALF, 0x80, code),
    }
}

/// From 00h, model-labelled from the chart of ROM 02. The first eight codes are the user glyphs.
/// The bars get the nearest block elements.
#[rustfmt::skip]
const SYMBOLS: [&str; 2] = [
    "????????▲▼◀▶???■",
    " ▎▍▋▊█▇▆▄▃▂▁ ▒?◆",
];

/// From 80h, from the same chart.
#[rustfmt::skip]
const UPPER_HALF: [&str; 8] = [
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
    "áíóúñÑªº¿⌐¬½¼¡«»",
    "αβγΔεηθλμπρ??φΩΣ",
    "§??∫??²³ˣ√±↑↓   ",
    "ÀÈÙËÏÂÊÎÔÛБГДЖЗИ",
    "ЙЛПУФЦЧШЩЪЫЭЮЯ °",
    "≤≥≠⊥∞?≡⊕⊖←→⇤⇥‖  ",
];
