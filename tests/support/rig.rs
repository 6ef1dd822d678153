//! A bench and the faults to inject into it, with short names for what tests do most.

use std::cell::Cell;
use std::rc::Rc;

use charvfd::emulator::{Bench, Emulator, Faults, Pin, Precision, Timer, Unknowns};
use charvfd::model::{Model, Setting};
use charvfd::{Line, Nanos};
use embassy_futures::select::{Either, select};
use embedded_hal::delay::DelayNs;

use super::{BusyPin, Fault, Flaky, Module, Polling};

#[derive(Clone)]
pub struct Rig {
    pub bench: Bench,
    /// Of every delay and timer that it hands out from now on.
    pub precision: Precision,
    /// How long a reading of the `nb` driver's clock takes. A long time makes the chip seem slow.
    pub clock_read_time: Nanos,
    settings: Vec<Setting>,
    faults: Faults,
    event_interval: Rc<Cell<Option<Nanos>>>,
    polling: Rc<Cell<Polling>>,
}

impl Rig {
    pub fn new<M: Module>(unknowns: Unknowns) -> Self {
        Self::with_settings::<M>(&[], unknowns)
    }

    /// The module, and the model of each driver that is connected to it, have these `settings`.
    pub fn with_settings<M: Module>(settings: &[Setting], unknowns: Unknowns) -> Self {
        let emulator = Emulator::new(model_with::<M>(settings)).with_unknowns(unknowns);
        Self {
            bench: Bench::with_emulator(emulator),
            precision: Precision::Exact,
            clock_read_time: Nanos::ZERO,
            settings: settings.into(),
            faults: Faults::new(),
            event_interval: Rc::default(),
            polling: Rc::default(),
        }
    }

    pub fn model<M: Model + Default>(&self) -> M {
        model_with(&self.settings)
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
        self.bench.timer().with_precision(self.precision)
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

    /// Makes the program turn to other work once an `interval`. It drops the future of an async
    /// call then, and makes one `nb` call an interval. An unfinished call gives `Failure::Dropped`.
    pub fn interrupt_every(&self, interval: Option<Nanos>) {
        self.event_interval.set(interval);
    }

    pub fn event_interval(&self) -> Option<Nanos> {
        self.event_interval.get()
    }

    /// Runs `future` to its end, or until the next event, or until [`Fault::Drop`] strikes.
    pub fn run<T>(&self, future: impl Future<Output = T>) -> Option<T> {
        let event = async {
            let Some(interval) = self.event_interval() else { return std::future::pending().await };
            embedded_hal_async::delay::DelayNs::delay_ns(&mut self.bench.timer(), interval.get())
                .await;
        };
        match self.run_until(select(future, event), || self.strikes(Fault::Drop))? {
            Either::First(outcome) => Some(outcome),
            Either::Second(()) => None,
        }
    }

    pub fn run_until<T>(
        &self,
        future: impl Future<Output = T>,
        gives_up: impl FnMut() -> bool,
    ) -> Option<T> {
        self.bench.block_on_until(future, gives_up)
    }
}

fn model_with<M: Model + Default>(settings: &[Setting]) -> M {
    let model = settings.iter().try_fold(M::default(), |model, &it| model.with_setting(it));
    model.expect("settings that the model has")
}
