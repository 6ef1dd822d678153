//! Glyph slots manage themselves.

use charvfd::model::{FutabaM20SD03, Samsung16L102, Samsung20T201, Samsung40S203};

use super::Display;
use crate::support::{Module, at, glyph};

fn place<M: Module>(display: &mut Display<M>, column: u8, number: u8) {
    display.screen.set_glyph(at(0, column), glyph(number), '*').unwrap();
}

fn uploads(bytes: &[u8]) -> usize {
    bytes.windows(2).filter(|pair| pair == b"\x1B\x43").count()
}

#[test]
fn equal_glyphs_share_a_slot_and_are_loaded_once() {
    let mut display = Display::<Samsung40S203>::new();
    (0..30).for_each(|column| place(&mut display, column, column % 2));
    assert_eq!(uploads(&display.flush()), 2);
    assert_eq!([display.dots(0, 28), display.dots(0, 29)], [glyph(0), glyph(1)]);

    display.show(&["€"]);
    place(&mut display, 5, 1);
    assert_eq!(uploads(&display.flush()), 0, "a glyph stays loaded until its slot is needed");
}

#[test]
fn a_glyph_appears_where_it_was_put() {
    let mut display = Display::<Samsung20T201>::new();
    display.screen.set_glyph(at(1, 7), glyph(4), '*').unwrap();
    assert_eq!(display.rows(), ["", "       ▣"]);
    assert_eq!(display.dots(1, 7), glyph(4));
}

#[test]
fn overflow_falls_back_and_never_takes_a_slot_in_use() {
    let mut display = Display::<Samsung20T201>::showing(&["", "ąćęłńśźż"]);
    let before = display.rig.bench.emulator();
    display.show(&["Ě"]);
    place(&mut display, 1, 1);
    assert_eq!(display.rows(), ["E*", "▣▣▣▣▣▣▣▣"]);
    assert!((0..8).all(|column| Some(display.cell(1, column)) == before.cell(at(1, column))));
    assert!(!display.screen.is_exact());

    display.screen.row(1).unwrap().print("ąćęłńś");
    assert_eq!(display.rows(), ["▣▣", "▣▣▣▣▣▣"]);
    assert!(display.screen.is_exact());
}

#[test]
fn a_module_without_slots_shows_the_fallback() {
    let mut display = Display::<FutabaM20SD03>::new();
    display.screen.set_glyph(at(0, 1), glyph(1), '→').unwrap();
    assert_eq!(display.rows(), [" →"]);

    // In text this arrow would take two cells there.
    let mut display = Display::<charvfd::model::Iee03601>::new();
    display.screen.set_glyph(at(0, 1), glyph(1), '→').unwrap();
    assert_eq!(display.rows(), [" >", ""]);
}

/// Replays an update a command at a time.
fn assert_no_wrong_glyph_flashes<M: Module>(slots: u8, piece: usize) {
    let mut display = Display::<M>::new();
    (0..slots).for_each(|column| place(&mut display, column, column));
    display.flush();
    let mut module = display.rig.bench.emulator();

    // Every slot is on show, and every glyph is replaced by a new one, partly in the same cell.
    display.screen.clear();
    (0..slots).for_each(|number| place(&mut display, number + 5, number + 100));
    display.flush();
    for frame in display.rig.bench.received() {
        for bytes in frame.chunks(piece) {
            module.feed(bytes);
            for column in 0..slots + 5 {
                let allowed = [glyph(column), glyph(column + 95)];
                let shown = module.cell(at(0, column)).unwrap().glyph();
                assert!(shown.is_none_or(|shown| allowed.contains(&shown)), "column {column}");
            }
        }
    }
    assert!((0..slots).all(|number| display.dots(0, number + 5) == glyph(number + 100)));
}

#[test]
fn a_slot_is_not_reloaded_while_another_cell_still_shows_it() {
    assert_no_wrong_glyph_flashes::<Samsung40S203>(16, 1);
    assert_no_wrong_glyph_flashes::<Samsung20T201>(8, 1);
    assert_no_wrong_glyph_flashes::<Samsung16L102>(8, 17);
}

/// `Display` takes the reading in which a cell keeps its dots until it is written again.
#[test]
fn a_cell_whose_slot_gets_another_glyph_is_written_again() {
    fn check<M: Module>(slots: u8) {
        let mut display = Display::<M>::new();
        (0..slots).for_each(|column| place(&mut display, column, column));
        display.flush();
        place(&mut display, 3, 100);
        display.flush();
        assert_eq!(display.dots(0, 3), glyph(100));
    }
    check::<Samsung40S203>(16);
    check::<Samsung20T201>(8);
    check::<Samsung16L102>(8);
}
