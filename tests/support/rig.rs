//! A bench, the faults to inject into it, and an executor on its clock.

use std::cell::Cell;
use std::pin::pin;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, Wake, Waker};
use std::time::Duration;

use charvfd::emulator::{Bench, Delay, Emulator, Pin, Unknowns};
use charvfd::{Line, Nanos};
use embedded_hal::delay::DelayNs;

use super::{Fault, Flaky, Module};

#[derive(Clone)]
pub struct Rig {
    pub bench: Bench,
    shared: Rc<Shared>,
}

#[derive(Default)]
struct Shared {
    /// The fault, and how many chances to strike it lets pass.
    armed: Cell<Option<(Fault, usize)>>,
    struck: Cell<bool>,
    deadline: Cell<Option<Duration>>,
}

impl Rig {
    pub fn new<M: Module>(unknowns: Unknowns) -> Self {
        let emulator = Emulator::new(M::default()).with_unknowns(unknowns);
        Self { bench: Bench::with_emulator(emulator), shared: Rc::default() }
    }

    pub fn flaky<T>(&self, inner: T) -> Flaky<T> {
        Flaky { inner, rig: self.clone() }
    }

    pub fn pin(&self, line: Line) -> Flaky<Pin> {
        self.flaky(self.bench.pin(line))
    }

    /// A delay, and a timer that really is pending until its time has come.
    pub fn delay(&self) -> Flaky<Delay> {
        self.flaky(self.bench.delay())
    }

    pub fn pass(&self, time: Nanos) {
        self.bench.delay().delay_ns(time.get());
    }

    /// The rows without their trailing blanks.
    pub fn rows(&self) -> Vec<String> {
        self.bench.emulator().rows().iter().map(|row| row.trim_end().to_owned()).collect()
    }

    /// The bytes that the module takes while `action` runs.
    pub fn bytes_of(&self, action: impl FnOnce()) -> Vec<u8> {
        self.bench.record();
        action();
        self.bench.received().concat()
    }

    pub fn arm(&self, fault: Fault, after: usize) {
        self.shared.armed.set(Some((fault, after)));
    }

    /// Tells whether the fault struck.
    pub fn disarm(&self) -> bool {
        self.shared.armed.set(None);
        self.shared.struck.take()
    }

    /// Gives `fault` a chance to strike. A stuck line stays stuck; other faults strike once.
    pub fn strikes(&self, fault: Fault) -> bool {
        let shared = &self.shared;
        match shared.armed.get() {
            Some((armed, 0)) if armed == fault => {
                shared.armed.set((fault == Fault::Stuck).then_some((fault, 0)));
                shared.struck.set(true);
                return true;
            }
            Some((armed, after)) if armed == fault => shared.armed.set(Some((fault, after - 1))),
            _ => {}
        }
        false
    }

    /// Is pending once, and lets no time pass.
    pub async fn yield_now(&self) {
        embassy_futures::yield_now().await;
    }

    pub async fn sleep(&self, time: Duration) {
        let (end, deadline) = (self.bench.now() + time, &self.shared.deadline);
        std::future::poll_fn(|_| {
            if self.bench.now() >= end {
                return Poll::Ready(());
            }
            deadline.set(Some(deadline.get().map_or(end, |other| other.min(end))));
            Poll::Pending
        })
        .await;
    }

    /// Runs `future` to its end, or until [`Fault::Drop`] strikes.
    pub fn run<T>(&self, future: impl Future<Output = T>) -> Option<T> {
        self.run_until(future, || self.strikes(Fault::Drop))
    }

    /// Runs `future` to its end. Each time that it is pending, it is dropped if `gives_up` says so.
    pub fn run_until<T>(
        &self,
        future: impl Future<Output = T>,
        mut gives_up: impl FnMut() -> bool,
    ) -> Option<T> {
        let (mut future, woken) = (pin!(future), Arc::new(Woken::default()));
        let waker = Waker::from(woken.clone());
        loop {
            if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(&waker)) {
                return Some(output);
            }
            let deadline = self.shared.deadline.take();
            if gives_up() {
                return None;
            }
            if !woken.0.swap(false, Ordering::Relaxed) {
                let left =
                    deadline.expect("a wait with no timeout").saturating_sub(self.bench.now());
                self.pass(Nanos::new(left.as_nanos().try_into().unwrap()));
            }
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
