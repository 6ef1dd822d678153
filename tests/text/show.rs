//! Puts text on an emulated module, through its pins.

use charvfd::emulator::{Bench, Cell, Emulated, Emulator};
use charvfd::model::bus::{
    ClockDataBus, Hd44780Bus, Hd44780SerialBus, ParallelBus, ThreeWireBus, UartBus,
};
use charvfd::model::{Accepts, Model};
pub use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::transport::{
    ClockData, ClockDataPins, EightBit, Hd44780Pins, Hd44780Serial, Hd44780SerialPins, Parallel,
    ParallelPins, ThreeWire, ThreeWirePins, Transport, Uart,
};
use charvfd::{Line, Position, Screen, Vfd};
use embedded_hal::delay::DelayNs;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

pub enum Work<'a, M: Model> {
    Print(&'a str),
    /// Two arguments of one `write!`.
    Write(&'a str, &'a str),
    /// `print` by the driver that does not block.
    Poll(&'a str),
    Flush(&'a mut Screen<M>),
}

pub trait Module: Model + Emulated + Default {
    /// The module after its start-up and `work`.
    fn after(work: Work<'_, Self>) -> Emulator;
}

fn run<M: Accepts<B> + Module, B: Wired>(work: Work<'_, M>) -> Emulator {
    let bench = Bench::new(M::default());
    let mut vfd = Vfd::new(M::default(), B::wire(&bench), bench.delay());
    vfd.init().unwrap();
    match work {
        Work::Print(text) => vfd.print(text).unwrap(),
        Work::Write(first, second) => write!(vfd, "{first}{second}").unwrap(),
        Work::Poll(text) => {
            let mut vfd = vfd.into_nb(bench.clock());
            nb::block!(vfd.print(text)).unwrap();
        }
        Work::Flush(screen) => vfd.flush(screen).unwrap(),
    }
    bench.delay().delay_ms(10);
    assert_eq!(bench.reports(), []);
    bench.emulator()
}

/// A bus, with all its lines wired.
trait Wired: Sized + 'static {
    fn wire(bench: &Bench) -> impl Transport<Bus = Self>;
}

impl Wired for ParallelBus {
    fn wire(bench: &Bench) -> impl Transport<Bus = Self> {
        let [wr, sel, busy] = [Line::Wr, Line::Sel, Line::Busy].map(|line| bench.pin(line));
        let data = Line::DATA_BUS.map(|line| bench.pin(line));
        Parallel::new(ParallelPins { data, wr, sel, busy })
    }
}

impl Wired for ClockDataBus {
    fn wire(bench: &Bench) -> impl Transport<Bus = Self> {
        let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
        ClockData::new(ClockDataPins { clk, data, reset })
    }
}

impl Wired for ThreeWireBus {
    fn wire(bench: &Bench) -> impl Transport<Bus = Self> {
        let lines = [Line::Sel, Line::Sclk, Line::Sdata, Line::Rst];
        let [sel, sclk, sdata, rst] = lines.map(|line| bench.pin(line));
        ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst })
    }
}

impl Wired for Hd44780Bus {
    fn wire(bench: &Bench) -> impl Transport<Bus = Self> {
        let [rs, rw, e] = [Line::Rs, Line::Rw, Line::E].map(|line| bench.pin(line));
        EightBit::new(Hd44780Pins { rs, rw, e, data: Line::DATA_BUS.map(|line| bench.pin(line)) })
    }
}

impl Wired for Hd44780SerialBus {
    fn wire(bench: &Bench) -> impl Transport<Bus = Self> {
        let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(|line| bench.pin(line));
        Hd44780Serial::new(Hd44780SerialPins { sel, sclk, sdata })
    }
}

impl Wired for UartBus {
    fn wire(bench: &Bench) -> impl Transport<Bus = Self> {
        Uart::new(bench.uart(bench.jumpers().expect("a serial input")))
    }
}

/// Text is the same on every bus, so each module is on its first.
macro_rules! wired {
    (() $($name:ident: $model:ident on $bus:ident $(+ $other:ident)*,)+) => {$(
        impl Module for charvfd::model::$model {
            fn after(work: Work<'_, Self>) -> Emulator {
                run::<Self, $bus>(work)
            }
        }
    )+};
}
charvfd::with_every_model!(wired!());

/// Calls a generic function once for each module, but for only a few of the HD44780 types and pole
/// displays, which share their fonts.
macro_rules! on_chosen_modules {
    ($check:ident $(, $argument:expr)*) => {
        on_chosen_modules!($check($($argument),*):
            Samsung40S203, FutabaM20SD03, Iee03601, Samsung20T201, Samsung16L102, Futaba8MD06,
            Futaba16SD13, FutabaUS162, NoritakeCU40026, Samsung20S401, FutabaM202MD15, Cd5220,
            EscPosGlyphs
        )
    };
    ($check:ident $arguments:tt: $($model:ident),+) => {{
        $($check::<charvfd::model::$model> $arguments;)+
    }};
}
pub(crate) use on_chosen_modules;

/// A screen with a row for each part of `text` between `|`.
pub fn screen_of<M: Module>(text: &str) -> Screen<M> {
    let mut screen = Screen::new(M::default());
    (0..).zip(text.split('|')).for_each(|(row, text)| screen.row(row).unwrap().print(text));
    screen
}

/// The rows, with `|` between two. `▣` is a drawn glyph.
pub fn joined(module: &Emulator) -> String {
    let rows: Vec<_> = module.rows().iter().map(|row| row.trim_end().to_owned()).collect();
    rows.join("|").trim_end_matches('|').into()
}

pub fn flushed<M: Module>(screen: &mut Screen<M>) -> String {
    joined(&M::after(Work::Flush(screen)))
}

pub fn shown<M: Module>(text: &str) -> String {
    flushed(&mut screen_of::<M>(text))
}

pub fn printed<M: Module>(text: &str) -> String {
    let [blocking, polled] = [Work::Print(text), Work::Poll(text)].map(|it| joined(&M::after(it)));
    assert_eq!(blocking, polled);
    blocking
}

/// What a screen and `print` both give.
pub fn either_way<M: Module>(text: &str) -> String {
    assert_eq!(shown::<M>(text), printed::<M>(text));
    shown::<M>(text)
}

/// Asserts what [`either_way`] gives: a word at a time, if a row is too short for all of it.
#[cfg(feature = "unicode")]
#[track_caller]
pub fn assert_reads<M: Module>(text: &str, expected: &str) {
    if expected.chars().count() <= M::COLUMNS.into() {
        assert_eq!(either_way::<M>(text), expected, "{}", M::NAME);
    } else {
        let words: Vec<_> = text.split(' ').map(either_way::<M>).collect();
        assert_eq!(words.join(" "), expected, "{}", M::NAME);
    }
}

pub fn cells<M: Module>(module: &Emulator) -> Vec<Cell> {
    let row = |row| (0..M::COLUMNS).map(move |column| Position { row, column });
    (0..M::ROWS).flat_map(row).map(|position| module.cell(position).unwrap()).collect()
}

pub fn for_any<S: Strategy>(cases: u32, strategy: S, check: impl Fn(S::Value)) {
    let rng_seed = RngSeed::Fixed(9);
    let config = Config { cases, rng_seed, failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        check(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}
