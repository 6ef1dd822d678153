//! The GPIO transports, on the pins of an emulated module.

use charvfd::emulator::Bench;
use charvfd::model::Accepts;
use charvfd::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus};
use charvfd::transport::{
    ClockData, ClockDataPins, Parallel, ParallelPins, ThreeWire, ThreeWirePins, Transport,
};
use charvfd::{AnyDisplay, IoMode, Line, Screen, Vfd};

/// A bus that is wired to the bench with all of its lines.
pub trait OnBench: Sized + 'static {
    /// The line that a module can do without, and that `check` tries.
    const OPTIONAL_LINE: Line;

    fn wire(
        model: impl Accepts<Self> + 'static,
        bench: &Bench,
        mode: IoMode,
    ) -> Box<dyn AnyDisplay>;
}

impl OnBench for ParallelBus {
    const OPTIONAL_LINE: Line = Line::Busy;

    fn wire(model: impl Accepts<Self> + 'static, bench: &Bench, _: IoMode) -> Box<dyn AnyDisplay> {
        let [wr, sel, busy] = [Line::Wr, Line::Sel, Line::Busy].map(|line| bench.pin(line));
        let data = Line::DATA_BUS.map(|line| bench.pin(line));
        join(model, Parallel::new(ParallelPins { data, wr, sel, busy }), bench)
    }
}

impl OnBench for ClockDataBus {
    const OPTIONAL_LINE: Line = Line::Reset;

    fn wire(
        model: impl Accepts<Self> + 'static,
        bench: &Bench,
        mode: IoMode,
    ) -> Box<dyn AnyDisplay> {
        let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
        let pins = ClockDataPins { clk, data, reset };
        match mode {
            IoMode::Handshake => join(model, ClockData::with_handshake(pins), bench),
            _ => join(model, ClockData::new(pins), bench),
        }
    }
}

impl OnBench for ThreeWireBus {
    const OPTIONAL_LINE: Line = Line::Rst;

    fn wire(model: impl Accepts<Self> + 'static, bench: &Bench, _: IoMode) -> Box<dyn AnyDisplay> {
        let lines = [Line::Sel, Line::Sclk, Line::Sdata, Line::Rst];
        let [sel, sclk, sdata, rst] = lines.map(|line| bench.pin(line));
        join(model, ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst }), bench)
    }
}

fn join<T: Transport + 'static>(
    model: impl Accepts<T::Bus> + 'static,
    transport: T,
    bench: &Bench,
) -> Box<dyn AnyDisplay> {
    Box::new((Vfd::new(model, transport, bench.delay()), Screen::new(model)))
}
