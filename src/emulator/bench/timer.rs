//! A host's async timer.

use core::future::poll_fn;
use core::task::{Context, Poll};
use core::time::Duration;

use super::{Bench, Precision};

/// The most time that one poll lets pass under an executor that does not know the virtual clock.
const POLL_TIME: Duration = Duration::from_micros(10);

/// A future that sets more alarms in one poll is busy-waiting on its timer, so time must pass.
const MOST_ALARMS: usize = 1000;

/// A timer from [`Bench::timer`]. Unlike a [`Delay`](super::Delay), it is pending until its time
/// has come, so other tasks run meanwhile and a future can be dropped in mid-wait.
///
/// Under [`Bench::block_on`] a wait is exact. Under any other executor each poll lets up to 10 us
/// pass. As a blocking delay it acts as a `Delay`.
#[derive(Clone, Debug)]
pub struct Timer {
    bench: Bench,
    precision: Precision,
}

impl Timer {
    pub(super) fn new(bench: Bench) -> Self {
        Self { bench, precision: Precision::Exact }
    }

    /// Makes it as imprecise as a HAL's timer.
    #[must_use]
    pub fn with_precision(self, precision: Precision) -> Self {
        Self { precision, ..self }
    }

    fn poll_until(&self, end: Duration, context: &Context<'_>) -> Poll<()> {
        let rig = &mut *self.bench.rig.borrow_mut();
        if rig.board.now >= end {
            return Poll::Ready(());
        }
        match rig.alarms.as_mut().filter(|alarms| alarms.len() < MOST_ALARMS) {
            Some(alarms) => alarms.push((end, context.waker().clone())),
            None => {
                rig.run_until(end.min(rig.board.now.saturating_add(POLL_TIME)));
                context.waker().wake_by_ref();
            }
        }
        Poll::Pending
    }
}

impl embedded_hal_async::delay::DelayNs for Timer {
    async fn delay_ns(&mut self, nanos: u32) {
        let wait = self.precision.wait_on(&self.bench, nanos);
        let end = self.bench.now().saturating_add(wait.into());
        poll_fn(|context| self.poll_until(end, context)).await;
    }
}

impl embedded_hal::delay::DelayNs for Timer {
    fn delay_ns(&mut self, nanos: u32) {
        self.bench.delay().with_precision(self.precision).delay_ns(nanos);
    }
}
