//! Drives each module through its own transport into the emulator, and prints what it shows.
//!
//! `cargo run --features emulator,serialport --example demo -- [--model M] [--port PATH]`
//!
//! With `--port` the same code drives a module behind a USB-UART.

use std::error::Error;
use std::process::ExitCode;

use charvfd::emulator::{Bench, Emulated};
use charvfd::model::bus::{ParallelBus, UartBus};
use charvfd::model::{
    Accepts, FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203,
};
use charvfd::transport::{
    ClockData, ClockDataPins, Parallel, ParallelPins, SerialPort, ThreeWire, ThreeWirePins,
    Transport, Uart,
};
use charvfd::{Align, HostDelay, Line, Screen, Vfd};
use clap::{Parser, ValueEnum};
use embedded_hal::delay::DelayNs;

type Outcome = Result<(), Box<dyn Error>>;

#[derive(Parser)]
struct Arguments {
    /// The module to drive [default: all, one after the other]
    #[arg(long, ignore_case = true)]
    model: Option<Module>,
    /// The serial port of a real module
    #[arg(long, requires = "model")]
    port: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Module {
    #[value(name = "40s203da3")]
    Samsung40S203,
    #[value(name = "m20sd03gs")]
    FutabaM20SD03,
    #[value(name = "03601-86-080")]
    Iee03601,
    #[value(name = "20t201da2")]
    Samsung20T201,
    #[value(name = "16l102da4")]
    Samsung16L102,
}

/// The same code works for every module and transport.
fn greet<M: Accepts<T::Bus>, T: Transport>(model: M, transport: T, delay: impl DelayNs) -> Outcome {
    let mut vfd = Vfd::new(model, transport, delay);
    vfd.init()?;

    let mut screen = Screen::new(model);
    let split = M::COLUMNS - 7;
    screen.region(0..1, 0..split)?.print("Café");
    write!(screen.region(0..1, split..M::COLUMNS)?.align(Align::Right), "{:.1}°C", 21.5)?;
    if M::ROWS > 1 {
        write!(screen.row(1)?.align(Align::Center), "charvfd {}", M::NAME)?;
    }
    Ok(vfd.flush(&mut screen)?)
}

fn emulate<M, T>(model: M, bus: &str, wire: impl FnOnce(&Bench) -> T) -> Outcome
where
    M: Accepts<T::Bus> + Emulated,
    T: Transport,
{
    let bench = Bench::new(model);
    greet(model, wire(&bench), bench.delay())?;
    println!("{} on {bus}, emulated:", M::NAME);
    for row in bench.emulator().to_string().lines() {
        println!("  |{row}|");
    }
    match bench.reports().first() {
        Some(report) => Err(report.to_string().into()),
        None => Ok(()),
    }
}

fn parallel(bench: &Bench) -> impl Transport<Bus = ParallelBus> + use<> {
    Parallel::new(ParallelPins {
        data: Line::DATA_BUS.map(|line| bench.pin(line)),
        wr: bench.pin(Line::Wr),
        sel: bench.pin(Line::Sel),
        busy: bench.pin(Line::Busy),
    })
}

fn on_emulator(module: Module) -> Outcome {
    match module {
        Module::Samsung40S203 => emulate(Samsung40S203::new(), "the parallel bus", parallel),
        Module::Iee03601 => emulate(Iee03601::new(), "the parallel bus", parallel),
        Module::FutabaM20SD03 => emulate(FutabaM20SD03::new(), "a UART", |bench| {
            Uart::new(bench.uart(<FutabaM20SD03 as Accepts<UartBus>>::BUS.factory))
        }),
        Module::Samsung20T201 => emulate(Samsung20T201::new(), "clock and data", |bench| {
            let [clk, data, reset] =
                [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
            ClockData::with_handshake(ClockDataPins { clk, data, reset })
        }),
        Module::Samsung16L102 => emulate(Samsung16L102::new(), "the 3-wire bus", |bench| {
            let lines = [Line::Sel, Line::Sclk, Line::Sdata, Line::Rst];
            let [sel, sclk, sdata, rst] = lines.map(|line| bench.pin(line));
            ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst })
        }),
    }
}

fn on_port<M: Accepts<UartBus>>(model: M, path: &str) -> Outcome {
    greet(model, SerialPort::open(model, path)?, HostDelay::new())
}

fn run(Arguments { model, port }: Arguments) -> Outcome {
    match (model, port) {
        (None, _) => Module::value_variants().iter().try_for_each(|&module| on_emulator(module)),
        (Some(module), None) => on_emulator(module),
        (Some(Module::Samsung40S203), Some(path)) => on_port(Samsung40S203::new(), &path),
        (Some(Module::FutabaM20SD03), Some(path)) => on_port(FutabaM20SD03::new(), &path),
        (Some(_), Some(_)) => {
            Err("only the 40s203da3 and the m20sd03gs have a serial input".into())
        }
    }
}

fn main() -> ExitCode {
    if let Err(error) = run(Arguments::parse()) {
        eprintln!("demo: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
