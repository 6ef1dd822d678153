//! The wirings of the HD44780 types.

use charvfd::Line;
use charvfd::model::Accepts;
use charvfd::model::bus::{Hd44780Bus, Hd44780SerialBus};
use charvfd::transport::{
    Backpack, EightBit, FourBit, Hd44780Pins, Hd44780Serial, Hd44780SerialPins, Hd44780Spi, NoPin,
};
use embedded_hal::digital::PinState::{High, Low};

use super::{Wiring, spi_device};
use crate::support::transports::{AnyHd44780, AnyHd44780Serial};
use crate::support::{Driver, Form, Module, Rig};

const ADDRESS: u8 = 0x27;
/// The most that a PCF8574 takes.
const HERTZ: u32 = 100_000;

pub fn parallel<M: Module + Accepts<Hd44780Bus>>() -> Vec<Wiring<M>> {
    let i2c = |rig: &Rig| rig.flaky(rig.bench.i2c(ADDRESS, HERTZ));
    vec![
        wiring!("4-bit", AnyHd44780::FourBit, |rig| {
            let [rs, rw, e] = [Line::Rs, Line::Rw, Line::E].map(|line| rig.pin(line));
            FourBit::new(Hd44780Pins { rs, rw, e, data: Line::NIBBLE_BUS.map(|it| rig.pin(it)) })
        })
        .idling(&[(Line::E, Low), (Line::Rw, Low)]),
        wiring!("8-bit", AnyHd44780::EightBit, |rig| {
            let data = rig.flaky(Line::DATA_BUS.map(|line| rig.bench.pin(line)));
            EightBit::new(Hd44780Pins {
                rs: rig.pin(Line::Rs),
                rw: NoPin,
                e: rig.pin(Line::E),
                data,
            })
        })
        .idling(&[(Line::E, Low)]),
        wiring!(
            "backpack",
            AnyHd44780::Backpack,
            |rig| Backpack::new(i2c(rig), ADDRESS),
            std::convert::identity,
            Backpack::new_async(i2c(rig), ADDRESS)
        ),
    ]
}

pub fn serial<M: Module + Accepts<Hd44780SerialBus>>() -> Vec<Wiring<M>> {
    vec![
        wiring!("serial pins", AnyHd44780Serial::Pins, |rig| {
            let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(|line| rig.pin(line));
            Hd44780Serial::new(Hd44780SerialPins { sel, sclk, sdata })
        })
        .idling(&[(Line::Sel, High), (Line::Sclk, High)]),
        wiring!(
            "SPI device",
            AnyHd44780Serial::Spi,
            |rig| Hd44780Spi::new(spi_device::<M>(rig)),
            std::convert::identity,
            Hd44780Spi::new_async(spi_device::<M>(rig))
        ),
    ]
}
