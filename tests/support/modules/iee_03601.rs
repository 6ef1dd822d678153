//! The 03601-86-080.

use charvfd::Line;
use charvfd::model::Iee03601;
use embedded_hal::digital::PinState;

use crate::support::{Bus, Cursor, Facts, Framing, Marks, Module, Wiring, wirings};

impl Module for Iee03601 {
    const FACTS: Facts = Facts {
        part_number: "03601-86-080",
        columns: 40,
        rows: 2,
        buses: &[Bus::Parallel],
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

    fn wirings() -> Vec<Wiring<Self>> {
        let mut wirings = wirings::parallel(PinState::Low);
        // It has no /SEL, so a pin for that is not connected.
        wirings.iter_mut().for_each(|wiring| wiring.idle.retain(|&(line, _)| line != Line::Sel));
        wirings
    }
}
