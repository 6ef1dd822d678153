//! The GPIO transports, on the pins of an emulated module.

use charvfd::Line;
use charvfd::emulator::Bench;
use charvfd::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus};
use charvfd::transport::{
    ClockData, ClockDataPins, Parallel, ParallelPins, ThreeWire, ThreeWirePins, Transport,
};

pub fn parallel(bench: &Bench) -> impl Transport<Bus = ParallelBus> + use<> {
    let [wr, sel, busy] = [Line::Wr, Line::Sel, Line::Busy].map(|line| bench.pin(line));
    Parallel::new(ParallelPins { data: Line::DATA_BUS.map(|line| bench.pin(line)), wr, sel, busy })
}

pub fn clock_data(bench: &Bench) -> impl Transport<Bus = ClockDataBus> + use<> {
    let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
    ClockData::new(ClockDataPins { clk, data, reset })
}

pub fn three_wire(bench: &Bench) -> impl Transport<Bus = ThreeWireBus> + use<> {
    let lines = [Line::Sel, Line::Sclk, Line::Sdata, Line::Rst];
    let [sel, sclk, sdata, rst] = lines.map(|line| bench.pin(line));
    ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst })
}
