//! Two combinators for the async driver. They work on any executor.

use core::future::poll_fn;
use core::pin::pin;
use core::task::Poll;

use embedded_hal_async::delay::DelayNs as Timer;

use super::link::TIMEOUT;
use crate::transport::Step;
use crate::{BusError, Line};

/// The timeout is split into this many delays. On a coarse timer each takes a tick or two, as does
/// each delay within an SPI transaction, and no transaction has this many.
const TIMEOUT_PIECES: u32 = 50;

/// Awaits `step`, or fails with a timeout on `line`. The step is polled up to `polls` times before
/// each yield. The timer starts only if the step is pending.
pub(super) async fn with_timeout(
    step: impl Future<Output = Result<Step, BusError>>,
    polls: u16,
    timer: &mut impl Timer,
    line: Line,
) -> Result<Step, BusError> {
    let mut step = pin!(step);
    let mut timeout = pin!(async {
        for _ in 0..TIMEOUT_PIECES {
            timer.delay_ns(TIMEOUT.get() / TIMEOUT_PIECES).await;
        }
    });
    poll_fn(|context| {
        let outcome = (0..polls).map(|_| step.as_mut().poll(context)).find(Poll::is_ready);
        outcome.unwrap_or_else(|| {
            timeout.as_mut().poll(context).map(|()| Err(BusError::Timeout(line)))
        })
    })
    .await
}

/// Awaits `future`, and lets other tasks run at least once, even if it is ready at once.
pub(super) async fn yielding(future: impl Future<Output = ()>) {
    let mut future = pin!(future);
    let (mut is_done, mut has_yielded) = (false, false);
    poll_fn(|context| {
        is_done = is_done || future.as_mut().poll(context).is_ready();
        match (is_done, core::mem::replace(&mut has_yielded, true)) {
            (true, true) => return Poll::Ready(()),
            (true, false) => context.waker().wake_by_ref(),
            (false, _) => {}
        }
        Poll::Pending
    })
    .await;
}
