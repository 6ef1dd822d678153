//! Pins and peripherals that fail on request.

#[cfg(feature = "async")]
mod asynchronous;
mod flaky;

use core::cell::Cell;
use std::rc::Rc;

pub use flaky::Flaky;

/// A way in which the host's own hardware can fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// A call does nothing, and gives an error.
    Refused,
    /// A call does its work, and gives an error all the same.
    FalseAlarm,
    /// From then on inputs read high, and the `nb` and async calls of peripherals never finish.
    Stuck,
    /// An `embedded-io` write takes no byte.
    ShortWrite,
    /// A pending future is dropped. No [`Flaky`] does that: give `Bench::block_on_until` the
    /// closure `|| faults.strikes(Fault::Drop)`.
    Drop,
    /// An I2C write stops with an error before one of its bytes. Each byte counts as a call.
    BrokenOff,
}

/// A plan of when its [`Flaky`] parts fail. Clones are handles to the same plan.
///
/// ```
/// use charvfd::emulator::{Bench, Fault, Faults};
/// use charvfd::{Line, model::Samsung20T201};
/// use embedded_hal::digital::OutputPin;
///
/// let (bench, faults) = (Bench::new(Samsung20T201::new()), Faults::new());
/// let mut data = faults.flaky(bench.pin(Line::Data));
/// faults.arm(Fault::Refused, 1);
/// assert!(data.set_low().is_ok());
/// assert!(data.set_high().is_err());
/// assert!(data.set_high().is_ok());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Faults(Rc<Plan>);

#[derive(Debug, Default)]
struct Plan {
    /// The fault, and how many more calls it skips before it triggers.
    armed: Cell<Option<(Fault, usize)>>,
    has_struck: Cell<bool>,
}

impl Faults {
    /// A plan in which nothing fails.
    pub fn new() -> Self {
        Self::default()
    }

    /// Puts a part of a bench under this plan: a [`Pin`](super::Pin), eight of them as one port, a
    /// [`Uart`](super::Uart), an [`Spi`](super::Spi) or an [`I2c`](super::I2c).
    pub fn flaky<T>(&self, part: T) -> Flaky<T> {
        Flaky { part, faults: self.clone() }
    }

    /// Arms `fault` to strike after skipping `after` calls, and replaces any fault armed before.
    /// Every call that could fail in that way counts, on whichever part it is made.
    pub fn arm(&self, fault: Fault, after: usize) {
        self.0.armed.set(Some((fault, after)));
    }

    /// Ends the fault, and tells whether one has struck since the last call. To try a fault at
    /// every step, raise `after` until this gives `false`.
    pub fn disarm(&self) -> bool {
        self.0.armed.set(None);
        self.0.has_struck.take()
    }

    /// Counts one call that `fault` could affect, and returns whether it strikes. Use it to make
    /// your own mock follow the plan. [`Fault::Stuck`] strikes until disarmed, and the others once.
    pub fn strikes(&self, fault: Fault) -> bool {
        let plan = &self.0;
        let Some((_, after)) = plan.armed.get().filter(|&(armed, _)| armed == fault) else {
            return false;
        };
        if after > 0 {
            plan.armed.set(Some((fault, after - 1)));
            return false;
        }
        plan.armed.set((fault == Fault::Stuck).then_some((fault, 0)));
        plan.has_struck.set(true);
        true
    }
}
