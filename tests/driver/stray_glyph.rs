//! The 40S203DA3's family stores a glyph at any code, also at the 00h that resynchronising sends.

use charvfd::emulator::Unknowns;
use charvfd::model::{NoritakeCU40026, Samsung20S401, Samsung40S203, samsung_40s203};
use charvfd::{Screen, Slot};

use crate::support::{Call, Driver, Fault, Form, Module, Polling, Rig, at, glyph, sweep};

const UNKNOWNS: [Unknowns; 2] = [Unknowns::Likely, Unknowns::Contrary];

fn prints_00h(rig: &Rig) -> bool {
    let mut module = rig.bench.emulator();
    // If 00h prints, the mark lands in the second cell.
    module.feed(b"\x1BH\x00\x00#");
    !module.to_string().starts_with('#')
}

/// Flushes `screen` as a refresh, and checks after each byte that the module's picture stays.
fn assert_refresh_is_unseen(
    rig: &Rig,
    driver: &mut Driver<Samsung40S203>,
    screen: &mut Screen<Samsung40S203>,
) {
    let dots = |module: &charvfd::emulator::Emulator| {
        (0..80)
            .map(|cell| module.cell(at(cell / 40, cell % 40)).unwrap().dots())
            .collect::<Vec<_>>()
    };
    let mut module = rig.bench.emulator();
    let good = dots(&module);
    for byte in rig.bytes_of(|| driver.call(Call::Refresh(screen))) {
        module.feed(&[byte]);
        assert!(dots(&module) == good, "{module}");
    }
}

fn with_glyphs(numbers: impl Iterator<Item = u8>) -> Screen<Samsung40S203> {
    let mut screen = Screen::new(Samsung40S203::new());
    screen.row(1).unwrap().print("steady");
    for (column, number) in (0..).zip(numbers) {
        screen.set_glyph(at(0, column), glyph(number), '*').unwrap();
    }
    screen
}

#[track_caller]
fn assert_shows_sixteen(rig: &Rig, context: &str) {
    let module = rig.bench.emulator();
    for number in 0..16 {
        assert_eq!(module.cell(at(0, number)).unwrap().glyph(), Some(glyph(number)), "{context}");
    }
    assert_eq!(rig.rows(), ["▣".repeat(16), "steady".into()], "{context}");
}

#[test]
fn a_refresh_after_sixteen_glyphs_is_not_seen() {
    for unknowns in UNKNOWNS {
        let (rig, mut driver) = Samsung40S203::start(unknowns);
        let mut screen = with_glyphs(0..0);
        for number in 0..20 {
            screen.set_glyph(at(0, 0), glyph(number), '*').unwrap();
            driver.call(Call::Flush(&mut screen));
        }
        assert_refresh_is_unseen(&rig, &mut driver, &mut screen);

        screen.copy_from(&with_glyphs(0..16));
        driver.call(Call::Flush(&mut screen));
        assert_shows_sixteen(&rig, "");
        assert_refresh_is_unseen(&rig, &mut driver, &mut screen);
        assert_eq!((prints_00h(&rig), rig.bench.reports()), (false, vec![]));
    }
}

#[test]
fn the_typed_slot_15_is_still_00h() {
    let (rig, mut driver) = Samsung40S203::start(Unknowns::Likely);
    driver.call(Call::Send(&samsung_40s203::Command::DefineGlyph(Slot(15), glyph(7))));
    assert!(prints_00h(&rig));
    driver.call(Call::Send(&samsung_40s203::Command::PrintGlyph(Slot(15))));
    assert_eq!(rig.bench.emulator().cell(at(0, 0)).unwrap().glyph(), Some(glyph(7)));
}

#[derive(Clone, Copy, Debug)]
enum Next {
    Flush,
    Init,
}

