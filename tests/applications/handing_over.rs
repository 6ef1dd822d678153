//! `Screen::copy_from`. On the 20T201DA2, `02 n` moves to position n, counted from 1.

use charvfd::emulator::Unknowns;
use charvfd::model::Samsung20T201;
use charvfd::{Brightness, Nanos, Screen};

use crate::support::{at, glyph};
use crate::wiring::started;

fn showing(rows: [&str; 2]) -> Screen<Samsung20T201> {
    let mut screen = Screen::new(Samsung20T201::new());
    (0..).zip(rows).for_each(|(row, text)| screen.row(row).unwrap().print(text));
    screen
}

#[test]
fn one_changed_cell_costs_only_its_bytes_and_an_unchanged_picture_none() {
    let (rig, mut vfd) = started(Unknowns::Contrary);
    let (mut drawn, mut flushed) = (showing(["Kitchen 21°C", "Łódź"]), showing(["", ""]));
    drawn.set_glyph(at(1, 19), glyph(1), '*').unwrap();
    drawn.set_brightness(Brightness::new(80));
    let mut hand_over = |drawn: &Screen<_>| {
        flushed.copy_from(drawn);
        rig.bytes_of(|| vfd.flush(&mut flushed).unwrap())
    };
    hand_over(&drawn);
    assert_eq!(hand_over(&drawn), []);
    drawn.row(0).unwrap().print("Kitchen 22°C");
    assert_eq!(hand_over(&drawn), b"\x02\x0A2");
}

#[test]
fn glyphs_settings_and_the_console_come_along() {
    let (rig, mut vfd) = started(Unknowns::Contrary);
    let (mut drawn, mut flushed) = (showing(["", ""]), showing(["old text", "old text"]));
    drawn.set_replacement('#');
    drawn.set_brightness(Brightness::new(41));
    drawn.console().print("\u{E000} one");
    drawn.set_glyph(at(1, 0), glyph(7), '*').unwrap();
    flushed.copy_from(&drawn);
    flushed.console().print(" two");
    vfd.flush(&mut flushed).unwrap();

    let module = rig.bench.emulator();
    assert_eq!(rig.rows(), ["# one two", "▣"]);
    assert_eq!(module.cell(at(1, 0)).unwrap().glyph(), Some(glyph(7)));
    assert_eq!(module.brightness().level(), 40);
}

/// The whole first row, and then the one cell by which the second picture differs.
const BOTH_UPDATES: &[u8] = b"Elapsed time 0:00:01\x02\x142";

fn two_pictures() -> [Screen<Samsung20T201>; 2] {
    ["Elapsed time 0:00:01", "Elapsed time 0:00:02"].map(|text| showing([text, ""]))
}

#[test]
fn a_copy_before_every_poll_lets_the_update_finish_and_then_sends_the_difference() {
    for polls_of_first in [1, 9, 100] {
        let (rig, vfd) = started(Unknowns::Contrary);
        let bench = rig.bench.clone();
        let mut vfd = vfd.into_nb(move || bench.now().as_micros() as u32);
        let (pictures, mut flushed) = (two_pictures(), showing(["", ""]));
        let bytes = rig.bytes_of(|| {
            let has_ended = (0..1000).any(|poll| {
                flushed.copy_from(&pictures[usize::from(poll >= polls_of_first)]);
                rig.pass(Nanos::from_micros(100));
                vfd.flush(&mut flushed).is_ok()
            });
            assert!(has_ended);
        });
        assert_eq!(bytes, BOTH_UPDATES, "after {polls_of_first} polls");
    }
}

#[test]
fn a_copy_after_a_dropped_flush_does_the_same() {
    for polls in [1, 9, 100] {
        let (rig, vfd) = started(Unknowns::Contrary);
        let mut vfd = vfd.into_async(rig.delay());
        let ([first, second], mut flushed) = (two_pictures(), showing(["", ""]));
        let bytes = rig.bytes_of(|| {
            flushed.copy_from(&first);
            let mut left = 0..polls;
            assert_eq!(rig.run_until(vfd.flush(&mut flushed), || left.next().is_none()), None);
            flushed.copy_from(&second);
            assert_eq!(rig.run(vfd.flush(&mut flushed)), Some(Ok(())));
        });
        assert_eq!(bytes, BOTH_UPDATES, "after {polls} polls");
    }
}
