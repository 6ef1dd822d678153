//! The real transports, made hasty, trip the checks that they otherwise pass.

use std::collections::HashSet;

use charvfd::emulator::{Bench, Delay, Emulated, Report, Rule};
use charvfd::model::{
    Accepts, FutabaM20SD03, FutabaM202MD15, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203,
};
use charvfd::transport::{
    ClockData, ClockDataPins, FourBit, Hd44780Pins, Hd44780Serial, Hd44780SerialPins, NoPin,
    Parallel, ParallelPins, ThreeWire, ThreeWirePins, Transport, Uart,
};
use charvfd::{ExactDelay, Line, Nanos, Parity, UartSettings, Vfd};
use embedded_hal::delay::DelayNs;

/// Keeps the waits of a millisecond and more, and cuts the others to a tenth.
struct Hasty(Delay);

impl DelayNs for Hasty {
    fn delay_ns(&mut self, nanos: u32) {
        self.0.delay_ns(if nanos < 1_000_000 { nanos / 10 } else { nanos });
    }
}

fn reports<M, T>(model: M, margin: Nanos, wire: impl Fn(&Bench) -> T) -> Vec<Report>
where
    M: Accepts<T::Bus> + Emulated,
    T: Transport,
{
    let bench = Bench::new(model);
    let mut vfd =
        Vfd::new(model, wire(&bench), ExactDelay(Hasty(bench.delay()))).with_margin(margin);
    vfd.init().and_then(|()| vfd.print("Uu")).unwrap();
    bench.reports()
}

/// A margin that makes up for the haste silences every report.
#[track_caller]
fn assert_breaks<M, T>(model: M, rules: &[Rule], wire: impl Fn(&Bench) -> T)
where
    M: Accepts<T::Bus> + Emulated,
    T: Transport,
{
    let broken = reports(model, Nanos::ZERO, &wire).into_iter().filter_map(|report| match report {
        Report::Timing { rule, .. } => Some(rule),
        _ => None,
    });
    let broken: HashSet<_> = broken.collect();
    assert!(rules.iter().all(|rule| broken.contains(rule)), "{broken:?}");
    assert_eq!(reports(model, Nanos::from_micros(500), &wire), []);
}

fn parallel(bench: &Bench) -> impl Transport<Bus = charvfd::model::bus::ParallelBus> + use<> {
    let [wr, sel, busy] = [Line::Wr, Line::Sel, Line::Busy].map(|line| bench.pin(line));
    Parallel::new(ParallelPins { data: Line::DATA_BUS.map(|line| bench.pin(line)), wr, sel, busy })
}

#[test]
fn parallel_buses() {
    let rules = [Rule::DataSetup, Rule::SelectSetup, Rule::SelectHold, Rule::WritePulse];
    assert_breaks(Samsung40S203::new(), &rules, parallel);
    assert_breaks(FutabaM20SD03::new(), &[Rule::WritePulse, Rule::SelectHold], parallel);
    assert_breaks(Iee03601::new(), &[Rule::WritePulse, Rule::DataHold], parallel);
}

#[test]
fn clock_and_data() {
    let rules = [Rule::ClockPeriod, Rule::ClockLow, Rule::DataSetup, Rule::DataHold, Rule::ByteGap];
    assert_breaks(Samsung20T201::new(), &rules, |bench| {
        let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
        ClockData::new(ClockDataPins { clk, data, reset })
    });
}

#[test]
fn three_wire() {
    let rules = [Rule::ClockPeriod, Rule::ClockLow, Rule::ByteGap, Rule::SelectHold];
    assert_breaks(Samsung16L102::new(), &rules, |bench| {
        let lines = [Line::Sel, Line::Sclk, Line::Sdata, Line::Rst];
        let [sel, sclk, sdata, rst] = lines.map(|line| bench.pin(line));
        ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst })
    });
}

#[test]
fn the_buses_of_the_hd44780_types() {
    let rules = [Rule::AddressSetup, Rule::ClockHigh, Rule::ClockLow, Rule::ClockPeriod];
    assert_breaks(FutabaM202MD15::new(), &rules, |bench| {
        let [rs, rw, e] = [Line::Rs, Line::Rw, Line::E].map(|line| bench.pin(line));
        FourBit::new(Hd44780Pins { rs, rw, e, data: Line::NIBBLE_BUS.map(|line| bench.pin(line)) })
    });
    let rules = [Rule::ClockPeriod, Rule::SelectSetup, Rule::SelectHold, Rule::SelectHigh];
    assert_breaks(FutabaM202MD15::new(), &rules, |bench| {
        let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(|line| bench.pin(line));
        Hd44780Serial::new(Hd44780SerialPins { sel, sclk, sdata })
    });
}

#[test]
fn timed_waits_that_are_too_short_lose_bytes() {
    let reports = reports(Samsung40S203::new(), Nanos::ZERO, |bench| {
        let data = Line::DATA_BUS.map(|line| bench.pin(line));
        Parallel::new(ParallelPins { data, wr: bench.pin(Line::Wr), sel: NoPin, busy: NoPin })
    });
    assert!(reports.iter().any(|report| matches!(report, Report::Overrun { .. })));
}

#[test]
fn a_burst_at_the_highest_speed_overruns_only_if_pacing_is_off() {
    for paced in [true, false] {
        let (model, bench) = (Samsung40S203::new(), Bench::new(Samsung40S203::new()));
        let uart = Uart::new(bench.uart(UartSettings::new(19_200, Parity::Even)));
        let mut vfd = Vfd::new(model, if paced { uart } else { uart.unpaced() }, bench.delay());
        vfd.init().and_then(|()| vfd.print(&"x".repeat(80))).unwrap();
        assert_eq!(bench.emulator().rows().concat() == "x".repeat(80), paced);
        assert_eq!(bench.reports().is_empty(), paced);
    }
}
