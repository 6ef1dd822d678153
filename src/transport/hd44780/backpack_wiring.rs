//! Which pin of a PCF8574 drives which line.

use crate::Register;

/// The pins of a [`Backpack`](super::Backpack)'s port, numbered from P0 to P7. The other two, such
/// as those for R/W and a backlight, are held low.
///
/// ```
/// use charvfd::transport::BackpackWiring;
///
/// // The data on P0 to P3, E on P4, R/W on P5 and RS on P6.
/// let wiring = BackpackWiring::new(6, 4, [0, 1, 2, 3])?;
/// # Ok::<(), charvfd::transport::BackpackWiringError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BackpackWiring {
    // Each is the pin's bit of the port.
    rs: u8,
    pub(super) e: u8,
    data: [u8; 4],
}

/// Why pins make no [`BackpackWiring`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BackpackWiringError {
    /// The number is above 7.
    #[error("a PCF8574 has the pins P0 to P7, and no P{0}")]
    NoSuchPin(u8),
    /// The pin is given twice.
    #[error("P{0} is given for two lines")]
    Shared(u8),
}

impl BackpackWiring {
    /// The wiring of most backpacks: RS on P0, R/W on P1, E on P2, and D4 to D7 on P4 to P7.
    pub const COMMON: Self = Self { rs: 0x01, e: 0x04, data: [0x10, 0x20, 0x40, 0x80] };

    /// Takes the pins of RS, of E, and of D4 to D7.
    ///
    /// # Errors
    /// A pin that does not exist, or is given twice.
    pub const fn new(rs: u8, e: u8, data: [u8; 4]) -> Result<Self, BackpackWiringError> {
        let [d4, d5, d6, d7] = data;
        let pins = [rs, e, d4, d5, d6, d7];
        let (mut rest, mut taken) = (pins.as_slice(), 0_u8);
        while let &[pin, ref later @ ..] = rest {
            if pin > 7 {
                return Err(BackpackWiringError::NoSuchPin(pin));
            }
            if taken & 1 << pin != 0 {
                return Err(BackpackWiringError::Shared(pin));
            }
            (rest, taken) = (later, taken | 1 << pin);
        }
        Ok(Self { rs: 1 << rs, e: 1 << e, data: [1 << d4, 1 << d5, 1 << d6, 1 << d7] })
    }

    /// The port's levels for `register` and `nibble`, with E low.
    pub(super) fn levels(&self, register: Register, mut nibble: u8) -> u8 {
        let mut levels = if register == Register::Data { self.rs } else { 0 };
        for pin in self.data {
            levels |= if nibble & 1 == 1 { pin } else { 0 };
            nibble >>= 1;
        }
        levels
    }
}

impl Default for BackpackWiring {
    fn default() -> Self {
        Self::COMMON
    }
}
