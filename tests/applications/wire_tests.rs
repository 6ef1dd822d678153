//! `sees_busy` and `pulse_reset` tell a wire that works from one that does not.

use charvfd::emulator::{Bench, Emulated, Output, Report};
use charvfd::model::bus::ParallelBus;
use charvfd::model::{
    Accepts, FutabaM20SD03, Iee03601, NoritakeCU40026, Samsung16L102, Samsung20S401, Samsung20T201,
    Samsung40S203,
};
use charvfd::transport::{
    ClockData, ClockDataPins, MaybePin, NoPin, OptionalInput, Parallel, ParallelPins, ThreeWire,
    ThreeWirePins, Transport,
};
use charvfd::{AnyDisplay, Line, Screen, Vfd};
use embedded_hal::digital::{ErrorType, InputPin};

/// A pin whose wire has come off.
struct AlwaysLow;

impl ErrorType for AlwaysLow {
    type Error = core::convert::Infallible;
}

impl InputPin for AlwaysLow {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        Ok(false)
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        Ok(true)
    }
}

fn sees_busy<M, P>(model: M, busy: impl FnOnce(&Bench) -> P) -> bool
where
    M: Accepts<ParallelBus> + Emulated,
    P: OptionalInput,
{
    let bench = Bench::new(model);
    let (data, wr) = (Line::DATA_BUS.map(|line| bench.pin(line)), bench.pin(Line::Wr));
    let transport = Parallel::new(ParallelPins { data, wr, sel: NoPin, busy: busy(&bench) });
    let mut display = (Vfd::new(model, transport, bench.delay()), Screen::new(model));
    display.init().unwrap();
    let is_seen = display.sees_busy().unwrap();
    assert!(!bench.reports().iter().any(|it| matches!(it, Report::UndefinedByte { .. })));
    is_seen
}

#[test]
fn busy_is_seen_only_where_it_reaches_its_pin() {
    fn judge(model: impl Accepts<ParallelBus> + Emulated) {
        assert!(sees_busy(model, |bench| bench.pin(Line::Busy)));
        assert!(!sees_busy(model, |_| AlwaysLow) && !sees_busy(model, |_| NoPin));
    }
    judge(Samsung40S203::new());
    judge(FutabaM20SD03::new());
    judge(Iee03601::new());
    judge(NoritakeCU40026::new());
    judge(Samsung20S401::new());
}

/// Whether the text is still to be seen after the pulse. It must be back after a flush.
fn survives_a_pulse<M, T>(model: M, wire: impl FnOnce(&Bench) -> T) -> bool
where
    M: Accepts<T::Bus> + Emulated,
    T: Transport,
{
    let bench = Bench::new(model);
    let is_shown = || {
        let module = bench.emulator();
        module.output() == Output::Normal && module.rows()[0].starts_with("Text")
    };
    let mut display = (Vfd::new(model, wire(&bench), bench.delay()), Screen::new(model));
    display.row(0).unwrap().print("Text");
    display.init().and_then(|()| display.flush()).unwrap();
    display.pulse_reset().unwrap();
    let has_survived = is_shown();
    display.flush().unwrap();
    assert!(is_shown());
    assert_eq!(bench.reports(), []);
    has_survived
}

#[test]
fn a_pulse_blanks_the_module_only_where_the_wire_is() {
    for is_wired in [true, false] {
        let reset = |bench: &Bench, line| MaybePin(is_wired.then(|| bench.pin(line)));
        let clock_data = |bench: &Bench| {
            let [clk, data] = [Line::Clk, Line::Data].map(|line| bench.pin(line));
            ClockDataPins { clk, data, reset: reset(bench, Line::Reset) }
        };
        let three_wire = |bench: &Bench| {
            let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(|it| bench.pin(it));
            ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst: reset(bench, Line::Rst) })
        };
        let survivals = [
            survives_a_pulse(Samsung20T201::new(), |it| ClockData::new(clock_data(it))),
            survives_a_pulse(Samsung20T201::new(), |it| ClockData::with_handshake(clock_data(it))),
            survives_a_pulse(Samsung16L102::new(), three_wire),
        ];
        assert_eq!(survivals, [!is_wired; 3]);
    }
}
