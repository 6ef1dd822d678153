mod coverage;
mod distinctness;
#[cfg(feature = "emulator")]
mod emulator;
mod parsing;
