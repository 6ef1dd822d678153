//! Checks that `with_margin` slows the chip's waveform as it should.

use std::ops::RangeInclusive;
use std::time::Duration;

use charvfd::emulator::Bench;
use charvfd::model::{Accepts, Samsung16L102, Samsung20T201};
use charvfd::transport::{ClockData, ClockDataPins, ThreeWire, ThreeWirePins, Transport};
use charvfd::{ExactDelay, Line, Nanos, Vfd};

use crate::mark::Mark;
use crate::module::{Module, pin_of};
use crate::row::Row;
use crate::run::Run;

/// The chip's time over that on the virtual clock, where each hold gains exactly the margin and
/// code takes no time.
const ALLOWED_RATIO: RangeInclusive<f64> = 0.95..=1.25;

/// Gives a note for the table, or the fault.
pub fn check(row: &Row, run: &Run, margin: Duration) -> Result<String, String> {
    let shortest = shortest_clock_phase(row, run).unwrap_or_default();
    if shortest < margin {
        return Err(format!("the clock held a level for only {shortest:?}"));
    }
    let ratio = run.time().unwrap_or_default().div_duration_f64(virtual_time(row, margin));
    let note = format!("{ratio:.2} of the virtual clock's time");
    if ALLOWED_RATIO.contains(&ratio) { Ok(note) } else { Err(note) }
}

fn shortest_clock_phase(row: &Row, run: &Run) -> Option<Duration> {
    let clock = pin_of(row.wiring, Line::Clk).or(pin_of(row.wiring, Line::Sclk))?;
    let start = run.time_of(Mark::Start)?;
    let edges = run.changes.iter().filter(|change| change.pin == clock && change.time >= start);
    edges.clone().zip(edges.skip(1)).map(|(first, second)| second.time - first.time).min()
}

fn virtual_time(row: &Row, margin: Duration) -> Duration {
    let (bench, text) = (row.module.bench(), row.screen.concat());
    let pin = |line| bench.pin(line);
    match row.module {
        Module::Samsung20T201 => {
            let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(pin);
            let bus = ClockData::new(ClockDataPins { clk, data, reset });
            time_print(&bench, Samsung20T201::new(), bus, margin, &text)
        }
        Module::Samsung16L102 => {
            let [sel, sclk, sdata, rst] = [Line::Sel, Line::Sclk, Line::Sdata, Line::Rst].map(pin);
            let bus = ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst });
            time_print(&bench, Samsung16L102::new(), bus, margin, &text)
        }
        other => unreachable!("no row gives the {other:?} a margin"),
    }
}

fn time_print<M: Accepts<T::Bus>, T: Transport>(
    bench: &Bench,
    model: M,
    bus: T,
    margin: Duration,
    text: &str,
) -> Duration {
    let margin = Nanos::new(margin.as_nanos().try_into().unwrap());
    let mut vfd = Vfd::new(model, bus, ExactDelay(bench.delay())).with_margin(margin);
    vfd.init().unwrap();
    let start = bench.now();
    vfd.print(text).unwrap();
    bench.now() - start
}
