//! A bench and the faults to inject into it, with short names for what tests do most.

use std::cell::Cell;
use std::rc::Rc;

use charvfd::emulator::{Bench, Emulator, Faults, Pin, Timer, Unknowns};
use charvfd::{Line, Nanos};
use embedded_hal::delay::DelayNs;

use super::{BusyPin, Fault, Flaky, Module, Polling};

#[derive(Clone)]
pub struct Rig {
    pub bench: Bench,
    faults: Faults,
    polling: Rc<Cell<Polling>>,
}

impl Rig {
    pub fn new<M: Module>(unknowns: Unknowns) -> Self {
        let emulator = Emulator::new(M::default()).with_unknowns(unknowns);
        Self {
            bench: Bench::with_emulator(emulator),
            faults: Faults::new(),
            polling: Rc::default(),
        }
    }

    pub fn flaky<T>(&self, part: T) -> Flaky<T> {
        self.faults.flaky(part)
    }

    pub fn pin(&self, line: Line) -> Flaky<Pin> {
        self.flaky(self.bench.pin(line))
    }

    pub fn busy(&self) -> BusyPin {
        BusyPin {
            pin: self.pin(Line::Busy),
            delay: self.bench.delay(),
            polling: self.polling.clone(),
        }
    }

    /// Sets how each [`busy`](Self::busy) pin is polled while `action` runs.
    pub fn with_polling<T>(&self, polling: Polling, action: impl FnOnce() -> T) -> T {
        let before = self.polling.replace(polling);
        let outcome = action();
        self.polling.set(before);
        outcome
    }

    /// A delay, and a timer that really is pending until its time has come.
    pub fn delay(&self) -> Timer {
        self.bench.timer()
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
        self.faults.arm(fault, after);
    }

    /// Tells whether the fault struck.
    pub fn disarm(&self) -> bool {
        self.faults.disarm()
    }

    pub fn strikes(&self, fault: Fault) -> bool {
        self.faults.strikes(fault)
    }

    /// Runs `future` to its end, or until [`Fault::Drop`] strikes.
    pub fn run<T>(&self, future: impl Future<Output = T>) -> Option<T> {
        self.run_until(future, || self.strikes(Fault::Drop))
    }

    pub fn run_until<T>(
        &self,
        future: impl Future<Output = T>,
        gives_up: impl FnMut() -> bool,
    ) -> Option<T> {
        self.bench.block_on_until(future, gives_up)
    }
}
