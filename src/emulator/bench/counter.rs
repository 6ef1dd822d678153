//! A host's free-running counter.

use super::Bench;
use crate::{Clock, Nanos};

/// A [`Clock`] from [`Bench::clock`], which counts microseconds.
///
/// Each reading takes a microsecond of virtual time, so a loop that polls an
/// [`NbVfd`](crate::NbVfd) comes to an end, as it does on a chip.
///
/// ```
/// use charvfd::emulator::Bench;
/// use charvfd::model::FutabaM20SD03;
/// use charvfd::transport::Uart;
/// use charvfd::{NbVfd, Parity, UartSettings};
///
/// let model = FutabaM20SD03::new();
/// let bench = Bench::new(model);
/// let uart = Uart::new(bench.uart(UartSettings::new(9600, Parity::None)));
/// let mut vfd = NbVfd::new(model, uart, bench.delay(), bench.clock());
/// nb::block!(vfd.init())?;
/// nb::block!(vfd.print("Hello"))?;
/// assert_eq!(bench.emulator().rows()[0].trim_end(), "Hello");
/// # Ok::<(), charvfd::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Counter {
    bench: Bench,
    read_time: Nanos,
    /// The count at time zero.
    origin: u32,
}

impl Counter {
    pub(super) fn new(bench: Bench) -> Self {
        Self { bench, read_time: Self::TICK, origin: 0 }
    }

    /// Sets how long a reading takes. With zero, the test must let time pass between its polls.
    #[must_use]
    pub fn with_read_time(self, read_time: Nanos) -> Self {
        Self { read_time, ..self }
    }

    /// Sets the present count to `ticks`. Use one near [`u32::MAX`] to test wrap-around.
    #[must_use]
    pub fn starting_at(self, ticks: u32) -> Self {
        Self { origin: ticks.wrapping_sub(self.wrapped_micros()), ..self }
    }

    fn wrapped_micros(&self) -> u32 {
        self.bench.now().as_micros() as u32
    }
}

impl Clock for Counter {
    const TICK: Nanos = Nanos::from_micros(1);

    fn ticks(&mut self) -> u32 {
        self.bench.rig.borrow_mut().run_for(self.read_time.get());
        self.origin.wrapping_add(self.wrapped_micros())
    }
}
