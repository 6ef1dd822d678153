//! The host restarts in mid-command, and the module stays powered.

use charvfd::emulator::{Output, Report, Unknowns};
use charvfd::{Brightness, CursorStyle, Screen};

use crate::support::{Call, Form, Module, Rig, at, glyph, on_chosen_modules, sweep};

on_chosen_modules!(init_cleans_up_after_every_cut_off_command);

fn init_cleans_up_after_every_cut_off_command<M: Module>() {
    let (leftovers, commands) = (M::FACTS.leftovers, M::FACTS.long_commands);
    let cuts = commands.iter().flat_map(|command| (1..command.len()).map(|cut| &command[..cut]));
    for (turn, cut) in cuts.enumerate() {
        for wiring in sweep::one_in(3, turn, M::wirings()) {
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
    let end = M::COLUMNS.min(9);
    screen.region(0..1, end - 2..end).unwrap().print("ok");
    screen.set_glyph(at(0, 0), glyph(3), ' ').unwrap();
    screen.set_brightness(Brightness::MIN);
    driver.call(Call::Flush(&mut screen));

    let module = rig.bench.emulator();
    assert_eq!(
        rig.rows().concat().replace('▣', " "),
        format!("{:>1$}", "ok", end.into()),
        "{context}"
    );
    assert!(M::GLYPH_CODES.is_empty() || module.cell(at(0, 0)).unwrap().glyph() == Some(glyph(3)));
    assert_eq!([module.brightness().level(), full.level()], [0, 255].map(M::FACTS.level));
    // Of what is unavoidable, a start-up may cause only its reset or padding as a parameter.
    let mut reports = rig.bench.reports();
    reports.retain(|report| {
        !(matches!(report, Report::ParameterOutOfRange { parameter: 0x00 | 0x1F, .. })
            && (M::FACTS.is_unavoidable)(report))
    });
    assert_eq!(reports, [], "{context}");
}
