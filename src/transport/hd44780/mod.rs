//! The buses of the HD44780 types. A step is at least a whole byte, so no call returns between
//! two nibbles.

mod backpack;
mod backpack_wiring;
mod nibble_bus;
mod nibbles;
mod parallel;
mod serial;
mod spi;

pub use backpack::Backpack;
pub use backpack_wiring::{BackpackWiring, BackpackWiringError};
pub use nibble_bus::{NibbleBus, NibblePins};
pub use parallel::{EightBit, FourBit, Hd44780Pins};
pub use serial::{Hd44780Serial, Hd44780SerialPins};
pub use spi::Hd44780Spi;

use super::{Outgoing, Step, Waiting};
use crate::{BusError, Nanos};

/// The wait after the first Function Set. It outlasts any other byte, such as a clear.
const LONGEST_WAIT: Nanos = Nanos::from_micros(4_100);

/// Takes one step, in which it calls `write` for each byte. That is the rest of the frame if the
/// driver blocks anyway and the bytes need no wait. Otherwise it is the one byte `outgoing`.
#[inline(always)]
fn write_bytes(
    mut outgoing: Outgoing<'_>,
    waiting: Waiting,
    mut write: impl FnMut(Outgoing<'_>) -> Result<(), BusError>,
) -> Result<Step, BusError> {
    let execution = outgoing.frame().execution();
    let goes_on = waiting == Waiting::Blocks && execution == Nanos::ZERO;
    loop {
        write(outgoing)?;
        if outgoing.is_last() {
            return Ok(Step::FrameDone(execution));
        }
        if !goes_on {
            return Ok(Step::Done(execution));
        }
        outgoing.index += 1;
    }
}
