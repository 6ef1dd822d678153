//! The 03601-86-080.

use charvfd::model::Iee03601;
use embedded_hal::digital::PinState;

use crate::support::{Bus, Cursor, Facts, Framing, Marks, Module, Strobe};

impl Module for Iee03601 {
    const FACTS: Facts = Facts {
        part_number: "03601-86-080",
        columns: 40,
        rows: 2,
        buses: &[Bus::Parallel],
        strobe: Some(Strobe { idle: PinState::Low, has_select: false }),
        factory_uart: None,
        spi: None,
        framing: Framing::Stream,
        cursor: Cursor::Showable,
        marks: Marks::Absent,
        level: |_| 0,
        percents: [100, 100, 100],
        leftovers: &[b"\x0Fold text"],
        long_commands: &[b"\x1B\x4F"],
        strays: &[b"\x0F", b"\x1B", b"x"],
        is_unavoidable: |_| false,
    };
}
