//! Text arrives, however often calls are dropped, polled or asked to refresh.

use std::cell::Cell;

use charvfd::emulator::{Report, Rule, Unknowns};
use charvfd::model::{FutabaM20SD03, NoritakeCU40026, Samsung16L102, Samsung40S203};
use charvfd::model::{futaba_m20sd03, noritake_cu40026, samsung_40s203};
use charvfd::{Brightness, CursorStyle, Nanos, Screen, Separators};
use proptest::prelude::*;

use crate::print::alphabet;
use crate::support::{
    Call, Driver, Failure, Fault, Form, Framing, Module, Rig, Wiring, for_any, on_chosen_modules,
    sweep,
};

on_chosen_modules!(
    a_flush_ends_at_any_rate_of_events,
    a_print_ends_at_any_rate_of_events,
    every_cell_is_reached_however_often_a_refresh_is_asked_for,
    a_flush_between_makes_a_print_begin_again,
    a_flush_goes_on_with_an_init_that_was_dropped_in_an_earlier_wait,
);

/// The start-up alone takes 17,000 calls that are 30 us apart.
const MOST_CALLS: usize = 60_000;

/// From an event that is always due, to a slow main loop.
fn any_interval() -> impl Strategy<Value = Nanos> {
    prop_oneof![Just(0), 30..300_u32, 300..3_000_u32, 3_000..20_000_u32]
        .prop_map(Nanos::from_micros)
}

/// Runs `test` on each wiring and form, with events at some fixed and some seeded intervals.
fn at_any_rate<M: Module>(test: impl Fn(&Rig, &mut Driver<M>, &str)) {
    let (wirings, turn) = (M::wirings(), Cell::new(0));
    let on_every_wiring = |interval: Nanos| {
        let ways = wirings.iter().flat_map(|it| [(it, Form::Nb), (it, Form::Async)]);
        for (wiring, form) in sweep::one_in(3, turn.replace(turn.get() + 1), ways) {
            let context = format!("{}, {form:?}, every {interval:?}", wiring.name);
            let rig = Rig::new::<M>(Unknowns::Contrary);
            let mut driver = (wiring.connect)(&rig, form);
            // Time must pass between two polls.
            let least = if form == Form::Nb { Nanos::from_micros(30) } else { Nanos::ZERO };
            rig.interrupt_every(Some(interval.max(least)));
            assert_eq!(driver.try_to(Call::Init), Err(Failure::Dropped), "{context}");
            test(&rig, &mut driver, &context);
            assert_eq!(rig.rows().concat(), alphabet::<M>(), "{context}");
            assert_legal(&rig, wiring, &context);
        }
    };
    [0, 1, 4].map(Nanos::from_millis).into_iter().for_each(on_every_wiring);
    for_any(sweep::cases(3), any_interval(), on_every_wiring);
}

fn assert_legal<M: Module>(rig: &Rig, wiring: &Wiring<M>, context: &str) {
    let mut reports = rig.bench.reports();
    reports.retain(|report| match report {
        // The select line belongs to the device, whose future may be dropped at any point.
        Report::Timing { rule: Rule::SelectHold, .. } => !wiring.name.starts_with("SPI device"),
        _ => !(M::FACTS.is_unavoidable)(report),
    });
    assert_eq!(reports, [], "{context}");
}

#[track_caller]
fn repeat(context: &str, mut call: impl FnMut() -> Result<(), Failure>) {
    let ending = (0..MOST_CALLS).map(|_| call()).find(|outcome| *outcome != Err(Failure::Dropped));
    assert_eq!(ending, Some(Ok(())), "{context}");
}

fn full_screen<M: Module>() -> Screen<M> {
    let mut screen = Screen::new(M::default());
    screen.console().separators(Separators::OwnCell).print(&alphabet::<M>());
    screen
}

fn a_flush_ends_at_any_rate_of_events<M: Module>() {
    at_any_rate::<M>(|_, driver, context| {
        let mut screen = full_screen::<M>();
        repeat(context, || driver.try_to(Call::Flush(&mut screen)));
    });
}

fn a_print_ends_at_any_rate_of_events<M: Module>() {
    let text = alphabet::<M>();
    at_any_rate::<M>(|_, driver, context| repeat(context, || driver.try_to(Call::Print(&text))));
}

fn every_cell_is_reached_however_often_a_refresh_is_asked_for<M: Module>() {
    at_any_rate::<M>(|rig, driver, context| {
        let mut screen = full_screen::<M>();
        // Such calls need not end, so the module is watched instead.
        let is_shown = (0..MOST_CALLS / 50).any(|_| {
            for _ in 0..50 {
                let outcome = driver.try_to(Call::Refresh(&mut screen));
                assert!(matches!(outcome, Ok(()) | Err(Failure::Dropped)), "{context}");
            }
            rig.rows().concat() == alphabet::<M>()
        });
        assert!(is_shown, "{context}");
        repeat(context, || driver.try_to(Call::Flush(&mut screen)));
    });
}

