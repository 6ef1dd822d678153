//! The IEE 03601-86-080.

/// The IEE 03601-86-080.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Iee03601;

impl Iee03601 {
    /// The module.
    pub const fn new() -> Self {
        Self
    }
}