fn a_definition_that_breaks_off_leaves_00h_alone<M: Module>() {
    let faults = [
        (Fault::Refused, Form::Blocking),
        (Fault::FalseAlarm, Form::Blocking),
        (Fault::Stuck, Form::Nb),
        (Fault::Drop, Form::Async),
    ];
    let wirings = M::wirings();
    let ways = wirings.iter().flat_map(|it| faults.map(|each| (it, each)));
    for (turn, (wiring, (fault, form))) in ways.enumerate() {
        // The third byte has begun within so many steps.
        let steps = sweep::one_in(11, turn, 0..45);
        for (step, next) in steps.flat_map(|step| [(step, Next::Flush), (step, Next::Init)]) {
            let rig = Rig::new::<M>(Unknowns::Contrary);
            rig.with_polling(Polling::Sparse, || {
                let mut driver = (wiring.connect)(&rig, form);
                let mut screen = Screen::new(M::default());
                driver.call(Call::Init);
                screen.set_glyph(at(0, 1), glyph(1), '*').unwrap();
                rig.arm(fault, step);
                let _ = driver.try_to(Call::Flush(&mut screen));
                rig.disarm();
                if let Next::Init = next {
                    driver.call(Call::Init);
                }
                driver.call(Call::Flush(&mut screen));
            });
            let context = format!("{}, {fault:?} at step {step}, {next:?}", wiring.name);
            assert!(!prints_00h(&rig), "{context}");
            assert_eq!(rig.bench.emulator().cell(at(0, 1)).unwrap().glyph(), Some(glyph(1)));
        }
    }
}

#[test]
fn the_40s203da3_gets_the_code_of_a_definition_that_broke_off() {
    a_definition_that_breaks_off_leaves_00h_alone::<Samsung40S203>();
}

#[test]
fn so_do_its_relatives() {
    a_definition_that_breaks_off_leaves_00h_alone::<Samsung20S401>();
    a_definition_that_breaks_off_leaves_00h_alone::<NoritakeCU40026>();
}

#[test]
fn sixteen_glyphs_are_shown_after_an_earlier_host_broke_off() {
    for (unknowns, loaded) in UNKNOWNS.into_iter().flat_map(|it| (0..=16).map(move |n| (it, n))) {
        let (rig, mut earlier_host) = Samsung40S203::start(unknowns);
        earlier_host.call(Call::Flush(&mut with_glyphs(100..100 + loaded)));
        rig.bench.feed(b"\x1BC");

        let mut driver = (Samsung40S203::wirings()[0].connect)(&rig, Form::Blocking);
        driver.call(Call::Flush(&mut with_glyphs(0..16)));
        let context = format!("{unknowns:?}, after {loaded} glyphs");
        assert_shows_sixteen(&rig, &context);
        assert_eq!((prints_00h(&rig), rig.bench.reports()), (false, vec![]), "{context}");
    }
}

#[test]
fn a_steady_glyph_stays_then_too_while_others_come_and_go() {
    for (unknowns, loaded) in UNKNOWNS.into_iter().flat_map(|it| [(it, 3), (it, 15)]) {
        let (rig, mut earlier_host) = Samsung40S203::start(unknowns);
        earlier_host.call(Call::Flush(&mut with_glyphs(100..100 + loaded)));
        rig.bench.feed(b"\x1BC");

        let mut driver = (Samsung40S203::wirings()[0].connect)(&rig, Form::Blocking);
        let mut screen = with_glyphs(0..2);
        for number in 2..40 {
            screen.set_glyph(at(0, 0), glyph(number), '*').unwrap();
            driver.call(Call::Flush(&mut screen));
            let shown =
                [0, 1].map(|column| rig.bench.emulator().cell(at(0, column)).unwrap().glyph());
            assert_eq!(shown, [number, 1].map(|it| Some(glyph(it))), "{unknowns:?}, {loaded}");
        }
        assert_eq!((prints_00h(&rig), rig.bench.reports()), (false, vec![]));
    }
}
