//! After any edits, any fault and any mishap, the module shows the screen.

use charvfd::emulator::{Report, Rule, Unknowns};
use charvfd::model::{Samsung20T201, Samsung40S203, samsung_40s203};
use charvfd::{Brightness, Line, Nanos, Screen};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::Display;
use super::edits::{Wanted, any_edits};
use crate::support::{
    Call, Fault, Form, Framing, Module, Rig, at, for_any, glyph, on_chosen_modules, sweep,
};

on_chosen_modules!(
    a_flush_shows_the_screen,
    one_more_flush_mends_a_fault,
    edits_between_the_calls_of_a_slow_chip_are_all_shown,
    a_refresh_mends_a_power_cycle,
    a_refresh_mends_a_stray_command_and_blanks_nothing,
    other_calls_do_not_leave_the_screen_out_of_step,
    two_screens_take_turns_on_two_modules,
);

fn any_unknowns() -> impl Strategy<Value = Unknowns> {
    select(&[Unknowns::Likely, Unknowns::Contrary][..])
}

fn a_flush_shows_the_screen<M: Module>() {
    for_any(
        sweep::cases(150),
        (any_unknowns(), vec(any_edits::<M>(), 1..12)),
        |(unknowns, rounds)| {
            let (mut display, mut wanted) = (Display::<M>::with(unknowns), Wanted::new::<M>());
            for edits in rounds {
                wanted.apply(&edits, &mut display.screen);
                display.flush();
                wanted.assert_shown(&display.screen, &display.rig.bench.emulator());
                assert_eq!(display.flush(), [], "an unchanged screen sends nothing");
            }
        },
    );
}

/// Each call does one piece of the rendering or the planning, or takes one step.
fn edits_between_the_calls_of_a_slow_chip_are_all_shown<M: Module>() {
    let rounds = vec((any_edits::<M>(), prop_oneof![0..12_usize, 0..200_usize]), 1..8);
    for_any(sweep::cases(60), (any_unknowns(), rounds), |(unknowns, rounds)| {
        let mut rig = Rig::new::<M>(unknowns);
        rig.clock_read_time = Nanos::from_millis(1);
        let mut driver = (M::wirings()[0].connect)(&rig, Form::Nb);
        driver.call(Call::Init);
        let (mut screen, mut wanted) = (Screen::new(M::default()), Wanted::new::<M>());
        rig.interrupt_every(Some(Nanos::ZERO));
        for (edits, calls) in rounds {
            wanted.apply(&edits, &mut screen);
            let _ = (0..calls).find(|_| driver.try_to(Call::Flush(&mut screen)).is_ok());
        }
        rig.interrupt_every(None);
        driver.call(Call::Flush(&mut screen));
        wanted.assert_shown(&screen, &rig.bench.emulator());
        assert_eq!(rig.bench.reports(), []);
    });
}

fn one_more_flush_mends_a_fault<M: Module>() {
    let wiring = 0..M::wirings().len();
    let fault = select(&[(Fault::Refused, Form::Blocking), (Fault::Drop, Form::Async)][..]);
    let rounds = vec((any_edits::<M>(), prop_oneof![0..30_usize, 0..600_usize]), 1..6);
    for_any(
        sweep::cases(150),
        (wiring, fault, any_unknowns(), rounds),
        |(wiring, (fault, form), unknowns, rounds)| {
            let (rig, mut driver) = M::wirings()[wiring].start(form, unknowns);
            let (mut screen, mut wanted) = (Screen::new(M::default()), Wanted::new::<M>());
            for (edits, step) in rounds {
                wanted.apply(&edits, &mut screen);
                rig.arm(fault, step);
                let outcome = driver.try_to(Call::Flush(&mut screen));
                assert_eq!(outcome.is_err(), rig.disarm());
                driver.call(Call::Flush(&mut screen));
                wanted.assert_shown(&screen, &rig.bench.emulator());
            }
            let reports = rig.bench.reports();
            let is_needless = |report: &Report| {
                matches!(report, Report::UndefinedByte { .. }) && !(M::FACTS.is_unavoidable)(report)
            };
            assert!(!reports.iter().any(is_needless), "{reports:?}");
        },
    );
}

fn a_refresh_mends_a_power_cycle<M: Module>() {
    let wiring = 0..M::wirings().len();
    for_any(
        sweep::cases(100),
        (wiring, any_unknowns(), any_edits::<M>(), any_edits::<M>()),
        |(wiring, unknowns, first, second)| {
            let (rig, mut driver) = M::wirings()[wiring].start(Form::Blocking, unknowns);
            let (mut screen, mut wanted) = (Screen::new(M::default()), Wanted::new::<M>());
            wanted.apply(&first, &mut screen);
            driver.call(Call::Flush(&mut screen));
            rig.bench.power_cycle();
            rig.pass(Nanos::from_millis(500));
            wanted.apply(&second, &mut screen);
            // Only a start-up brings such glyphs back.
            if M::GLYPHS_MAY_WEAR {
                driver.call(Call::Init);
            }
            driver.call(Call::Refresh(&mut screen));
            wanted.assert_shown(&screen, &rig.bench.emulator());
            let mut reports = rig.bench.reports();
            reports.retain(|report| !only_a_start_up_avoids(report));
            assert_eq!(reports, []);
        },
    );
}

