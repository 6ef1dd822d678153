//! The 16L102DA4 and its relatives.

use charvfd::model::Samsung16L102;
use embedded_hal::spi::MODE_3;

use crate::support::{Bus, Cursor, Facts, Framing, Marks, Module};

impl Module for Samsung16L102 {
    const FACTS: Facts = Facts {
        part_number: "16L102DA4",
        columns: 16,
        rows: 1,
        buses: &[Bus::ThreeWire],
        strobe: None,
        factory_uart: None,
        spi: Some((MODE_3, 1_000_000)),
        framing: Framing::Selected,
        cursor: Cursor::Absent,
        marks: Marks::DotAndComma,
        level: |value| value / 32,
        percents: [50, 69, 94],
        leftovers: &[b"\x10old text", b"\x30\x03\x01", b"\x50", b"\x61", b"\x72"],
        long_commands: &[b"\x1Fwrapping", b"\x20\x48\x7E\x49\x49\x42", b"\x3F\x01\x02\x03"],
        strays: &[
            b"\x50",
            b"\x61",
            b"\x71",
            b"\x72",
            b"\x20\x7F\x7F\x7F\x7F\x7F",
            b"\x30\x03\x03",
            b"\x10x",
        ],
        is_unavoidable: |_| false,
    };
}
