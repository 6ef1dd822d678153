//! The US162SD03CB against sections 2.6 and 3.2 of its datasheet.

#[allow(clippy::duplicate_mod, reason = "each module of the family runs these tests")]
#[path = "family/clock_data.rs"]
mod family;

use charvfd::Position;
use charvfd::model::Model;
use charvfd::model::futaba_us162::Command::{FlashCells, MoveTo};
use charvfd::model::{FutabaUS162 as Module, futaba_us162 as module};

use crate::support::{assert_bytes, assert_refused, at};

const MODEL: Module = Module::new();
const LAST: Position = at(1, 15);

#[test]
fn positions_count_from_1_in_reading_order() {
    assert_bytes(
        MODEL,
        &[
            (MoveTo(at(0, 15)), &[0x02, 0x10]),
            (MoveTo(at(1, 0)), &[0x02, 0x11]),
            (MoveTo(at(1, 15)), &[0x02, 0x20]),
            (FlashCells { first: at(0, 0), last: at(1, 15) }, &[0x06, 0x01, 0x20]),
            (FlashCells { first: at(0, 15), last: at(1, 0) }, &[0x06, 0x10, 0x11]),
        ],
    );
}

#[test]
fn a_flashing_range_that_runs_backwards_is_refused() {
    let backwards = FlashCells { first: at(1, 0), last: at(0, 15) };
    assert_refused(MODEL, backwards, "last flashing cell", 15, 16..=31);
}

#[test]
fn a_flashing_rectangle_has_a_range_in_each_row() {
    let frame = MODEL.start_flashing(at(0, 14), LAST).unwrap();
    assert_eq!(frame.bytes(), b"\x06\x00\x00\x06\x0F\x10\x06\x1F\x20\x07\x02");
}

#[test]
fn the_charts_are_blank_from_f4h_on() {
    let [western, katakana] = Module::FONTS else { panic!("two fonts") };
    assert_eq!(western.code('ﾀ'), Some(charvfd::Code(0xF2)));
    assert_eq!([western.code('ﾆ'), katakana.code('ç'), katakana.code('ñ')], [None; 3]);
}
