//! The HD44780 types. Their bytes are pairs: F8h and an instruction, or FAh and data.

use charvfd::CursorStyle;
use charvfd::emulator::Report;
use charvfd::model::{
    FutabaM202MD15, Hd44780_16x2, Hd44780_20x2, Hd44780_20x4, Hd44780_24x2, Hd44780_40x2,
    MatrixOrbitalAV204, NoritakeCU16025, Samsung20T202,
};
use embedded_hal::spi::MODE_3;

use crate::support::{Bus, Cursor, Facts, Framing, Marks, Module};

impl Module for FutabaM202MD15 {
    const FACTS: Facts = Facts {
        part_number: "M202MD15FA",
        columns: 20,
        rows: 2,
        buses: &[Bus::Hd44780, Bus::Hd44780Serial],
        strobe: None,
        factory_uart: None,
        spi: Some((MODE_3, 2_000_000)),
        framing: Framing::Pairs,
        cursor: Cursor::Showable,
        marks: Marks::Absent,
        level: |value| value / 64,
        percents: [25, 50, 100],
        leftovers: &[
            b"\xFAo\xFAl\xFAd",
            b"\xF8\x0F\xF8\x1C\xF8\x05",
            // One row, and the least brightness by either kind of dimming.
            b"\xF8\x33\xFA\x03",
        ],
        long_commands: &[b"\xF8\x38\xFA\x02", b"\xF8\x48\xFA\x1F\xFA\x11"],
        strays: &[
            b"\xF8\x08",
            b"\xF8\x01",
            b"\xF8\x04",
            b"\xF8\x07",
            b"\xF8\x0F",
            b"\xF8\x18",
            b"\xF8\x33\xFA\x03",
            b"\xF8\x38",
            b"\xF8\x40\xFA\x1F\xFA\x1F",
            b"\xFAx",
        ],
        // A transfer that breaks off leaves half a byte, or a strobe with too few clocks.
        is_unavoidable: |report| {
            matches!(report, Report::MixedNibbles | Report::StrobeLength { clocks: ..16 })
        },
    };
}

impl Module for Samsung20T202 {
    const FACTS: Facts =
        Facts { part_number: "20T202DA2JA", buses: &[Bus::Hd44780Serial], ..FutabaM202MD15::FACTS };
}

impl Module for NoritakeCU16025 {
    const FACTS: Facts = Facts {
        part_number: "CU16025-UX6J",
        columns: 16,
        // Its other two levels are 150 and 200 %.
        level: |value| value / 128,
        percents: [50, 50, 100],
        ..FutabaM202MD15::FACTS
    };
}

impl Module for MatrixOrbitalAV204 {
    const FACTS: Facts = Facts {
        part_number: "MOP-AV204A",
        rows: 4,
        buses: &[Bus::Hd44780],
        spi: None,
        cursor: Cursor::Only(CursorStyle::BlinkingBlock),
        ..FutabaM202MD15::FACTS
    };
}

macro_rules! sized {
    ($($model:ident: $columns:literal x $rows:literal),+) => {$(
        impl Module for $model {
            const FACTS: Facts = Facts {
                part_number: concat!("HD44780-", $columns, "x", $rows),
                columns: $columns,
                rows: $rows,
                ..FutabaM202MD15::FACTS
            };
        }
    )+};
}
sized! {
    Hd44780_16x2: 16 x 2,
    Hd44780_20x2: 20 x 2,
    Hd44780_24x2: 24 x 2,
    Hd44780_40x2: 40 x 2,
    Hd44780_20x4: 20 x 4
}
