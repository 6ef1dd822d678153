//! A few lines of configuration choose the module and its wiring. The rest of the program knows
//! only `dyn AnyDisplay`.
//!
//! `cargo run --features emulator --example configured -- [FILE]`
//!
//! Without a file it runs the samples below. The emulator's bench stands in for the board.

use std::collections::HashMap;
use std::error::Error;
use std::process::ExitCode;
use std::{env, fs};

use charvfd::emulator::Bench;
use charvfd::model::bus::UartBus;
use charvfd::transport::{
    ClockData, ClockDataPins, MaybePin, Parallel, ParallelPins, ThreeWire, ThreeWirePins, Uart,
};
use charvfd::{Align, AnyDisplay, AnyModel, AnyVfd, Line, UartSettings};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const SAMPLES: [&str; 4] = [
    "model = m20sd03gs \n bus = uart \n uart = 4800 8N1 \n optional = BUSY",
    "model = 40S203DA3 \n bus = parallel",
    "model = 20t201da2 \n bus = clock-data \n optional = RESET",
    "model = 16l102da4 \n bus = 3-wire",
];

struct Configuration<'a> {
    model: AnyModel,
    bus: &'a str,
    /// What the module's jumpers select, if they are not as shipped.
    uart: Option<UartSettings>,
    /// Those of the optional lines that are wired.
    optional: Vec<Line>,
}

fn parse(text: &str) -> Outcome<Configuration<'_>> {
    let mut values = HashMap::new();
    for line in text.lines().filter(|line| !line.trim().is_empty()) {
        let (key, value) = line.split_once('=').ok_or(format!("`{line}` is not KEY = VALUE"))?;
        values.insert(key.trim(), value.trim());
    }
    let optional = values.remove("optional").unwrap_or_default().split_whitespace();
    let configuration = Configuration {
        model: values.remove("model").ok_or("give a model")?.parse()?,
        bus: values.remove("bus").ok_or("give a bus")?,
        uart: values.remove("uart").map(str::parse).transpose()?,
        optional: optional.map(optional_line).collect::<Outcome<_>>()?,
    };
    match values.keys().next() {
        Some(key) => Err(format!("`{key}` is not model, bus, uart or optional").into()),
        None => Ok(configuration),
    }
}

fn optional_line(name: &str) -> Outcome<Line> {
    let lines = [Line::Sel, Line::Busy, Line::Reset, Line::Rst];
    let line = lines.into_iter().find(|line| line.to_string().eq_ignore_ascii_case(name));
    Ok(line.ok_or(format!("`{name}` is not SEL, BUSY, RESET or RST"))?)
}

/// One match arm per bus is enough: neither the model nor an unwired pin needs its own.
fn connect(configuration: &Configuration, bench: &Bench) -> Outcome<Box<dyn AnyDisplay>> {
    let (model, delay) = (configuration.model, bench.delay());
    let pin = |line| bench.pin(line);
    let maybe = |line| MaybePin(configuration.optional.contains(&line).then(|| pin(line)));
    Ok(match configuration.bus {
        "parallel" => {
            let (data, wr) = (Line::DATA_BUS.map(pin), pin(Line::Wr));
            let pins = ParallelPins { data, wr, sel: maybe(Line::Sel), busy: maybe(Line::Busy) };
            Box::new(AnyVfd::new(model, Parallel::new(pins), delay)?)
        }
        "uart" => {
            let settings = configuration.uart.unwrap_or(model.bus::<UartBus>()?.factory);
            let uart = Uart::new(bench.uart(settings)).with_settings(settings);
            Box::new(AnyVfd::new(model, uart.with_busy(maybe(Line::Busy)), delay)?)
        }
        "clock-data" => {
            let [clk, data] = [Line::Clk, Line::Data].map(pin);
            let pins = ClockDataPins { clk, data, reset: maybe(Line::Reset) };
            Box::new(AnyVfd::new(model, ClockData::new(pins), delay)?)
        }
        "3-wire" => {
            let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(pin);
            let pins = ThreeWirePins { sel, sclk, sdata, rst: maybe(Line::Rst) };
            Box::new(AnyVfd::new(model, ThreeWire::new(pins), delay)?)
        }
        bus => return Err(format!("`{bus}` is not parallel, uart, clock-data or 3-wire").into()),
    })
}

fn show_volume(display: &mut dyn AnyDisplay, percent: u32) -> Outcome {
    display.region(..1, ..6)?.print("Volume");
    write!(display.region(..1, 6..)?.align(Align::Right), "{percent}%")?;
    if display.rows() > 1 {
        display.row(1)?.bar(percent, 100);
    }
    Ok(display.flush()?)
}

fn run(text: &str) -> Outcome {
    let configuration = parse(text)?;
    let mut bench = Bench::with_emulator(configuration.model.emulator());
    if let Some(settings) = configuration.uart {
        bench = bench.with_jumpers(settings);
    }
    let mut display = connect(&configuration, &bench)?;
    display.init()?;
    show_volume(display.as_mut(), 40)?;

    println!("{} on {}, emulated:", display.name(), configuration.bus);
    bench.emulator().rows().iter().for_each(|row| println!("  |{row}|"));
    bench.reports().first().map_or(Ok(()), |report| Err(report.to_string().into()))
}

fn main() -> ExitCode {
    let outcome = match env::args().nth(1) {
        Some(path) => match fs::read_to_string(&path) {
            Ok(text) => run(&text),
            Err(error) => Err(format!("cannot read {path}: {error}").into()),
        },
        None => SAMPLES.into_iter().try_for_each(run),
    };
    if let Err(error) = outcome {
        eprintln!("configured: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
