//! Names the type that a [`Rig`](super::Rig) gives for each part of its bench.

use charvfd::emulator::{self, Delay, Pin, Spi, Timer, Uart};

/// The library's `Flaky`, but for a delay, which cannot fail and becomes a timer.
pub type Flaky<T> = <T as Part>::OnRig;

pub trait Part {
    type OnRig;
}

impl Part for Delay {
    type OnRig = Timer;
}

macro_rules! can_fail {
    ($($part:ty),+) => {$(
        impl Part for $part {
            type OnRig = emulator::Flaky<Self>;
        }
    )+};
}
can_fail!(Pin, [Pin; 8], Uart, Spi);
