//! The 40S203DA3 and its relatives.

use charvfd::model::Samsung40S203;
use charvfd::{Parity, UartSettings};
use embedded_hal::digital::PinState;

use crate::support::{Bus, Cursor, Facts, Framing, Marks, Module, Wiring, wirings};

impl Module for Samsung40S203 {
    const FACTS: Facts = Facts {
        part_number: "40S203DA3",
        columns: 40,
        rows: 2,
        buses: &[Bus::Parallel, Bus::Uart],
        framing: Framing::Stream,
        cursor: Cursor::Showable,
        marks: Marks::Absent,
        level: |value| value / 64,
        percents: [25, 50, 100],
        leftovers: &[b"\x12\x15\x19\x1B\x4C\x00old text\x1B\x43\x00\xFF\xFF\xFF\xFF\x07"],
        long_commands: &[
            b"\x1B\x43\x01\x3E\x04\x07\xE1\x03",
            b"\x1B\x48\x4F",
            b"\x1B\x4C\x40",
            b"\x1B\x54\x05",
            b"\x1B\x49",
        ],
        strays: &[
            b"\x12",
            b"\x15",
            b"\x19",
            b"\x1B\x4C\x00",
            b"\x1B\x43\x01\0\0\0\0\0",
            b"\x1B",
            b"\x1B\x43",
            b"x",
        ],
        is_unavoidable: |_| false,
    };

    fn wirings() -> Vec<Wiring<Self>> {
        let serial = wirings::serial(UartSettings::new(19_200, Parity::Even));
        wirings::parallel(PinState::High).into_iter().chain(serial).collect()
    }
}
