//! Nothing stores a setting, and no refresh resends a glyph.

use charvfd::model::bus::UartBus;
use charvfd::model::{Cd5220, EscPos, LogicControls};
use charvfd::transport::Transport;
use charvfd::{Brightness, CursorStyle, Error, Screen, Vfd};
use embedded_hal_mock::eh1::delay::NoopDelay;

use super::{LETTER_F, Pole, Port, count, resync, start_up};
use crate::support::at;

/// How the commands that write to an EEPROM begin: the CD5220's in both sets, and Epson's.
const STORING: [&[u8]; 3] = [b"\x1B\x73", b"\x1F\x73", b"\x1F\x28"];

/// The rest of each such command, as text, and then the commands themselves.
const BAIT: &str = "s\u{1}(E@\u{1B}s\u{1}\u{1F}(E\u{1F}s\u{1}";

/// Sends every kind of command that the driver and the screen choose by themselves.
fn use_everything<M: Pole>(
    model: M,
    vfd: &mut Vfd<M, impl Transport<Bus = UartBus>, NoopDelay>,
) -> Result<(), Error> {
    let mut screen = Screen::new(model);
    screen.row(0)?.print(BAIT);
    screen.row(1)?.print("sé(€");
    screen.set_glyph(at(1, 19), LETTER_F, 'F')?;
    screen.set_brightness(Brightness::MIN);
    screen.set_cursor(at(1, 7), CursorStyle::Underline)?;
    vfd.init()?;
    vfd.flush(&mut screen)?;
    vfd.refresh(&mut screen)?;
    vfd.clear()?;
    vfd.print(BAIT)?;
    vfd.print_ascii(BAIT)
}

/// Breaks the line at each byte in turn, and then goes on with the bait.
fn assert_no_cut_stores_or_resets<M: Pole>(model: M, reset: &[u8], storing: &[&[u8]]) {
    for cut in 0.. {
        let (port, mut vfd) = Port::open(model);
        port.fails_after.set(Some(cut));
        let outcome = use_everything(model, &mut vfd);
        let before = port.take();
        port.fails_after.set(None);
        vfd.print(BAIT).unwrap();
        let all = [before.clone(), port.take()].concat();
        for opening in storing {
            assert_eq!(count(&all, opening), 0, "{} cut at {cut}: {all:02X?}", M::NAME);
        }
        if outcome.is_ok() {
            assert!(cut > 2 * start_up(model).len());
            return;
        }
        assert!(all[cut..].starts_with(&resync(model)), "{} cut at {cut}", M::NAME);
        assert_eq!(count(&[&before, &resync(model)[..]].concat(), reset), count(&before, reset));
    }
}

#[test]
fn no_script_update_or_cut_off_command_stores_a_setting() {
    let (escpos, cd5220) = (EscPos::new(), Cd5220::new());
    assert_no_cut_stores_or_resets(escpos, b"\x1B\x40", &STORING);
    assert_no_cut_stores_or_resets(
        escpos.with_display_selection().with_glyphs(),
        b"\x1B\x40",
        &STORING,
    );
    assert_no_cut_stores_or_resets(cd5220, b"\x1B\x40", &STORING);
    assert_no_cut_stores_or_resets(
        cd5220.with_display_selection().with_glyphs(),
        b"\x1B\x40",
        &STORING,
    );
    // This set stores nothing, and two of its positions are 1Bh and 1Fh. Even a display that is set
    // to another must get no whole command.
    let whole: [&[u8]; 3] = [b"\x1B\x73\x01", b"\x1F\x73\x01", b"\x1F\x28\x45\x03\x00\x01"];
    assert_no_cut_stores_or_resets(LogicControls::new(), b"\x1F", &whole);
    assert_no_cut_stores_or_resets(LogicControls::new().with_glyphs(), b"\x1F", &whole);
}

fn assert_glyph_is_sent_once<M: Pole>(model: M, opening: &[u8]) {
    let ((port, mut vfd), mut screen) = (Port::open(model), Screen::new(model));
    screen.set_glyph(at(0, 0), LETTER_F, 'F').unwrap();
    vfd.init().unwrap();
    vfd.flush(&mut screen).unwrap();
    assert_eq!(count(&port.take(), opening), 1);
    for round in 0..20 {
        screen.row(1).unwrap().print(&round.to_string());
        if round % 3 == 0 {
            vfd.flush(&mut screen).unwrap();
        }
        if round % 4 == 0 {
            vfd.set_brightness(Brightness::new(round * 10)).unwrap();
        }
        vfd.refresh(&mut screen).unwrap();
        let bytes = port.take();
        assert_eq!((count(&bytes, opening), count(&bytes, b"\\")), (0, 1), "{bytes:02X?}");
    }
    vfd.init().unwrap();
    vfd.flush(&mut screen).unwrap();
    assert_eq!(count(&port.take(), opening), 1, "a reset forgets the glyph");
}

#[test]
fn a_refresh_rewrites_the_cell_of_a_glyph_but_never_resends_its_dots() {
    assert_glyph_is_sent_once(EscPos::new().with_glyphs(), b"\x1B\x26");
    assert_glyph_is_sent_once(Cd5220::new().with_glyphs(), b"\x1B\x26");
    assert_glyph_is_sent_once(LogicControls::new().with_glyphs(), b"\x03\\");
}

#[test]
fn the_plain_types_send_no_glyph_for_a_character_that_they_lack() {
    fn flushed(model: impl Pole) -> Vec<u8> {
        let ((port, mut vfd), mut screen) = (Port::open(model), Screen::new(model));
        screen.row(0).unwrap().print("ő▂");
        vfd.flush(&mut screen).unwrap();
        port.take()
    }
    for bytes in [flushed(EscPos::new()), flushed(Cd5220::new()), flushed(LogicControls::new())] {
        assert_eq!(count(&bytes, b"o_"), 1, "{bytes:02X?}");
        assert_eq!(count(&bytes, b"\x1B\x26") + count(&bytes, b"\x03"), 0, "{bytes:02X?}");
    }
}
