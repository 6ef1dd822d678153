//! The rows of the table. Each setup needs its arm in the image's `main`.

use std::time::Duration;

use crate::image::Image::{self, *};
use crate::module::Module;
use crate::protocol::Delay::*;
use crate::protocol::Driver::*;
use crate::protocol::Setup;
use crate::protocol::Wiring::*;
use crate::row::{Expectation, Program, Row};

const LEGAL: &[(Image, Setup)] = &[
    (Rp2040Hal, Setup(ClockData, Blocking, Stock)),
    (Rp2040Hal, Setup(ClockData, Nb, Stock)),
    (Rp2040Hal, Setup(ClockDataSpi24k, Blocking, Stock)),
    (Rp2040Hal, Setup(ThreeWire, Blocking, Stock)),
    (Rp2040Hal, Setup(ThreeWire, Nb, Stock)),
    (Rp2040Hal, Setup(ThreeWireSpi, Blocking, Stock)),
    (Rp2040Hal, Setup(Parallel, Blocking, Stock)),
    (Rp2040Hal, Setup(Uart, Blocking, Stock)),
    (Rp2040Hal, Setup(Uart, Nb, Stock)),
    (Rp2040Hal, Setup(ClockData, Blocking, Coarse)),
    (Rp2040Hal, Setup(ClockData, Async, Coarse)),
    (Rp2040Hal, Setup(ThreeWireSpi, Blocking, Coarse)),
    (EmbassyRp, Setup(ClockData, Blocking, Stock)),
    (EmbassyRp, Setup(ClockData, Nb, Stock)),
    (EmbassyRp, Setup(ClockData, Async, Stock)),
    (EmbassyRp, Setup(ClockDataSpi, Async, Stock)),
    (EmbassyRp, Setup(ThreeWire, Blocking, Stock)),
    (EmbassyRp, Setup(ThreeWire, Async, Stock)),
    (EmbassyRp, Setup(ThreeWireSpi, Async, Stock)),
    (EmbassyRp, Setup(Uart, Blocking, Stock)),
    (EmbassyRp, Setup(Uart, Async, Stock)),
];

const CONTROLS: &[(Image, Setup)] = &[
    (EmbassyRp, Setup(ClockData, Blocking, Exact)),
    (Rp2040Hal, Setup(ClockData, Blocking, Slow)),
    // This HAL gives a higher rate than it is asked for.
    (Rp2040Hal, Setup(ClockDataSpi, Blocking, Stock)),
];

pub fn all() -> Vec<Row> {
    let examples = [
        example(PicoExample, Module::Samsung20T201, 1_250, &["Café Pico", "Up 1 s"]),
        example(EmbassyExample, Module::Samsung16L102, 2_050, &["Up 2.0 s"]),
        example(EmbassyExample, Module::FutabaM20SD03Serial, 2_050, &["Up 2.0 s"]),
    ];
    let legal = LEGAL.iter().map(|&(image, setup)| rounds(image, setup, Expectation::Legal));
    let controls =
        CONTROLS.iter().map(|&(image, setup)| rounds(image, setup, Expectation::TimingReport));
    examples.into_iter().chain(legal).chain(controls).collect()
}

fn example(image: Image, module: Module, millis: u64, rows: &'static [&'static str]) -> Row {
    let program = Program::Example { stopped_at: Duration::from_millis(millis), rows };
    Row { image, module, program, expectation: Expectation::Legal }
}

fn rounds(image: Image, setup: Setup, expectation: Expectation) -> Row {
    Row { image, module: Module::on(setup.0), program: Program::Rounds(setup), expectation }
}
