//! The pin level. Times are in nanoseconds.

mod backpack;
mod bench;
mod clock_data;
mod m68;
mod noritake_cu40026;
mod parallel;
mod pole;
mod serial_form;
mod spi;
mod three_wire;
mod uart;

use std::time::Duration;

use charvfd::Line;
use charvfd::emulator::{Bench, Report, Rule};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};

const US: u32 = 1_000;
const MS: u32 = 1_000_000;
const HIGH: bool = true;
const LOW: bool = false;

/// A bench driven by hand.
struct Host(Bench);

impl Host {
    /// Starts recording, and waits out the module's start-up.
    fn after(start_up: u32, bench: Bench) -> Self {
        bench.record();
        let host = Self(bench);
        host.wait(start_up);
        host
    }

    fn set(&self, line: Line, level: bool) -> &Self {
        self.0.pin(line).set_state(level.into()).unwrap();
        self
    }

    fn wait(&self, nanos: u32) -> &Self {
        self.0.delay().delay_ns(nanos);
        self
    }

    fn is_high(&self, line: Line) -> bool {
        self.0.pin(line).is_high().unwrap()
    }

    /// Waits `nanos`, and asserts that `line` goes to `level` then and no sooner.
    #[track_caller]
    fn expect(&self, line: Line, level: bool, nanos: u32) -> &Self {
        assert_eq!(self.wait(nanos - 1).is_high(line), !level, "{line} moved early");
        assert_eq!(self.wait(1).is_high(line), level, "{line} is late");
        self
    }

    fn top_row(&self) -> String {
        self.0.emulator().rows()[0].trim_end().into()
    }
}

fn nanos(count: u32) -> Duration {
    Duration::from_nanos(count.into())
}

/// The names of the signals in a trace, joined by spaces.
fn signal_names(trace: &str) -> String {
    let signals = trace.lines().filter_map(|line| line.strip_prefix("$var wire 1 "));
    signals.map(|signal| signal.split(' ').nth(1).unwrap()).collect::<Vec<_>>().join(" ")
}

/// Asserts that `waveform` is clean when given `least`, and breaks `rule` alone with 1 ns less.
#[track_caller]
fn assert_limit(rule: Rule, line: Line, least: u32, waveform: impl Fn(u32) -> Host) {
    assert_eq!(waveform(least).0.reports(), [], "{rule} when just met");
    let mut reports = waveform(least - 1).0.reports();
    reports.dedup();
    let (required, actual) = (nanos(least), nanos(least - 1));
    assert_eq!(reports, [Report::Timing { rule, line, required, actual }]);
}

/// Asserts that `waveform` delivers its byte after a wait of `least`, and loses it with 1 ns less.
#[track_caller]
fn assert_start_up(least: u32, waveform: impl Fn(u32) -> Host) {
    let (patient, hasty) = (waveform(least).0, waveform(least - 1).0);
    assert_eq!((patient.reports(), patient.received().len()), (vec![], 1));
    let report = Report::NotReady { required: nanos(least), actual: nanos(least - 1) };
    assert_eq!((hasty.reports(), hasty.received().len()), (vec![report], 0));
}
