//! The typed commands against the datasheets. Every expected byte is written out, not computed.

mod futaba_cig;
mod futaba_m20sd03;
mod futaba_us162;
mod hd44780;
mod iee_03601;
mod noritake_cu40026;
mod pole;
#[cfg(feature = "emulator")]
mod rom_tables;
mod samsung_16l102;
mod samsung_20s401;
mod samsung_20t201;
mod samsung_40s203;
mod support;
