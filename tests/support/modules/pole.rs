//! The pole displays, in their three command sets.

use charvfd::emulator::Report;
use charvfd::model::{
    Cd5220, Cd5220Glyphs, EscPos, EscPosGlyphs, LogicControls, LogicControlsGlyphs,
};
use charvfd::{CursorStyle, Parity, UartSettings};

use crate::support::wirings::Listed;
use crate::support::{Bus, Cursor, Facts, Framing, Marks, Module, Wiring};

const ESC_POS: Facts = Facts {
    part_number: "ESCPOS",
    columns: 20,
    rows: 2,
    buses: &[Bus::Uart],
    strobe: None,
    factory_uart: Some(UartSettings::new(9_600, Parity::None)),
    spi: None,
    framing: Framing::Stream,
    cursor: Cursor::Only(CursorStyle::Underline),
    marks: Marks::Absent,
    level: |value| value / 64,
    percents: [20, 40, 100],
    leftovers: &[b"old text\x1F\x02\x1FC\x01\x1FX\x01\x1BR\x02\x1Bt\x02\x1FE\x0A\x1Fr\x01"],
    long_commands: &[
        b"\x1F$\x05\x02",
        b"\x1FX\x02",
        b"\x1FC\x01",
        b"\x1Bt\x13",
        b"\x1B&\x01~~\x05\x7F\x41\x41\x41\x7F",
    ],
    strays: &[
        b"\x1F\x02",
        b"\x1F\x03",
        b"\x1FC\x01",
        b"\x1FX\x01",
        b"\x1BR\x02",
        b"\x1Bt\x01",
        b"\x1B%\x00",
        b"\x1FE\x0A",
        b"\x1Fr\x01",
        b"\x1F$",
        b"\x1B",
        b"x",
    ],
    // No manual gives a way to end a command, so zeros take the place of what is missing.
    is_unavoidable: |report| matches!(report, Report::ParameterOutOfRange { parameter: 0, .. }),
};

const CD5220: Facts = Facts {
    part_number: "CD5220",
    leftovers: &[b"\x1B\x12\x1B_\x01\x1B*\x01\x1BfG\x1BcRold text"],
    long_commands: &[
        b"\x1Bl\x05\x02",
        b"\x1B*\x02",
        b"\x1BcP",
        b"\x1B&\x01~~\x05\x7F\x41\x41\x41\x7F",
    ],
    strays: &[
        b"\x1B\x12",
        b"\x1B\x13",
        b"\x1B_\x01",
        b"\x1B*\x01",
        b"\x1BfG",
        b"\x1BcR",
        b"\x1B%\x00",
        b"\x1Bl",
        b"\x1B",
        b"x",
    ],
    ..ESC_POS
};

const LOGIC_CONTROLS: Facts = Facts {
    part_number: "Logic-Controls",
    leftovers: &[b"\x12\x13\x04\x20old text"],
    long_commands: &[b"\x04\x40", b"\x10\x27", b"\x03~\x2E\x46\x17\xA3\x03"],
    strays: &[b"\x12", b"\x13", b"\x04\x20", b"\x10", b"\x04", b"x"],
    ..ESC_POS
};

macro_rules! command_sets {
    ($($plain:ident, $glyphs:ident, $glyphs_name:literal: $facts:ident;)+) => {$(
        command_sets!($plain, $facts);
        command_sets!($glyphs, Facts { part_number: $glyphs_name, ..$facts });
    )+};
    ($model:ident, $facts:expr) => {
        impl Module for $model {
            const FACTS: Facts = $facts;

            /// It has no BUSY.
            fn wirings() -> Vec<Wiring<Self>> {
                let mut wirings = Self::wirings_of_its_buses();
                wirings.retain(|it| !it.name.ends_with("BUSY") && !it.name.ends_with("CTS"));
                wirings
            }
        }
    };
}
command_sets! {
    EscPos, EscPosGlyphs, "ESCPOS-glyphs": ESC_POS;
    Cd5220, Cd5220Glyphs, "CD5220-glyphs": CD5220;
    LogicControls, LogicControlsGlyphs, "Logic-Controls-glyphs": LOGIC_CONTROLS;
}
