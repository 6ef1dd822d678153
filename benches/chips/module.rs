//! The modules, and how `firmware/src/wiring.rs` connects them.

use charvfd::Line::{self, *};
use charvfd::emulator::Bench;
use charvfd::model::*;

use crate::rig::pins::Wiring;

const CLOCK_DATA: &Wiring = &[(2, Clk), (4, Data), (5, Reset)];
const THREE_WIRE: &Wiring = &[(2, Sclk), (3, Sel), (4, Sdata), (5, Rst)];
const PARALLEL_WITH_BUSY: &Wiring =
    &[(0, D0), (1, D1), (2, D2), (3, D3), (4, D4), (5, D5), (6, D6), (7, D7), (8, Wr), (9, Busy)];
const PARALLEL: &Wiring = PARALLEL_WITH_BUSY.split_at(9).0;
const FOUR_BIT: &Wiring = &[(0, Rs), (2, E), (4, D4), (5, D5), (6, D6), (7, D7)];
const EIGHT_BIT: &Wiring =
    &[(0, D0), (1, D1), (2, D2), (3, D3), (4, D4), (5, D5), (6, D6), (7, D7), (8, Rs), (9, E)];
const SERIAL: &Wiring = THREE_WIRE.split_at(3).0;

pub fn pin_of(wiring: &Wiring, wanted: Line) -> Option<u8> {
    wiring.iter().find(|&&(_, line)| line == wanted).map(|&(pin, _)| pin)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Module {
    Samsung20T201,
    Samsung16L102,
    /// The only one whose BUSY is wired.
    Samsung40S203,
    FutabaM20SD03,
    Iee03601,
    /// The M202MD15FA on four data lines, on eight, and behind a backpack.
    FourBit,
    EightBit,
    Backpack,
    Samsung20T202,
}

impl Module {
    pub fn name(self) -> &'static str {
        match self {
            Self::Samsung20T201 => "20t201",
            Self::Samsung16L102 => "16l102",
            Self::Samsung40S203 => "40s203",
            Self::FutabaM20SD03 => "m20sd03",
            Self::Iee03601 => "03601",
            Self::FourBit => "m202-4-bit",
            Self::EightBit => "m202-8-bit",
            Self::Backpack => "m202-backpack",
            Self::Samsung20T202 => "20t202",
        }
    }

    pub fn bench(self) -> Bench {
        match self {
            Self::Samsung20T201 => Bench::new(Samsung20T201::new()),
            Self::Samsung16L102 => Bench::new(Samsung16L102::new()),
            Self::Samsung40S203 => Bench::new(Samsung40S203::new()),
            Self::FutabaM20SD03 => Bench::new(FutabaM20SD03::new()),
            Self::Iee03601 => Bench::new(Iee03601::new()),
            Self::FourBit | Self::EightBit | Self::Backpack => Bench::new(FutabaM202MD15::new()),
            Self::Samsung20T202 => Bench::new(Samsung20T202::new()),
        }
    }

    pub fn wiring(self) -> &'static Wiring {
        match self {
            Self::Samsung20T201 => CLOCK_DATA,
            Self::Samsung16L102 => THREE_WIRE,
            Self::Samsung40S203 => PARALLEL_WITH_BUSY,
            Self::FutabaM20SD03 | Self::Iee03601 => PARALLEL,
            Self::FourBit | Self::Backpack => FOUR_BIT,
            Self::EightBit => EIGHT_BIT,
            Self::Samsung20T202 => SERIAL,
        }
    }

    /// The firmware's expression for a driver of this module.
    pub fn driver(self, delay: Delay) -> String {
        let model = format!("model::{self:?}::new()");
        let delay = match delay {
            Delay::Exact => "ExactDelay(delay::Shifting)".into(),
            _ => format!("delay::{delay:?}"),
        };
        match self {
            Self::Samsung20T201 => format!("wiring::clock_data({delay})"),
            Self::Samsung16L102 => format!("wiring::three_wire({delay})"),
            Self::Samsung40S203 => format!("wiring::parallel_with_busy({model}, {delay})"),
            Self::FutabaM20SD03 | Self::Iee03601 => format!("wiring::parallel({model}, {delay})"),
            Self::FourBit => format!("wiring::four_bit({delay})"),
            Self::EightBit => format!("wiring::eight_bit({delay})"),
            Self::Backpack => format!("wiring::backpack({delay})"),
            Self::Samsung20T202 => format!("wiring::serial({delay})"),
        }
    }

    /// Rows of ASCII in which no cell is blank or like its neighbour.
    pub fn full_screen(self) -> Vec<String> {
        let module = self.bench().emulator();
        let mut letters = ('A'..='Z').chain('a'..='z').chain('0'..='9').cycle();
        let row = |_| letters.by_ref().take(module.columns().into()).collect();
        (0..module.row_count()).map(row).collect()
    }
}

/// A type in the firmware's module `delay`, which describes it.
#[derive(Clone, Copy, Debug)]
pub enum Delay {
    Dividing,
    Shifting,
    /// `Shifting`, declared to be exact.
    Exact,
    Short,
    Hasty,
}
