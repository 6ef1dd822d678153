//! Placeholder, until the emulator of the pole displays replaces it.

use super::iee_03601::PROFILE;
use crate::emulator::profile::emulated;
use crate::model::*;

emulated!(EscPos, PROFILE);
emulated!(EscPosGlyphs, PROFILE);
emulated!(Cd5220, PROFILE);
emulated!(Cd5220Glyphs, PROFILE);
emulated!(LogicControls, PROFILE);
emulated!(LogicControlsGlyphs, PROFILE);
