//! The Samsung 40S203DA3.

/// The Samsung 40S203DA3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Samsung40S203;

impl Samsung40S203 {
    /// The module.
    pub const fn new() -> Self {
        Self
    }
}
