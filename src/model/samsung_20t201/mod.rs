//! The Samsung 20T201DA2.

/// The Samsung 20T201DA2.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Samsung20T201;

impl Samsung20T201 {
    /// The module.
    pub const fn new() -> Self {
        Self
    }
}
