//! The 20T201DA2 against section 5.4 of its datasheet.

#[allow(clippy::duplicate_mod, reason = "each module of the family runs these tests")]
#[path = "family/clock_data.rs"]
mod family;

use charvfd::Position;
use charvfd::model::samsung_20t201::Command::{FlashCells, MoveTo};
use charvfd::model::samsung_20t201::SlotBytes;
use charvfd::model::{Samsung20T201 as Module, samsung_20t201 as module};

use crate::support::{assert_bytes, assert_refused, at};

const MODEL: Module = Module::new();
const LAST: Position = at(1, 19);

#[test]
fn positions_count_from_1_in_reading_order() {
    assert_bytes(
        MODEL,
        &[
            (MoveTo(at(0, 19)), &[0x02, 0x14]),
            (MoveTo(at(1, 0)), &[0x02, 0x15]),
            (MoveTo(at(1, 19)), &[0x02, 0x28]),
            (FlashCells { first: at(0, 0), last: at(1, 19) }, &[0x06, 0x01, 0x28]),
            (FlashCells { first: at(0, 19), last: at(1, 0) }, &[0x06, 0x14, 0x15]),
            (FlashCells { first: at(1, 2), last: at(1, 2) }, &[0x06, 0x17, 0x17]),
        ],
    );
}

#[test]
fn a_flashing_range_that_runs_backwards_is_refused() {
    let backwards = FlashCells { first: at(1, 0), last: at(0, 19) };
    assert_refused(MODEL, backwards, "last flashing cell", 19, 20..=39);
}

#[test]
fn a_slot_is_named_by_either_byte() {
    let with = |slot_bytes| MODEL.with_slot_bytes(slot_bytes);
    family::assert_loads_slots_by(with(SlotBytes::From01), b"\x01\x02\x03\x04\x05\x06\x07\x08");
    family::assert_loads_slots_by(with(SlotBytes::From18), b"\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F");
}
