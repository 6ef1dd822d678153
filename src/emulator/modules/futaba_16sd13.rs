//! The Futaba 16-SD-13GINK.

use core::time::Duration;

use super::futaba_cig::{Glass, profile};
use super::look_up;
use crate::emulator::panel::FirstDigit;
use crate::emulator::profile::{Profile, Sealed};
use crate::emulator::{Emulated, Font};
use crate::model::Futaba16SD13;
use crate::model::futaba_cig::AddressOrder;

impl Emulated for Futaba16SD13 {}

impl Sealed for Futaba16SD13 {
    fn profile(&self) -> &'static Profile {
        match self.address_order() {
            AddressOrder::LeftToRight => &FROM_THE_LEFT,
            AddressOrder::RightToLeft => &FROM_THE_RIGHT,
        }
    }
}

const RESET_PULSE: Duration = Duration::from_micros(15);

/// As published drivers use it.
static FROM_THE_LEFT: Profile =
    profile(|setup| glass(FirstDigit::Left).power_on(setup), rom, RESET_PULSE);

/// As the datasheet draws it.
static FROM_THE_RIGHT: Profile =
    profile(|setup| glass(FirstDigit::Right).power_on(setup), rom, RESET_PULSE);

fn glass(first_digit: FirstDigit) -> Glass {
    Glass { columns: 16, first_digit, has_underlines: true }
}

fn rom(_: Font, code: u8) -> Option<char> {
    match code {
        ..b' ' => look_up(&BELOW_ASCII, 0x00, code),
        0x7F | 0xA0 => Some(' '),
        0x80..=0x9F => look_up(&BELOW_LATIN_1, 0x80, code),
        // Latin-1's soft hyphen, which has no shape of its own.
        0xAD => Some('-'),
        _ => Some(code.into()),
    }
}

/// From 00h, model-labelled from the chart of ROM 07. The first eight codes are the user glyphs.
#[rustfmt::skip]
const BELOW_ASCII: [&str; 2] = [
    "????????БГДЖЗИЙЛ",
    "ПУФЦЧШЩЪЫЬЭЮЯбвг",
];

/// From 80h, from the same chart.
#[rustfmt::skip]
const BELOW_LATIN_1: [&str; 2] = [
    "джзийклмнпстŒфцч",
    "шщъыьэюя    œ  █",
];
