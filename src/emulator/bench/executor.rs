//! Runs a future on the virtual clock.

use core::mem;
use core::pin::pin;
use core::sync::atomic::{AtomicBool, Ordering};
use core::task::{Context, Poll, Waker};
use std::sync::Arc;
use std::task::Wake;
use std::vec::Vec;

use super::{Bench, Timer};

impl Bench {
    /// A timer that yields until the virtual clock reaches its time.
    pub fn timer(&self) -> Timer {
        Timer::new(self.clone())
    }

    /// Runs `future` to its end. Whenever it waits, the clock jumps to the end of the earliest
    /// [`Timer`]. Join futures to run several tasks.
    ///
    /// ```
    /// use charvfd::{emulator::Bench, model::Iee03601};
    /// use embedded_hal_async::delay::DelayNs;
    ///
    /// let bench = Bench::new(Iee03601::new());
    /// bench.block_on(bench.timer().delay_ms(60_000));
    /// assert_eq!(bench.now().as_secs(), 60);
    /// ```
    ///
    /// # Panics
    /// If the future waits while no timer of this bench runs, since that wait would never end.
    #[track_caller]
    pub fn block_on<T>(&self, future: impl Future<Output = T>) -> T {
        self.block_on_until(future, || false).expect("it never gives up")
    }

    /// As [`block_on`](Self::block_on), but asks `gives_up` each time that the future is pending.
    /// On `true` it drops the future, as `select` would, and returns `None`.
    #[track_caller]
    pub fn block_on_until<T>(
        &self,
        future: impl Future<Output = T>,
        mut gives_up: impl FnMut() -> bool,
    ) -> Option<T> {
        let (mut future, woken) = (pin!(future), Arc::new(Woken::default()));
        let waker = Waker::from(woken.clone());
        let mut alarms = Vec::new();
        loop {
            let outer = self.rig.borrow_mut().alarms.replace(alarms);
            let poll = future.as_mut().poll(&mut Context::from_waker(&waker));
            alarms = mem::replace(&mut self.rig.borrow_mut().alarms, outer).unwrap_or_default();
            if let Poll::Ready(output) = poll {
                return Some(output);
            }
            if gives_up() {
                return None;
            }
            let is_woken = woken.0.load(Ordering::Relaxed);
            match alarms.iter().map(|&(time, _)| time).min() {
                Some(time) if !is_woken || self.rig.borrow_mut().is_spinning() => {
                    self.advance_to(time);
                }
                Some(_) => {}
                None => assert!(is_woken, "the future waits, but for no timer of this bench"),
            }
            // A timer that is not yet due sets its alarm again when it is polled.
            alarms.drain(..).for_each(|(_, timer)| timer.wake());
            woken.0.store(false, Ordering::Relaxed);
        }
    }
}

/// Whether a future has asked to be polled again at once.
#[derive(Default)]
struct Woken(AtomicBool);

impl Wake for Woken {
    fn wake(self: Arc<Self>) {
        self.0.store(true, Ordering::Relaxed);
    }
}
