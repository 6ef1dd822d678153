//! The few wirings that these tests use.
//!
//! The shared list of wirings would compile every transport in every form once more.

use charvfd::emulator::{Bench, Pin, Timer, Unknowns};
use charvfd::model::Samsung20T201;
use charvfd::model::bus::UartBus;
use charvfd::transport::{
    ClockData, ClockDataPins, FourBit, Hd44780Pins, Hd44780Serial, Hd44780SerialPins, Parallel,
    ParallelPins, ThreeWire, ThreeWirePins, Uart,
};
use charvfd::{AnyDisplay, AnyModel, AnyVfd, Line, MissingBus, Parity, UartSettings, Vfd};

use crate::support::{Bus, Flaky, Rig};

type RigPin = Flaky<Pin>;
pub type Vfd20T201 = Vfd<Samsung20T201, ClockData<RigPin, RigPin, RigPin>, Timer>;

fn clock_data(rig: &Rig) -> ClockData<RigPin, RigPin, RigPin> {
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

pub fn connect(
    model: AnyModel,
    bus: Bus,
    bench: &Bench,
) -> Result<Box<dyn AnyDisplay>, MissingBus> {
    let (pin, delay) = (|line| bench.pin(line), bench.delay());
    Ok(match bus {
        Bus::Parallel => {
            let [wr, sel, busy] = [Line::Wr, Line::Sel, Line::Busy].map(pin);
            let pins = ParallelPins { data: Line::DATA_BUS.map(pin), wr, sel, busy };
            Box::new(AnyVfd::new(model, Parallel::new(pins), delay)?)
        }
        Bus::Uart => {
            let any_settings = UartSettings::new(9600, Parity::None);
            let settings = model.bus::<UartBus>().map_or(any_settings, |bus| bus.factory);
            Box::new(AnyVfd::new(model, Uart::new(bench.uart(settings)), delay)?)
        }
        Bus::ClockData => {
            let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(pin);
            Box::new(AnyVfd::new(model, ClockData::new(ClockDataPins { clk, data, reset }), delay)?)
        }
        Bus::ThreeWire => {
            let [sel, sclk, sdata, rst] = [Line::Sel, Line::Sclk, Line::Sdata, Line::Rst].map(pin);
            let pins = ThreeWirePins { sel, sclk, sdata, rst };
            Box::new(AnyVfd::new(model, ThreeWire::new(pins), delay)?)
        }
        Bus::Hd44780 => {
            let [rs, rw, e] = [Line::Rs, Line::Rw, Line::E].map(pin);
            let pins = Hd44780Pins { rs, rw, e, data: Line::NIBBLE_BUS.map(pin) };
            Box::new(AnyVfd::new(model, FourBit::new(pins), delay)?)
        }
        Bus::Hd44780Serial => {
            let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(pin);
            let pins = Hd44780SerialPins { sel, sclk, sdata };
            Box::new(AnyVfd::new(model, Hd44780Serial::new(pins), delay)?)
        }
    })
}
