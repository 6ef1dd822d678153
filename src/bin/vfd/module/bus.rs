//! The buses that GPIO pins drive, and their transports on the pins of an emulated module.

use charvfd::emulator::Bench;
use charvfd::model::Accepts;
use charvfd::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus};
use charvfd::transport::{
    ClockData, ClockDataPins, Parallel, ParallelPins, ThreeWire, ThreeWirePins, Transport,
};
use charvfd::{AnyDisplay, ExactDelay, IoMode, Line, Screen, Vfd};

/// What tells a module where a command ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Framing {
    /// The bytes themselves.
    Stream,
    /// The rise of /SEL.
    Select,
}

pub trait GpioBus: Sized + 'static {
    const NAME: &str;
    const FRAMING: Framing = Framing::Stream;
    /// The line that a module can do without, and that `check` tries.
    const OPTIONAL_LINE: Line;

    /// Joins every line to `bench`.
    fn wire(
        model: impl Accepts<Self> + 'static,
        bench: &Bench,
        mode: IoMode,
    ) -> Box<dyn AnyDisplay>;
}

impl GpioBus for ParallelBus {
    const NAME: &str = "parallel";
    const OPTIONAL_LINE: Line = Line::Busy;

    fn wire(model: impl Accepts<Self> + 'static, bench: &Bench, _: IoMode) -> Box<dyn AnyDisplay> {
        let [wr, sel, busy] = [Line::Wr, Line::Sel, Line::Busy].map(|line| bench.pin(line));
        let data = Line::DATA_BUS.map(|line| bench.pin(line));
        join(model, Parallel::new(ParallelPins { data, wr, sel, busy }), bench)
    }
}

impl GpioBus for ClockDataBus {
    const NAME: &str = "clock and data";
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

impl GpioBus for ThreeWireBus {
    const NAME: &str = "3-wire";
    const FRAMING: Framing = Framing::Select;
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
    Box::new((Vfd::new(model, transport, ExactDelay(bench.delay())), Screen::new(model)))
}
