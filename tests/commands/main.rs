//! The typed commands against the datasheets. Every expected byte is written out, not computed.

mod futaba_cig;
mod futaba_m20sd03;
mod iee_03601;
#[cfg(feature = "emulator")]
mod rom_tables;
mod samsung_16l102;
mod samsung_20t201;
mod samsung_40s203;
mod support;
