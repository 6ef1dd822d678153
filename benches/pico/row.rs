//! What a row of the table is made of.

use std::time::Duration;

use crate::image::Image;
use crate::module::Module;
use crate::protocol::{Setup, Wiring};

pub struct Row {
    pub image: Image,
    pub module: Module,
    pub program: Program,
    pub expectation: Expectation,
}

#[derive(Clone, Copy, Debug)]
pub enum Program {
    /// The rounds of the crate in `firmware`.
    Rounds(Setup),
    /// An example as it stands. It never ends, so it is stopped, and must then show `rows`.
    Example { stopped_at: Duration, rows: &'static [&'static str] },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expectation {
    /// The right text, and no report.
    Legal,
    /// The row is wrong on purpose, and passes only if the bench reports an edge that came early.
    TimingReport,
}

impl Row {
    /// Words joined by hyphens. The row's waveform has this name too.
    pub fn name(&self) -> String {
        let name = format!("{}-{}", self.image.name(), self.module.name());
        let Program::Rounds(Setup(wiring, driver, delay)) = self.program else { return name };
        let peripheral = match wiring {
            Wiring::ClockData | Wiring::ThreeWire | Wiring::Parallel => "gpio",
            Wiring::ClockDataSpi | Wiring::ThreeWireSpi => "spi",
            Wiring::ClockDataSpi24k => "spi24k",
            Wiring::Uart => "uart",
        };
        format!("{name}-{peripheral}-{driver:?}-{delay:?}").to_lowercase()
    }
}
