//! Detects when a serial adapter sends a byte late, so that the gap after it is not cut short.
//!
//! Ports differ in when they report a byte as sent: at once, after a USB transfer, or at its stop
//! bit. So each byte is compared with the quickest one that this port has sent. That minimum
//! latency counts towards the wait, because the next byte will have it too. After a slower byte,
//! the whole wait runs from the moment when the port drained.

use crate::transport::Step;
use crate::{Line, Nanos};

/// A byte's time on the wire is measured in this many ticks.
const TICKS_PER_BYTE: u32 = 4;

#[derive(Clone, Copy, Debug)]
enum Delivery {
    OnTime { ticks: u32 },
    Late,
}

#[derive(Debug)]
pub(super) struct Lateness {
    /// The byte that was written last.
    current: Delivery,
    /// The fewest ticks in which the port has drained.
    quickest: u32,
}

impl Lateness {
    pub(super) const NEW: Self =
        Self { current: Delivery::OnTime { ticks: 0 }, quickest: TICKS_PER_BYTE };

    pub(super) fn written(&mut self) {
        self.current = Delivery::OnTime { ticks: 0 };
    }

    /// Records that the port has not sent the byte yet. The step says when to poll again.
    pub(super) fn still_queued(&mut self, byte_time: Nanos) -> Step {
        match self.current {
            Delivery::OnTime { ticks } if ticks < self.quickest => {
                self.current = Delivery::OnTime { ticks: ticks + 1 };
                Step::Pending(duration(1, byte_time))
            }
            _ => {
                self.current = Delivery::Late;
                Step::Blocked(Line::Rxd)
            }
        }
    }

    /// Notes that the port has drained, and gives the part of `byte_time` that is still to wait.
    pub(super) fn drained(&mut self, byte_time: Nanos) -> Nanos {
        match self.current {
            Delivery::OnTime { ticks } => {
                self.quickest = ticks;
                byte_time - duration(ticks, byte_time)
            }
            Delivery::Late => byte_time,
        }
    }
}

fn duration(ticks: u32, byte_time: Nanos) -> Nanos {
    Nanos::new(byte_time.get().div_ceil(TICKS_PER_BYTE).saturating_mul(ticks))
}