/// Leaves a print of the alphabet unfinished, makes the call `between`, and prints again.
fn print_around<M: Module>(between: impl Fn(&mut Driver<M>)) {
    for form in [Form::Nb, Form::Async] {
        let (rig, mut driver) = M::wirings()[0].start(form, Unknowns::Likely);
        let text = alphabet::<M>();
        rig.interrupt_every(Some(Nanos::from_micros(5)));
        loop {
            assert_eq!(driver.try_to(Call::Print(&text)), Err(Failure::Dropped), "{form:?}");
            // There a row is one frame, which the next call finishes.
            if M::FACTS.framing == Framing::Selected || rig.rows().concat().len() > 1 {
                break;
            }
        }
        rig.interrupt_every(None);
        between(&mut driver);
        driver.call(Call::Print(&text));
        assert_eq!((rig.rows().concat(), rig.bench.reports()), (text, vec![]), "{form:?}");
    }
}

fn a_flush_between_makes_a_print_begin_again<M: Module>() {
    print_around::<M>(|driver| driver.call(Call::Flush(&mut Screen::new(M::default()))));
}

#[test]
fn so_does_a_command_that_erases() {
    print_around::<Samsung40S203>(|it| it.call(Call::Send(&samsung_40s203::Command::Clear)));
    print_around::<Samsung40S203>(|it| it.call(Call::Raw(b"\x0E")));
    print_around::<NoritakeCU40026>(|it| it.call(Call::Send(&noritake_cu40026::Command::ClearRow)));
    print_around::<FutabaM20SD03>(|it| it.call(Call::Send(&futaba_m20sd03::Command::LineFeed)));
}

fn a_flush_goes_on_with_an_init_that_was_dropped_in_an_earlier_wait<M: Module>() {
    let wiring = M::wirings().into_iter().find(|it| !it.name.contains("BUSY")).unwrap();
    let (rig, mut driver) = wiring.start(Form::Async, Unknowns::Likely);
    let fresh = rig.bench.emulator();
    M::FACTS.leftovers.iter().for_each(|bytes| rig.bench.feed(bytes));
    for call in [Call::Print("dropped"), Call::Init] {
        rig.arm(Fault::Drop, 0);
        assert_eq!(driver.try_to(call), Err(Failure::Dropped));
    }
    let start = rig.bench.now();
    driver.call(Call::Flush(&mut Screen::new(M::default())));
    assert!(rig.bench.now() - start >= M::POWER_ON.into(), "it made no start-up");
    let module = rig.bench.emulator();
    assert_eq!((module.modes(), module.brightness()), (fresh.modes(), fresh.brightness()));
    assert_eq!((module.to_string().trim(), module.cursor_style()), ("", CursorStyle::Hidden));
}

#[test]
fn a_very_long_text_goes_on_where_it_stopped() {
    let text = format!("{}\rdone", "e\u{301}\r".repeat(20_000));
    for form in [Form::Nb, Form::Async] {
        let (rig, mut driver) = Samsung40S203::wiring("pins, timed").start(form, Unknowns::Likely);
        driver.call(Call::Print(&text));
        assert_eq!(rig.rows(), ["done", ""]);
    }
}

#[test]
fn commands_between_its_tries_do_not_keep_a_flush_from_ending() {
    let (rig, mut driver) =
        Samsung16L102::wiring("SPI device").start(Form::Async, Unknowns::Likely);
    let mut screen = full_screen::<Samsung16L102>();
    repeat("", || {
        rig.interrupt_every(None);
        driver.call(Call::Dim(Brightness::MAX));
        rig.interrupt_every(Some(Nanos::from_micros(100)));
        driver.try_to(Call::Flush(&mut screen))
    });
    assert_eq!(rig.rows().concat(), alphabet::<Samsung16L102>());
}

#[test]
fn one_edit_while_a_slow_chip_looks_characters_up_mixes_no_pictures() {
    for calls_before in 1..60 {
        let mut rig = Rig::new::<Samsung40S203>(Unknowns::Likely);
        rig.clock_read_time = Nanos::from_millis(1);
        let mut driver = (Samsung40S203::wiring("pins, timed").connect)(&rig, Form::Nb);
        driver.call(Call::Init);
        rig.interrupt_every(Some(Nanos::ZERO));
        let mut screen = Screen::new(Samsung40S203::new());
        screen.row(0).unwrap().print("éééééééééé");
        let bytes = rig.bytes_of(|| {
            (0..calls_before).for_each(|_| drop(driver.try_to(Call::Flush(&mut screen))));
            screen.row(0).unwrap().print("üüüüüüüüüü");
            repeat("", || driver.try_to(Call::Flush(&mut screen)));
        });
        let count = |code| bytes.iter().filter(|&&byte| byte == code).count();
        assert!(matches!((count(0xE9), count(0xFC)), (0 | 10, 10)), "{bytes:02X?}");
    }
}
