//! Placeholder, until the emulator of the HD44780 types replaces it.

use super::iee_03601::PROFILE;
use crate::emulator::profile::{Profile, Sealed, emulated};
use crate::model::*;

emulated!(Samsung20T202, PROFILE);
emulated!(FutabaM202MD15, PROFILE);
emulated!(NoritakeCU16025, PROFILE);
emulated!(MatrixOrbitalAV204, PROFILE);

impl<const C: usize, const R: usize> crate::emulator::Emulated for Hd44780<C, R> {}

impl<const C: usize, const R: usize> Sealed for Hd44780<C, R> {
    fn profile(&self) -> &'static Profile {
        &PROFILE
    }
}
