//! The 20T201DA2 and its relatives.

use charvfd::model::{FutabaUS162, Samsung20T201};
use embedded_hal::spi::MODE_2;

use crate::support::{Bus, Cursor, Facts, Framing, Marks, Module};

impl Module for Samsung20T201 {
    const FACTS: Facts = Facts {
        part_number: "20T201DA2",
        columns: 20,
        rows: 2,
        buses: &[Bus::ClockData],
        strobe: None,
        factory_uart: None,
        spi: Some((MODE_2, 25_000)),
        framing: Framing::Stream,
        cursor: Cursor::Unseen,
        marks: Marks::Absent,
        level: |value| value.saturating_sub(1),
        percents: [10, 54, 100],
        leftovers: &[b"old text\x03\x02\x04\x01\x06\x01\x20\x07\x02\x08\x01\x09\x02\x0B\x02"],
        long_commands: &[
            b"\x02\x20",
            b"\x03\x03",
            b"\x04\x10",
            b"\x05\x01",
            b"\x06\x02\x05",
            b"\x07\x02",
            b"\x08\xFF",
            b"\x09\x02",
            b"\x0A\x01\x29\x7D\xAB\x83\x41",
            b"\x0B\x02",
        ],
        strays: &[
            b"\x03\x02",
            b"\x04\x01",
            b"\x06\x01\x20\x07\x02",
            b"\x09\x02",
            b"\x0B\x02",
            b"\x0A\x01",
            b"x",
        ],
        is_unavoidable: |_| false,
    };
}

impl Module for FutabaUS162 {
    const FACTS: Facts = Facts { part_number: "US162SD03CB", columns: 16, ..Samsung20T201::FACTS };
}
