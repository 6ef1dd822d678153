//! A solder jumper.

/// The state of a solder jumper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Pad {
    /// Bridged.
    Short,
    /// Not bridged.
    Open,
}

impl Pad {
    pub(super) const fn open_if(open: bool) -> Self {
        if open { Self::Open } else { Self::Short }
    }
}
