//! Puts text on an emulated module, through its pins.

use charvfd::emulator::{Bench, Cell, Emulated, Emulator};
use charvfd::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus};
use charvfd::model::{Accepts, Model};
pub use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::transport::{
    ClockData, ClockDataPins, Parallel, ParallelPins, ThreeWire, ThreeWirePins, Transport,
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

/// A bus, with all its lines on pins.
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

/// Calls a generic function once for each module.
macro_rules! on_every_module {
    (($check:ident $arguments:tt) $($name:ident: $model:ident on $bus:ident $(+ $other:ident)*,)+) => {{
        $($check::<charvfd::model::$model> $arguments;)+
    }};
    ($check:ident $(, $argument:expr)*) => {
        charvfd::with_every_model!(on_every_module!($check($($argument),*)))
    };
}
pub(crate) use on_every_module;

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