/// An HD44780 type wakes in 8-bit mode, and so takes the halves of a refresh's first bytes for
/// whole ones. The MOP-AV204A wants waits after those, and at 25 % two make a missing address.
fn only_a_start_up_avoids(report: &Report) -> bool {
    matches!(
        report,
        Report::Timing { rule: Rule::ByteGap, line: Line::E, .. }
            | Report::Forbidden { command: 0xB6 }
    )
}

fn a_refresh_mends_a_stray_command_and_blanks_nothing<M: Module>() {
    for stray in M::FACTS.strays {
        let mut display = Display::<M>::new();
        display.screen.row(M::ROWS - 1).unwrap().align(charvfd::Align::Right).print("é.end");
        display.screen.set_glyph(at(0, 0), glyph(1), '*').unwrap();
        display.flush();
        let good = display.rig.bench.emulator();

        let Display { screen, rig, driver } = &mut display;
        let mut replay = good.clone();
        rig.bench.record();
        driver.call(Call::Refresh(screen));
        for frame in rig.bench.received() {
            for piece in
                frame.chunks(if M::FACTS.framing == Framing::Selected { frame.len() } else { 1 })
            {
                replay.feed(piece);
                assert_eq!(replay.to_string(), good.to_string(), "a needless refresh is not seen");
            }
        }

        rig.bench.feed(stray);
        driver.call(Call::Refresh(screen));
        let mended = rig.bench.emulator();
        assert_eq!(mended.to_string(), good.to_string(), "{stray:02X?}");
        assert_eq!(mended.cell(at(0, 0)), good.cell(at(0, 0)), "{stray:02X?}");
        assert_eq!(
            (mended.modes(), mended.brightness()),
            (good.modes(), good.brightness()),
            "{stray:02X?}"
        );
        assert_eq!((mended.cursor_style(), mended.output()), (good.cursor_style(), good.output()));
    }
}

fn other_calls_do_not_leave_the_screen_out_of_step<M: Module>() {
    let (stray, aside) = (M::FACTS.strays[0], at(0, M::COLUMNS.min(10) - 1));
    let after = if M::COLUMNS < 13 { "before,a" } else { "before, after" };
    for call in
        [Call::Init, Call::Clear, Call::Print("noise"), Call::MoveTo(aside), Call::Raw(stray)]
    {
        let mut display = Display::<M>::showing(&["before"]);
        display.driver.call(call);
        display.show(&[after]);
        let shown = display.rig.bench.emulator().to_string();
        assert_eq!(shown.trim().replace(", ", ","), after.replace(", ", ","));
    }
}

#[test]
fn typed_commands_do_not_either() {
    use samsung_40s203::{Command, Font, WriteMode};
    let define = Command::DefineGlyph(charvfd::Slot(0), glyph(2));
    for command in
        [define, Command::Font(Font::Katakana), Command::Mode(WriteMode::Scroll), Command::Reset]
    {
        let mut display = Display::<Samsung40S203>::showing(&["é", &"x".repeat(40)]);
        display.screen.set_glyph(at(0, 1), glyph(1), '*').unwrap();
        display.flush();
        display.driver.call(Call::Send(&command));
        assert_eq!(display.rows(), ["é▣", &"x".repeat(40)]);
        assert_eq!(display.dots(0, 1), glyph(1));
    }
}

#[test]
fn a_screen_without_a_brightness_keeps_the_drivers() {
    let mut display = Display::<Samsung20T201>::new();
    display.show(&["text"]);
    display.driver.call(Call::Dim(Brightness::new(41)));
    assert_eq!(display.flush(), []);
    display.rig.bench.power_cycle();
    display.rig.pass(Nanos::from_millis(500));
    display.driver.call(Call::Refresh(&mut display.screen));
    assert_eq!(display.rig.bench.emulator().brightness().level(), 40);
}

fn two_screens_take_turns_on_two_modules<M: Module>() {
    let [mut left, mut right] = [Display::<M>::showing(&["left"]), Display::showing(&["rite"])];
    for _ in 0..2 {
        std::mem::swap(&mut left.screen, &mut right.screen);
        assert_eq!([left.rows().concat(), right.rows().concat()], ["rite", "left"]);
        std::mem::swap(&mut left.screen, &mut right.screen);
        assert_eq!([left.rows().concat(), right.rows().concat()], ["left", "rite"]);
    }
}
