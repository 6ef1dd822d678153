//! The M20SD03GS.

use charvfd::emulator::Report;
use charvfd::model::FutabaM20SD03;
use charvfd::{Parity, UartSettings};
use embedded_hal::digital::PinState;

use crate::support::{Bus, Cursor, Facts, Framing, Marks, Module, Strobe};

impl Module for FutabaM20SD03 {
    const FACTS: Facts = Facts {
        part_number: "M20SD03GS",
        columns: 20,
        rows: 1,
        buses: &[Bus::Parallel, Bus::Uart],
        strobe: Some(Strobe { idle: PinState::High, has_select: true }),
        factory_uart: Some(UartSettings::new(9_600, Parity::None)),
        spi: None,
        framing: Framing::Stream,
        cursor: Cursor::Unseen,
        marks: Marks::Absent,
        level: |value| value / 64,
        percents: [20, 40, 100],
        leftovers: &[b"\x13\x04\x20old text"],
        long_commands: &[b"\x04\x40", b"\x10\x13"],
        strays: &[b"\x11", b"\x13", b"\x04\x20", b"\x10", b"x"],
        // No byte is both a command and a level for DIM, and a reset is no position.
        is_unavoidable: |report| {
            matches!(
                report,
                Report::ParameterOutOfRange { command: 0x04, .. }
                    | Report::ParameterOutOfRange { parameter: 0x1F, .. }
            )
        },
    };
}
