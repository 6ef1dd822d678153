//! What a module on four data lines is sent: the halves of a byte, and the nibbles of its
//! start-up.

use super::LONGEST_WAIT;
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

/// The progress through the makers' start-up, the nibbles 3, 3, 3 and 2. They bring a module from
/// any state to the start of a byte in 4-bit mode.
///
/// A running module would flash one row at 25 % for them, so the model resynchronises without.
#[derive(Debug)]
pub(super) struct WakeUp {
    sent: u8,
}

impl WakeUp {
    pub(super) const START: Self = Self { sent: 0 };

    /// The next nibble, and the step that sends it. A resynchronisation has none.
    #[inline]
    pub(super) fn advance(&mut self, restart: Restart) -> Option<(u8, Step)> {
        const SHORT: Nanos = Nanos::from_micros(100);
        let next = match (restart, self.sent) {
            (Restart::Warm, _) => return None,
            (Restart::Cold, 0) => (3, Step::Pending(LONGEST_WAIT)),
            (Restart::Cold, 1 | 2) => (3, Step::Pending(SHORT)),
            (Restart::Cold, _) => (2, Step::Done(SHORT)),
        };
        self.sent = (self.sent + 1) % 4;
        Some(next)
    }
}
