//! What owners report of other software for pole displays, and a driver can prevent.

use charvfd::emulator::{Emulated, Emulator, Unknowns};
use charvfd::model::{Cd5220, EscPos, LogicControls};
use charvfd::{Brightness, Screen};

use super::{LETTER_F, Pole, Port, printed};
use crate::support::at;

const READINGS: [Unknowns; 2] = [Unknowns::Likely, Unknowns::Contrary];

fn rows(display: &Emulator) -> Vec<String> {
    display.rows().iter().map(|row| row.trim_end().to_owned()).collect()
}

/// Another program sends `earlier`; then `init` and `print` must show `text` in the top row.
#[track_caller]
fn assert_shown_after(model: impl Pole + Emulated, earlier: &[u8], text: &str) {
    for unknowns in READINGS {
        let (port, mut vfd) = Port::open(model);
        vfd.init().and_then(|()| vfd.print(text)).unwrap();
        let mut display = Emulator::new(model).with_unknowns(unknowns);
        display.feed(&[earlier, &port.take()].concat());
        assert_eq!(rows(&display), [text, ""], "{unknowns:?} after {earlier:02X?}");
    }
}

/// Another program sends `meanwhile`; then one refresh must restore the screen.
#[track_caller]
fn assert_healed_after(model: impl Pole + Emulated, meanwhile: &[u8]) {
    const ROWS: [&str; 2] = ["[System] Käse   3.50", "Total @ 1       3.50"];
    for unknowns in READINGS {
        let ((port, mut vfd), mut screen) = (Port::open(model), Screen::new(model));
        (0..).zip(ROWS).for_each(|(row, text)| screen.row(row).unwrap().print(text));
        vfd.init().and_then(|()| vfd.flush(&mut screen)).unwrap();
        let mut display = Emulator::new(model).with_unknowns(unknowns);
        display.feed(&[&port.take(), meanwhile].concat());
        vfd.refresh(&mut screen).unwrap();
        display.feed(&port.take());
        assert_eq!(rows(&display), ROWS, "{unknowns:?} after {meanwhile:02X?}");
    }
}

#[test]
fn umlauts_are_not_stripped() {
    assert_shown_after(EscPos::new(), b"", "Müsli, Käse, Öl, Maß");
    assert_shown_after(Cd5220::new(), b"", "Müsli, Käse, Öl, Maß");
    assert_shown_after(LogicControls::new(), b"", "Müsli, Käse, Öl, Maß");
}

#[test]
fn brackets_and_umlauts_show_together_whatever_national_set_and_page_were_chosen() {
    assert_healed_after(EscPos::new(), b"\x1B\x52\x02\x1B\x74\x01");
    assert_healed_after(Cd5220::new(), b"\x1B\x66G\x1B\x63J");
}

#[test]
fn cells_that_another_program_overwrote_or_scrolled_are_restored() {
    assert_healed_after(EscPos::new(), b"\x1F\x02W\r\n\x1F\x24");
    assert_healed_after(Cd5220::new(), b"\x1B\x13W\r\n\x1B\x6C\x05");
    assert_healed_after(LogicControls::new(), b"\x12W\r\n\x10");
}

#[test]
fn text_does_not_stick_to_the_printer() {
    let printer = b"\x1B\x3D\x01";
    assert_healed_after(EscPos::new().with_display_selection(), &[b"\x0C", &printer[..]].concat());
    assert_shown_after(EscPos::new().with_display_selection(), printer, "Total");
    assert_shown_after(Cd5220::new().with_display_selection(), printer, "Total");
}

#[test]
fn start_up_ends_string_mode_from_any_byte_of_a_string() {
    let string = b"\x1B\x51\x41Welcome to our store\x0D";
    for cut in 0..=string.len() {
        assert_shown_after(Cd5220::new(), &string[..cut], "Total");
    }
}

#[test]
fn a_refresh_finishes_a_glyph_that_another_program_broke_off() {
    let by_columns = b"\x1B\x26\x01{{\x05\x7F\x48\x48\x48";
    for cut in 0..=by_columns.len() {
        assert_healed_after(EscPos::new().with_glyphs(), &by_columns[..cut]);
        assert_healed_after(Cd5220::new().with_glyphs(), &by_columns[..cut]);
    }
    let by_rows = b"\x03{\x2E\x46\x17\xA3";
    for cut in 0..=by_rows.len() {
        assert_healed_after(LogicControls::new().with_glyphs(), &by_rows[..cut]);
    }
}

#[test]
fn an_update_sends_only_the_changed_cell_with_a_binary_position_and_no_clear() {
    let ((port, mut vfd), mut screen) = (Port::open(EscPos::new()), Screen::new(EscPos::new()));
    screen.row(1).unwrap().print("Total           3.50");
    vfd.init().and_then(|()| vfd.flush(&mut screen)).unwrap();
    port.take();
    screen.row(1).unwrap().print("Total           7.50");
    vfd.flush(&mut screen).unwrap();
    assert_eq!(port.take(), b"\x1F\x24\x11\x027");
    vfd.flush(&mut screen).unwrap();
    assert_eq!(port.take(), b"");
}

fn assert_refresh_is_unseen<M: Pole + Emulated>(model: M) {
    for unknowns in READINGS {
        let ((port, mut vfd), mut screen) = (Port::open(model), Screen::new(model));
        screen.console().print("ABCDEFGHIJKLMNOPQRSTäbcdefghijklmnopqrst");
        screen.set_glyph(at(0, 3), LETTER_F, 'F').unwrap();
        screen.set_brightness(Brightness::MIN);
        vfd.init().and_then(|()| vfd.flush(&mut screen)).unwrap();
        let mut display = Emulator::new(model).with_unknowns(unknowns);
        display.feed(&port.take());
        let look = |it: &Emulator| (it.rows(), it.brightness(), it.cursor_style(), it.output());
        let healthy = look(&display);
        vfd.refresh(&mut screen).unwrap();
        for byte in port.take() {
            display.feed(&[byte]);
            assert_eq!(look(&display), healthy, "{} {unknowns:?} at {byte:02X}h", M::NAME);
        }
        assert_eq!(display.reports(), []);
    }
}

#[test]
fn a_refresh_of_a_healthy_display_does_not_flicker() {
    assert_refresh_is_unseen(EscPos::new().with_display_selection().with_glyphs());
    assert_refresh_is_unseen(Cd5220::new().with_display_selection().with_glyphs());
    assert_refresh_is_unseen(LogicControls::new().with_glyphs());
}

#[test]
fn a_sign_whose_code_is_a_slot_gets_a_stand_in_and_not_the_glyph() {
    let bytes = printed(LogicControls::new().with_glyphs(), "\\^_`{|}~");
    assert_eq!(bytes.len(), 8);
    assert!(!bytes.iter().any(|code| b"\\^_`{|}~?".contains(code)), "{bytes:02X?}");
}
