//! Tries the optional wires by themselves, for a first test of a module.

use super::Vfd;
use super::link::{Action, Progress};
use crate::model::{Accepts, Effect};
use crate::transport::{Restart, Transport, Waiting};
use crate::{BlockingDelay, BusError, Frame};

/// A host that is interrupted may miss some pulses of BUSY, but hardly those of so many commands.
const BUSY_TRIES: usize = 32;

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> Vfd<M, T, D> {
    pub(crate) fn pulse_reset(&mut self) -> Result<(), BusError> {
        self.put(&Frame::empty())?;
        self.engine.link.prepare_again();
        let mut outcome = Ok(());
        while let (Ok(()), Action::Prepare(_)) =
            (outcome, self.engine.link.next::<M>(&Frame::empty(), T::HANDSHAKES))
        {
            outcome = self.engine.prepare(Restart::Cold);
            self.engine.wait();
        }
        self.engine.apply(Effect::Reset);
        // The next frame resynchronises, and so selects I/O mode 2 again.
        self.engine.abandon(&Frame::empty());
        outcome
    }

    pub(crate) fn sees_busy(&mut self) -> Result<bool, BusError> {
        // If BUSY is dead, bytes get lost. With a command of one byte that does no harm.
        let frame = M::EDITING.left.or(M::EDITING.erase).unwrap_or(Frame::empty());
        let mut was_blocked = false;
        for _ in 0..BUSY_TRIES {
            self.engine.apply(Effect::Back);
            let mut progress = Progress::Unfinished;
            while progress == Progress::Unfinished {
                progress = self.engine.step(&frame, Waiting::Blocks)?;
                was_blocked |= self.engine.link.is_blocked();
                self.engine.wait();
            }
        }
        Ok(was_blocked)
    }
}
