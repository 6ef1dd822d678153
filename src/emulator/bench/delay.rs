//! A host's delay.

use core::time::Duration;

use super::Bench;
use crate::Nanos;
use crate::emulator::Report;

/// How accurately a [`Delay`] or a timer waits for the requested time.
///
/// ```
/// use charvfd::Nanos;
/// use charvfd::emulator::{Bench, Precision};
/// use charvfd::model::Iee03601;
/// use embedded_hal::delay::DelayNs;
///
/// let bench = Bench::new(Iee03601::new());
/// bench.delay().with_precision(Precision::CountsTicks(Nanos::from_micros(1))).delay_us(3);
/// assert_eq!(bench.now().as_nanos(), 2_001);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Precision {
    /// It waits exactly the requested time.
    #[default]
    Exact,
    /// It rounds up to ticks of this length, and counts them on a timer that is already running.
    /// The first tick always comes after a nanosecond, which is the worst case.
    CountsTicks(Nanos),
    /// It rounds down to ticks of this length. A time under one tick gives [`Report::ZeroDelay`].
    RoundsDown(Nanos),
}

impl Precision {
    /// The time that really passes on `bench` when the host requests a wait of `nanos`.
    pub(super) fn wait_on(self, bench: &Bench, nanos: u32) -> Nanos {
        Nanos::new(match self {
            Self::Exact => nanos,
            Self::CountsTicks(tick) => {
                nanos.checked_sub(1).map_or(0, |rest| rounded_down(rest, tick) + 1)
            }
            Self::RoundsDown(tick) => {
                if nanos < tick.get() {
                    let asked = Duration::from_nanos(nanos.into());
                    bench.rig.borrow_mut().board.emulator.report(Report::ZeroDelay { asked });
                }
                rounded_down(nanos, tick)
            }
        })
    }
}

fn rounded_down(nanos: u32, tick: Nanos) -> u32 {
    nanos - nanos.checked_rem(tick.get()).unwrap_or(0)
}

/// A delay from [`Bench::delay`]. It advances the virtual clock and returns at once, in its async
/// form too. It is exact, unless it is given another [`Precision`].
#[derive(Clone, Debug)]
pub struct Delay {
    bench: Bench,
    precision: Precision,
}

impl Delay {
    pub(super) fn new(bench: Bench) -> Self {
        Self { bench, precision: Precision::Exact }
    }

    /// Makes it as imprecise as a HAL's delay.
    #[must_use]
    pub fn with_precision(self, precision: Precision) -> Self {
        Self { precision, ..self }
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, nanos: u32) {
        let wait = self.precision.wait_on(&self.bench, nanos);
        self.bench.rig.borrow_mut().run_for(wait.get());
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, nanos: u32) {
        embedded_hal::delay::DelayNs::delay_ns(self, nanos);
    }
}
