//! What a module on four data lines is sent: the halves of a byte, and the nibbles that tell it
//! which half comes next.

use crate::transport::{Outgoing, Restart, Step};
use crate::{Nanos, Register};

/// The high and then the low nibble of the byte. A Function Set loses its bit for eight data lines.
#[inline]
pub(super) fn nibbles_of(outgoing: Outgoing<'_>) -> [u8; 2] {
    match (outgoing.byte() >> 4, outgoing.byte() & 0x0F) {
        (3, low) if outgoing.register() == Register::Instruction => [2, low],
        (high, low) => [high, low],
    }
}

/// The progress through the four instruction nibbles that bring a module from any state to the
/// start of a byte in 4-bit mode.
#[derive(Debug)]
pub(super) struct Alignment {
    sent: u8,
}

impl Alignment {
    pub(super) const START: Self = Self { sent: 0 };

    pub(super) const fn is_at_start(&self) -> bool {
        self.sent == 0
    }

    /// The next nibble, and the step that sends it.
    ///
    /// The makers' 3, 3, 3, 2 would flash a healthy module to one row at 25 %, as 33h and 32h. So a
    /// resynchronisation sends 63h and 82h, which are two addresses. A module that is a nibble out
    /// of step reads 38h in them, and then the 2.
    #[inline]
    pub(super) fn advance(&mut self, restart: Restart) -> (u8, Step) {
        let (nibble, wait) = match (restart, self.sent) {
            (Restart::Cold, 0) => (3, Nanos::from_micros(4_100)),
            (Restart::Cold, 1 | 2) => (3, Nanos::from_micros(100)),
            (Restart::Cold, _) => (2, Nanos::from_micros(100)),
            (Restart::Warm, 0) => (6, Nanos::ZERO),
            (Restart::Warm, 1) => (3, Nanos::ZERO),
            (Restart::Warm, 2) => (8, Nanos::ZERO),
            (Restart::Warm, _) => (2, Nanos::ZERO),
        };
        self.sent = (self.sent + 1) % 4;
        (nibble, if self.is_at_start() { Step::Done(wait) } else { Step::Pending(wait) })
    }
}
