mod coverage;
mod distinctness;
#[cfg(feature = "emulator")]
mod emulator;
mod parsing;

fn loadable(c: char) -> Option<crate::Glyph> {
    super::loadable(crate::table::Symbol::of(c))
}
