//! The Futaba M20SD03GS.

/// The Futaba M20SD03GS.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FutabaM20SD03;

impl FutabaM20SD03 {
    /// The module.
    pub const fn new() -> Self {
        Self
    }
}
