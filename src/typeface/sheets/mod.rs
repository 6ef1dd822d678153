//! The drawings, in the form that [`strip`](super::strip) reads.

mod appliance_signs;
mod cyrillic;
mod greek;
mod latin_capitals;
mod latin_small;
mod more_cyrillic;
mod signs;

mod ascii;
mod japanese;
mod rom_signs;

pub const LOADABLE: &[&str] = &[
    latin_capitals::SHEET,
    latin_small::SHEET,
    cyrillic::SHEET,
    more_cyrillic::SHEET,
    greek::SHEET,
    signs::SHEET,
    appliance_signs::SHEET,
];

#[cfg(feature = "font")]
pub const ASCII: &[&str] = &[ascii::SHEET];

/// Characters that modules have of their own.
pub const IN_ROMS: &[&str] = &[ascii::SHEET, japanese::SHEET, rom_signs::SHEET];
