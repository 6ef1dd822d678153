//! The 40S203DA3 and its relatives.

use charvfd::emulator::Report;
use charvfd::model::{NoritakeCU40026, Samsung20S401, Samsung40S203};
use charvfd::{Parity, UartSettings};
use embedded_hal::digital::PinState;

use crate::support::{Bus, Commands, Cursor, Facts, Framing, Marks, Module, Strobe};

impl Module for Samsung40S203 {
    const FACTS: Facts = Facts {
        part_number: "40S203DA3",
        columns: 40,
        rows: 2,
        buses: &[Bus::Parallel, Bus::Uart],
        strobe: Some(Strobe { idle: PinState::High, has_select: true }),
        factory_uart: Some(UartSettings::new(19_200, Parity::Even)),
        spi: None,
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
        // It lacks DC3.
        strays: STRAYS.split_at(STRAYS.len() - 1).0,
        // If the `C` of a definition fails, nothing tells whether it has arrived. The code of a slot
        // follows it all the same, and may then follow a bare ESC.
        is_unavoidable: |report| matches!(report, Report::UndefinedByte { byte: 1..=7 | 0x0B | 0x0F | 0x10 | 0x1A | 0x1C..=0x1F | 0xA0 }),
    };
}

impl Module for NoritakeCU40026 {
    const FACTS: Facts = Facts {
        part_number: "CU40026-TW200A",
        leftovers: &[Samsung40S203::FACTS.leftovers[0], b"\x1B\x53"],
        strays: STRAYS,
        ..Samsung40S203::FACTS
    };
}

impl Module for Samsung20S401 {
    const FACTS: Facts = Facts {
        part_number: "20S401DA1",
        columns: 20,
        rows: 4,
        strays: STRAYS,
        ..Samsung40S203::FACTS
    };
}

const STRAYS: Commands = &[
    b"\x12",
    b"\x15",
    b"\x19",
    b"\x1B\x4C\x00",
    b"\x1B\x43\x01\0\0\0\0\0",
    b"\x1B",
    b"\x1B\x43",
    b"x",
    b"\x13",
];
