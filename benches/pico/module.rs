//! The modules, and the GPIO pins that the firmware and the examples give them.

use charvfd::Line::{self, *};
use charvfd::emulator::Bench;
use charvfd::model::{FutabaM20SD03, Samsung16L102, Samsung20T201, Samsung40S203};

use crate::protocol::Wiring;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Module {
    Samsung20T201,
    Samsung16L102,
    Samsung40S203Parallel,
    Samsung40S203Serial,
    FutabaM20SD03Serial,
}

impl Module {
    pub fn on(wiring: Wiring) -> Self {
        match wiring {
            Wiring::ClockData | Wiring::ClockDataSpi | Wiring::ClockDataSpi24k => {
                Self::Samsung20T201
            }
            Wiring::ThreeWire | Wiring::ThreeWireSpi => Self::Samsung16L102,
            Wiring::Parallel => Self::Samsung40S203Parallel,
            Wiring::Uart => Self::Samsung40S203Serial,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Samsung20T201 => "20t201",
            Self::Samsung16L102 => "16l102",
            Self::Samsung40S203Parallel | Self::Samsung40S203Serial => "40s203",
            Self::FutabaM20SD03Serial => "m20sd03",
        }
    }

    pub fn bench(self) -> Bench {
        match self {
            Self::Samsung20T201 => Bench::new(Samsung20T201::new()),
            Self::Samsung16L102 => Bench::new(Samsung16L102::new()),
            Self::Samsung40S203Parallel | Self::Samsung40S203Serial => {
                Bench::new(Samsung40S203::new())
            }
            Self::FutabaM20SD03Serial => Bench::new(FutabaM20SD03::new()),
        }
    }

    pub fn pins(self) -> Vec<(u8, Line)> {
        match self {
            Self::Samsung20T201 => vec![(18, Clk), (19, Data), (20, Reset)],
            Self::Samsung16L102 => vec![(17, Sel), (18, Sclk), (19, Sdata), (20, Rst)],
            Self::Samsung40S203Parallel => {
                (2..).zip([D0, D1, D2, D3, D4, D5, D6, D7, Wr]).chain([(17, Sel)]).collect()
            }
            Self::Samsung40S203Serial | Self::FutabaM20SD03Serial => vec![(0, Rxd)],
        }
    }
}
