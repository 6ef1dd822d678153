//! Setting an alarm on a 20T201DA2: the part that the buttons would change flashes.
//!
//! `cargo run --features emulator --example alarm_clock`
//!
//! The module times the flashing itself, so the program has nothing to do between button presses.

use charvfd::emulator::{Bench, Emulator};
use charvfd::model::Samsung20T201;
use charvfd::transport::{ClockData, ClockDataPins};
use charvfd::{Error, Line, Position, Screen, Vfd};

fn main() -> Result<(), Error> {
    let model = Samsung20T201::new();
    let bench = Bench::new(model);
    let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
    let bus = ClockData::new(ClockDataPins { clk, data, reset });
    let (mut vfd, mut screen) = (Vfd::new(model, bus, bench.delay()), Screen::new(model));
    vfd.init()?;

    screen.row(0)?.print("Alarm 06:30");
    screen.set_flashing(0..1, 6..8)?;
    vfd.flush(&mut screen)?;
    describe("Setting the hour", &bench.emulator());

    screen.row(0)?.print("Alarm 07:30");
    vfd.flush(&mut screen)?;
    describe("One hour later", &bench.emulator());

    screen.set_flashing(0..1, 9..11)?;
    vfd.flush(&mut screen)?;
    describe("Setting the minute", &bench.emulator());

    vfd.refresh(&mut screen)?;
    describe("After a refresh", &bench.emulator());

    screen.stop_flashing();
    vfd.flush(&mut screen)?;
    describe("Done", &bench.emulator());
    Ok(())
}

/// Prints the first row, and those of its characters that the emulated module flashes.
fn describe(step: &str, module: &Emulator) {
    let cells = (0..module.columns()).filter_map(|column| module.cell(Position { row: 0, column }));
    let flashing: String =
        cells.filter(|cell| cell.is_flashing()).filter_map(|cell| cell.character()).collect();
    println!("{step:19}|{}| flashing: [{flashing}]", module.rows()[0]);
}
