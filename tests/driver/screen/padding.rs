//! The zeros of a resynchronisation, on the modules that keep no slot at 00h.

use charvfd::emulator::Unknowns;
use charvfd::model::{NoritakeCU40026, Samsung20S401};

use super::Display;
use crate::support::{Call, Module, at, glyph};

fn with_every_slot_in_use<M: Module>(unknowns: Unknowns) -> Display<M> {
    let mut display = Display::<M>::with(unknowns);
    for number in 0..M::GLYPH_CODES.len() as u8 {
        display.screen.set_glyph(at(0, number), glyph(number), '*').unwrap();
    }
    display.flush();
    display
}

fn assert_every_glyph_shows<M: Module>(display: &Display<M>) {
    for number in 0..M::GLYPH_CODES.len() as u8 {
        assert_eq!(display.dots(0, number), glyph(number), "{}", M::NAME);
    }
}

#[test]
fn they_print_nothing_while_every_slot_is_in_use() {
    fn check<M: Module>() {
        let display = with_every_slot_in_use::<M>(Unknowns::Likely);
        let before = display.rig.bench.emulator();
        let mut after = before.clone();
        M::RESYNC.iter().for_each(|frame| after.feed(frame.bytes()));
        assert_eq!((after.to_string(), after.cursor()), (before.to_string(), before.cursor()));
    }
    check::<NoritakeCU40026>();
    check::<Samsung20S401>();
}

#[test]
fn the_glyph_that_they_store_after_a_cut_off_definition_pushes_no_slot_out() {
    fn check<M: Module>() {
        for unknowns in [Unknowns::Likely, Unknowns::Contrary] {
            let mut display = with_every_slot_in_use::<M>(unknowns);
            display.rig.bench.feed(b"\x1B\x43");
            for _ in 0..2 {
                display.driver.call(Call::Refresh(&mut display.screen));
                assert_every_glyph_shows(&display);
            }
        }
    }
    check::<NoritakeCU40026>();
    check::<Samsung20S401>();
}
