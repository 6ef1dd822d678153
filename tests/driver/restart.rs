//! The host restarts in mid-command, and the module stays powered.

use charvfd::emulator::{Output, Report, Unknowns};
use charvfd::{Brightness, CursorStyle, Screen};

use crate::support::{Call, Form, Module, Rig, at, glyph, on_every_module};

on_every_module!(init_cleans_up_after_every_cut_off_command);

/// What an earlier host leaves behind, and each command of more than one byte.
fn from_the_datasheet<M: Module>() -> (&'static [&'static [u8]], &'static [&'static [u8]]) {
    match M::NAME {
        "40S203DA3" => (
            &[b"\x12\x15\x19\x1B\x4C\x00old text\x1B\x43\x00\xFF\xFF\xFF\xFF\x07"],
            &[
                b"\x1B\x43\x01\x3E\x04\x07\xE1\x03",
                b"\x1B\x48\x4F",
                b"\x1B\x4C\x40",
                b"\x1B\x54\x05",
                b"\x1B\x49",
            ],
        ),
        "M20SD03GS" => (&[b"\x13\x04\x20old text"], &[b"\x04\x40", b"\x10\x13"]),
        "03601-86-080" => (&[b"\x0Fold text"], &[b"\x1B\x4F"]),
        "20T201DA2" => (
            &[b"old text\x03\x02\x04\x01\x06\x01\x28\x07\x02\x08\x01\x09\x02\x0B\x02"],
            &[
                b"\x02\x28",
                b"\x03\x03",
                b"\x04\x10",
                b"\x05\x01",
                b"\x06\x02\x05",
                b"\x07\x02",
                b"\x08\xFF",
                b"\x09\x02",
                b"\x0A\x01\x29\x7D\xAB\x83\x41",
                b"\x0B\x02",
            ],
        ),
        _ => (
            &[b"\x10old text", b"\x30\x03\x01", b"\x50", b"\x61", b"\x72"],
            &[b"\x1Fwrapping", b"\x20\x48\x7E\x49\x49\x42", b"\x3F\x01\x02\x03"],
        ),
    }
}

fn init_cleans_up_after_every_cut_off_command<M: Module>() {
    let (leftovers, commands) = from_the_datasheet::<M>();
    let cuts = commands.iter().flat_map(|command| (1..command.len()).map(|cut| &command[..cut]));
    for cut in cuts {
        for wiring in M::wirings() {
            for unknowns in [Unknowns::Likely, Unknowns::Contrary] {
                let context = format!("{}, {unknowns:?}, after {cut:02X?}", wiring.name);
                let (rig, _old_host) = wiring.start(Form::Blocking, unknowns);
                let clean = rig.bench.emulator();
                leftovers.iter().chain([&cut]).for_each(|bytes| rig.bench.feed(bytes));

                let mut driver = (wiring.connect)(&rig, Form::Blocking);
                driver.call(Call::Init);
                let module = rig.bench.emulator();
                assert_eq!(module.to_string().trim(), "", "{context}");
                assert_eq!(module.modes(), clean.modes(), "{context}");
                assert_eq!(module.brightness(), clean.brightness(), "{context}");
                assert_eq!(
                    (module.cursor_style(), module.output()),
                    (CursorStyle::Hidden, Output::Normal)
                );
                assert_every_command_works(&rig, &mut driver, &context);
            }
        }
    }
}

fn assert_every_command_works<M: Module>(
    rig: &Rig,
    driver: &mut crate::support::Driver<M>,
    context: &str,
) {
    let full = rig.bench.emulator().brightness();
    let mut screen = Screen::new(M::default());
    screen.region(0..1, 7..9).unwrap().print("ok");
    screen.set_glyph(at(0, 0), glyph(3), ' ').unwrap();
    screen.set_brightness(Brightness::MIN);
    driver.call(Call::Flush(&mut screen));

    let module = rig.bench.emulator();
    assert_eq!(rig.rows().concat().replace('▣', " "), "       ok", "{context}");
    assert!(M::GLYPH_CODES.is_empty() || module.cell(at(0, 0)).unwrap().glyph() == Some(glyph(3)));
    assert!(module.brightness().level() == 0 && (full.level() > 0 || M::NAME == "03601-86-080"));
    // The Futaba's first reset may be taken for a parameter.
    let mut reports = rig.bench.reports();
    reports.retain(|report| !matches!(report, Report::ParameterOutOfRange { parameter: 0x1F, .. }));
    assert_eq!(reports, [], "{context}");
}
