//! The 8-MD-06INKM and the 16-SD-13GINK.

use charvfd::model::{Futaba8MD06, Futaba16SD13};
use embedded_hal::spi::MODE_3;

use crate::support::{Bus, Cursor, Facts, Framing, Marks, Module};

impl Module for Futaba8MD06 {
    const FACTS: Facts = Facts {
        part_number: "8-MD-06INKM",
        columns: 8,
        rows: 1,
        buses: &[Bus::ThreeWire],
        strobe: None,
        factory_uart: None,
        spi: Some((MODE_3, 500_000)),
        framing: Framing::Selected,
        cursor: Cursor::Absent,
        marks: Marks::Absent,
        level: |value| 1 + (u32::from(value) * 240 / 256) as u8,
        percents: [1, 50, 100],
        leftovers: &[b"\x20old text", b"\x60\x01\x01", b"\xE4\x00", b"\xE0\x03", b"\xEA", b"\xED"],
        long_commands: &[
            b"\x24text",
            b"\x40\x48\x7E\x49\x49\x42",
            b"\x65\x01\x01",
            b"\xE0\x07",
            b"\xE4\x10",
        ],
        strays: &[
            b"\xE4\x01",
            b"\xE4\x00",
            b"\xE0\x03",
            b"\xEA",
            b"\xED",
            b"\x40\x7F\x7F\x7F\x7F\x7F",
            b"\x60\x01\x01",
            b"\x20x",
        ],
        is_unavoidable: |_| false,
    };
}

impl Module for Futaba16SD13 {
    const FACTS: Facts = Facts { part_number: "16-SD-13GINK", columns: 16, ..Futaba8MD06::FACTS };
}
