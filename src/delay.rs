//! The delays that a driver accepts, and how it allows for their inaccuracy.

use embedded_hal::delay::DelayNs;

use crate::Nanos;

/// The blocking delay of a driver: any [`DelayNs`], or an [`ExactDelay`].
///
/// A HAL's delay may be a little short: it counts the ticks of a 1 MHz timer and the first tick may
/// come at once, or it rounds down to microseconds. So a driver rounds each time up to microseconds
/// and adds one. Wrap a delay with a longer tick in a [`CoarseDelay`].
pub trait BlockingDelay: sealed::Delay {}
impl<D: sealed::Delay> BlockingDelay for D {}

/// Declares that a delay is never shorter than asked, as one that counts processor cycles is.
///
/// The driver then adds nothing to the module's times, which makes a bit-banged bus faster. The
/// declaration also covers the delay inside the device of a
/// [`ThreeWireSpi`](crate::transport::ThreeWireSpi) or an
/// [`Hd44780Spi`](crate::transport::Hd44780Spi), but not the timer of an `AsyncVfd`.
///
/// ```
/// use charvfd::model::Samsung20T201;
/// use charvfd::transport::{ClockData, ClockDataPins};
/// use charvfd::{Error, ExactDelay, Vfd};
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
///
/// fn start<P: OutputPin>([clk, data, reset]: [P; 3], cycles: impl DelayNs) -> Result<(), Error> {
///     let bus = ClockData::new(ClockDataPins { clk, data, reset });
///     Vfd::new(Samsung20T201::new(), bus, ExactDelay(cycles)).init()
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct ExactDelay<D>(pub D);

/// Adds one tick to each wait of a delay or an async timer whose tick is longer than a microsecond.
///
/// ```
/// use charvfd::{CoarseDelay, Nanos};
/// use embedded_hal::delay::DelayNs;
///
/// fn at_32_768_hertz(delay: impl DelayNs) -> impl DelayNs {
///     CoarseDelay::new(delay, Nanos::new(30_518))
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct CoarseDelay<D> {
    delay: D,
    tick: Nanos,
}

impl<D> CoarseDelay<D> {
    /// Wraps a `delay` that may be up to one `tick` short.
    pub const fn new(delay: D, tick: Nanos) -> Self {
        Self { delay, tick }
    }

    /// Gives the delay back.
    pub fn release(self) -> D {
        self.delay
    }

    /// Splits `nanos` plus a tick into waits: one, or two if the sum overflows `u32`.
    fn waits(&self, nanos: u32) -> impl Iterator<Item = u32> + use<D> {
        let tick = self.tick.get();
        let rest = nanos.checked_add(tick).is_none().then_some(tick.saturating_mul(2));
        core::iter::once(nanos.saturating_add(tick)).chain(rest)
    }
}

impl<D: DelayNs> DelayNs for CoarseDelay<D> {
    fn delay_ns(&mut self, nanos: u32) {
        self.waits(nanos).for_each(|wait| self.delay.delay_ns(wait));
    }
}

#[cfg(feature = "async")]
impl<D: embedded_hal_async::delay::DelayNs> embedded_hal_async::delay::DelayNs for CoarseDelay<D> {
    async fn delay_ns(&mut self, nanos: u32) {
        for wait in self.waits(nanos) {
            self.delay.delay_ns(wait).await;
        }
    }
}

pub(crate) mod sealed {
    use super::{DelayNs, ExactDelay, Nanos};

    /// By how much a delay may be short.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Accuracy {
        Exact,
        Microsecond,
    }

    impl Accuracy {
        /// The time to request from a delay of this accuracy, so that at least `time` passes.
        pub(crate) const fn padded(self, time: Nanos) -> Nanos {
            match self {
                Self::Exact => time,
                Self::Microsecond => Nanos::from_micros(time.to_micros() + 1),
            }
        }

        /// The most that [`padded`](Self::padded) adds. Adding this instead needs no division.
        pub(crate) const fn most_padding(self) -> Nanos {
            match self {
                Self::Exact => Nanos::ZERO,
                Self::Microsecond => Nanos::new(1_999),
            }
        }
    }

    pub trait Delay {
        #[doc(hidden)]
        const ACCURACY: Accuracy;

        #[doc(hidden)]
        fn hal_delay(&mut self) -> &mut impl DelayNs;
    }

    impl<D: DelayNs> Delay for D {
        const ACCURACY: Accuracy = Accuracy::Microsecond;

        #[inline]
        fn hal_delay(&mut self) -> &mut impl DelayNs {
            self
        }
    }

    impl<D: DelayNs> Delay for ExactDelay<D> {
        const ACCURACY: Accuracy = Accuracy::Exact;

        #[inline]
        fn hal_delay(&mut self) -> &mut impl DelayNs {
            &mut self.0
        }
    }
}
