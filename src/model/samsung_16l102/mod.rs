//! The Samsung 16L102DA4.

/// The Samsung 16L102DA4.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Samsung16L102;

impl Samsung16L102 {
    /// The module.
    pub const fn new() -> Self {
        Self
    }
}
