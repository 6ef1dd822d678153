//! The GPIO transports on a rig's pins.
//!
//! The shared list of wirings would compile every transport in every form once more.

use charvfd::emulator::{Delay, Pin, Unknowns};
use charvfd::model::Samsung20T201;
use charvfd::transport::{ClockData, ClockDataPins};
use charvfd::{Line, Vfd};

use crate::support::{Flaky, Rig};

type RigPin = Flaky<Pin>;
pub type Vfd20T201 = Vfd<Samsung20T201, ClockData<RigPin, RigPin, RigPin>, Flaky<Delay>>;

pub fn clock_data(rig: &Rig) -> ClockData<RigPin, RigPin, RigPin> {
    let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| rig.pin(line));
    ClockData::new(ClockDataPins { clk, data, reset })
}

/// A 20T201DA2 that has been through `init`.
pub fn started(unknowns: Unknowns) -> (Rig, Vfd20T201) {
    let rig = Rig::new::<Samsung20T201>(unknowns);
    let mut vfd = Vfd::new(Samsung20T201::new(), clock_data(&rig), rig.delay());
    vfd.init().unwrap();
    (rig, vfd)
}
