//! How long a call of the `nb` driver takes, and how it keeps time.

use std::time::Duration;

use charvfd::emulator::{Bench, Unknowns};
use charvfd::model::bus::ParallelBus;
use charvfd::model::{Iee03601, Samsung20T201, Samsung40S203};
use charvfd::transport::{ClockData, ClockDataPins, NoPin, Parallel, ParallelPins, Transport};
use charvfd::{BusError, Clock, ExactDelay, Line, Nanos, NbVfd, Screen, Vfd};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};

use crate::forms::{micros, superloop, timed_bus};
use crate::support::{Fault, Rig};

/// A pin behind a port expander.
struct SlowPin(charvfd::emulator::Pin, Bench, Nanos);

impl ErrorType for SlowPin {
    type Error = std::convert::Infallible;
}

impl OutputPin for SlowPin {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.0.set_low().map(|()| self.1.delay().delay_ns(self.2.get()))
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.0.set_high().map(|()| self.1.delay().delay_ns(self.2.get()))
    }
}

fn with_busy(rig: &Rig, pin_time: Nanos) -> impl Transport<Bus = ParallelBus> + use<> {
    let pin = |line| SlowPin(rig.bench.pin(line), rig.bench.clone(), pin_time);
    let (data, wr) = (Line::DATA_BUS.map(pin), pin(Line::Wr));
    Parallel::new(ParallelPins { data, wr, sel: NoPin, busy: rig.pin(Line::Busy) })
}

#[test]
fn a_call_sends_one_byte_even_if_the_module_is_never_busy() {
    let (slow, long) = (Nanos::from_micros(290), Nanos::from_micros(500));
    for (pin_time, margin) in [(slow, Nanos::ZERO), (Nanos::ZERO, long)] {
        let (model, rig) = (Iee03601::new(), Rig::new::<Iee03601>(Unknowns::Likely));
        let mut vfd = Vfd::new(model, with_busy(&rig, pin_time), rig.delay()).with_margin(margin);
        vfd.init().unwrap();
        let (mut vfd, mut screen) = (vfd.into_nb(micros(&rig.bench)), Screen::new(model));
        screen.console().print(&"x".repeat(80));
        superloop(&rig.bench, Nanos::from_micros(1), || {
            let mut outcome = Ok(());
            assert!(rig.bytes_of(|| outcome = vfd.flush(&mut screen)).len() <= 1);
            outcome
        });
        assert_eq!((rig.rows().concat(), rig.bench.reports()), ("x".repeat(80), vec![]));
    }
}

#[test]
fn the_timeout_goes_by_the_clock_however_seldom_it_is_polled() {
    for interval in [1, 50, 100].map(Nanos::from_millis) {
        let rig = Rig::new::<Iee03601>(Unknowns::Likely);
        let mut vfd = Vfd::new(Iee03601::new(), with_busy(&rig, Nanos::ZERO), rig.delay());
        vfd.init().unwrap();
        let (mut vfd, start) = (vfd.into_nb(micros(&rig.bench)), rig.bench.now());
        rig.arm(Fault::Stuck, 0);
        let error = loop {
            match vfd.print("x") {
                Err(nb::Error::WouldBlock) => rig.pass(interval),
                outcome => break outcome,
            }
        };
        assert_eq!(error, Err(nb::Error::Other(BusError::Timeout(Line::Busy).into())));
        let (taken, least) = (rig.bench.now() - start, Duration::from_millis(250));
        let most = least + Duration::from_millis(10) + interval.into();
        assert!((least..=most).contains(&taken), "{taken:?} at {interval:?}");
    }
}

#[test]
fn a_time_slice_lets_a_rare_call_send_more() {
    let (model, bench) = (Samsung20T201::new(), Bench::new(Samsung20T201::new()));
    let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
    let bus = ClockData::new(ClockDataPins { clk, data, reset });
    let slice = Nanos::from_millis(2);
    let mut vfd =
        NbVfd::new(model, bus, ExactDelay(bench.delay()), micros(&bench)).with_time_slice(slice);
    let (mut screen, interval) = (Screen::new(model), Nanos::from_millis(10));
    nb::block!(vfd.init()).unwrap();
    let longest_at_start_up = superloop(&bench, interval, || vfd.poll());

    screen.console().print(&"x".repeat(40));
    let start = bench.now();
    let longest = superloop(&bench, interval, || vfd.flush(&mut screen));
    // 13.6 ms on the wire are seven slices, with six intervals between them.
    assert!(bench.now() - start < Duration::from_millis(13 + 7 * 10), "{:?}", bench.now() - start);
    assert!(longest.max(longest_at_start_up) < Duration::from_micros(2_100), "{longest:?}");
    assert_eq!((bench.emulator().rows().concat(), bench.reports()), ("x".repeat(40), vec![]));
}

/// Microseconds, as the function makes them of the true count.
struct Warped(Bench, fn(u32) -> u32);

impl Clock for Warped {
    const TICK: Nanos = Nanos::from_micros(1);

    fn ticks(&mut self) -> u32 {
        self.1(self.0.now().as_micros() as u32)
    }
}

#[test]
fn a_step_back_of_the_clock_counts_as_no_time() {
    let sixteen_bits: fn(u32) -> u32 = |micros| micros & 0xFFFF;
    let set_back_often: fn(u32) -> u32 = |micros| micros.wrapping_sub(micros / 7_001 * 1_000_000);
    let low_now_and_then: fn(u32) -> u32 =
        |micros| micros - if micros % 7 == 1 { micros.min(1_000) } else { 0 };
    for warp in [sixteen_bits, set_back_often, low_now_and_then] {
        let (model, bench) = (Samsung40S203::new(), Bench::new(Samsung40S203::new()));
        let clock = Warped(bench.clone(), warp);
        let mut vfd = NbVfd::new(model, timed_bus(&bench), bench.delay(), clock);
        nb::block!(vfd.init()).unwrap();
        let text = "The quick brown fox jumps over the dog. ".repeat(2);
        superloop(&bench, Nanos::from_micros(90), || {
            assert!(bench.now().as_secs() < 1, "it never ends");
            vfd.print(&text)
        });
        assert_eq!((bench.emulator().rows().concat(), bench.reports()), (text, vec![]));
    }
}
