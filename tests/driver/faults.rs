//! Each fault, at every step of a transfer, on every wiring.

use charvfd::emulator::{Report, Rule, Unknowns};
use charvfd::model::{FutabaM20SD03, NoritakeCU16025, Samsung20T201};
use charvfd::{Brightness, BusError, Error, Line, Nanos, Screen};
use embedded_hal::digital::{InputPin, PinState};

use crate::support::{
    Call, Driver, Failure, Fault, Form, Module, Polling, Rig, Wiring, at, glyph, on_chosen_modules,
    sweep,
};

on_chosen_modules!(
    the_flush_after_a_fault_restores_the_screen,
    the_call_after_a_failed_init_finishes_it
);

const FAULTS: [(Fault, Form); 13] = [
    (Fault::Refused, Form::Blocking),
    (Fault::Refused, Form::Nb),
    (Fault::Refused, Form::Async),
    (Fault::FalseAlarm, Form::Blocking),
    (Fault::Stuck, Form::Blocking),
    (Fault::Stuck, Form::Nb),
    (Fault::Stuck, Form::Async),
    (Fault::ShortWrite, Form::Blocking),
    (Fault::ShortWrite, Form::Async),
    (Fault::Drop, Form::Async),
    (Fault::BrokenOff, Form::Blocking),
    (Fault::BrokenOff, Form::Nb),
    (Fault::BrokenOff, Form::Async),
];

/// A clock that falls and says that it did not has slipped a bit.
fn is_beyond_repair<M: Module>(wiring: &Wiring<M>, fault: Fault) -> bool {
    fault == Fault::FalseAlarm && ["mode 1", "mode 2"].contains(&wiring.name)
}

/// Polls of BUSY are most of the work before and after an attempt, where no fault strikes. Sparse
/// ones could hide a byte that follows BUSY too closely, so some steps keep them all.
fn polling_around(step: usize) -> Polling {
    if step % 31 == 0 { Polling::Eager } else { Polling::Sparse }
}

/// Runs `attempt` with the fault at one step after another, until the steps run out.
fn at_every_step<M: Module>(
    faults: &[(Fault, Form)],
    prepare: impl Fn(&mut Driver<M>) -> Screen<M>,
    attempt: impl Fn(&mut Driver<M>, &mut Screen<M>) -> Result<(), Failure>,
    recover: impl Fn(&Rig, &mut Driver<M>, &mut Screen<M>, &str),
) {
    for wiring in M::wirings() {
        let mut strikes = 0;
        let faults = faults.iter().filter(|(fault, _)| !is_beyond_repair(&wiring, *fault));
        for (turn, &(fault, form)) in faults.enumerate() {
            // A prime, so that it does not keep step with the edges of a byte.
            for step in sweep::one_in(53, turn, 0..) {
                let context = format!("{}, {form:?}, {fault:?} at step {step}", wiring.name);
                let rig = Rig::new::<M>([Unknowns::Likely, Unknowns::Contrary][step % 2]);
                let mut driver = (wiring.connect)(&rig, form);
                let polling = polling_around(step);
                let mut screen = rig.with_polling(polling, || prepare(&mut driver));
                rig.arm(fault, step);
                let outcome = attempt(&mut driver, &mut screen);
                if !rig.disarm() {
                    break;
                }
                strikes += 1;
                // DATA stuck high is also what the end of a handshake looks like.
                assert!(outcome.is_err() || fault == Fault::Stuck, "{context}: unnoticed");
                assert_idle(&rig, &wiring, fault, &context);
                rig.with_polling(polling, || recover(&rig, &mut driver, &mut screen, &context));
                assert_harmless::<M>(&rig, &wiring, fault, &context);
            }
        }
        assert!(strikes >= sweep::cases(11), "{}: only {strikes} faults struck", wiring.name);
    }
}

fn assert_idle<M: Module>(rig: &Rig, wiring: &Wiring<M>, fault: Fault, context: &str) {
    for &(line, level) in &wiring.idle {
        let found = rig.bench.pin(line).is_high().map(PinState::from);
        assert_eq!(found, Ok(level), "{context}: {line} after {fault:?}");
    }
}

fn assert_harmless<M: Module>(rig: &Rig, wiring: &Wiring<M>, fault: Fault, context: &str) {
    let mut reports = rig.bench.reports();
    reports.retain(|report| match report {
        // An SPI device that fails raises its chip select at once.
        Report::Timing { rule: Rule::SelectHold | Rule::SelectHigh, .. } => {
            !(wiring.name.starts_with("SPI device") && fault != Fault::Drop)
        }
        // An input stuck high tells the host too soon that the module has let DATA go.
        Report::Timing { rule: Rule::HandshakeGap | Rule::ByteGap, line: Line::Clk, .. } => {
            fault != Fault::Stuck
        }
        _ => !(M::FACTS.is_unavoidable)(report),
    });
    assert_eq!(reports, [], "{context}");
}

fn the_flush_after_a_fault_restores_the_screen<M: Module>() {
    let last = M::COLUMNS.min(12) - 1;
    at_every_step::<M>(
        &FAULTS,
        |driver| {
            let mut screen = Screen::new(M::default());
            screen.row(0).unwrap().print("ab");
            driver.call(Call::Init);
            driver.call(Call::Flush(&mut screen));
            screen.region(0..1, last - 2..=last).unwrap().print("xy");
            screen.set_glyph(at(0, last), glyph(1), '*').unwrap();
            screen.set_brightness(Brightness::new(130));
            screen
        },
        |driver, screen| driver.try_to(Call::Flush(screen)),
        |rig, driver, screen, context| {
            assert_eq!(driver.try_to(Call::Flush(screen)), Ok(()), "{context}");
            let (module, rows) = (rig.bench.emulator(), rig.rows());
            let (end, drawn) = match M::GLYPH_CODES.is_empty() {
                true => ("xy*", None),
                false => ("xy▣", Some(glyph(1))),
            };
            assert_eq!(rows.concat(), format!("ab{end:>0$}", usize::from(last) - 1), "{context}");
            assert_eq!(module.cell(at(0, last)).unwrap().glyph(), drawn, "{context}");
            assert_eq!(module.brightness().level(), (M::FACTS.level)(130), "{context}");
        },
    );
}

fn the_call_after_a_failed_init_finishes_it<M: Module>() {
    at_every_step::<M>(
        &[
            (Fault::Refused, Form::Blocking),
            (Fault::Drop, Form::Async),
            (Fault::BrokenOff, Form::Blocking),
        ],
        |_| Screen::new(M::default()),
        |driver, _| driver.try_to(Call::Init),
        |rig, driver, _, context| {
            assert_eq!(driver.try_to(Call::Print("ok")), Ok(()), "{context}");
            assert_eq!(rig.rows().concat(), "ok", "{context}");
            assert_eq!(rig.bench.emulator().cursor_style(), charvfd::CursorStyle::Hidden);
        },
    );
}

/// The recovery lowers E or raises /STB, and so may complete the byte.
#[test]
fn a_clear_that_broke_off_gets_its_time_on_an_hd44780_type() {
    for wiring in NoritakeCU16025::wirings() {
        for (fault, form) in FAULTS {
            for step in 0.. {
                // In this reading a clear takes 2.3 ms.
                let (rig, mut driver) = wiring.start(form, Unknowns::Contrary);
                rig.arm(fault, step);
                let outcome = driver.try_to(Call::Clear);
                if !rig.disarm() {
                    break;
                }
                let context = format!("{}, {form:?}, {fault:?} at step {step}", wiring.name);
                assert!(outcome.is_err(), "{context}: unnoticed");
                driver.call(Call::Print("ok"));
                assert_eq!(rig.rows().concat(), "ok", "{context}");
                assert_harmless(&rig, &wiring, fault, &context);
            }
        }
    }
}

#[test]
fn a_stuck_line_is_named_within_the_timeout() {
    fn check<M: Module>(name: &str, line: Line) {
        for form in [Form::Blocking, Form::Nb, Form::Async] {
            let (rig, mut driver) = M::wiring(name).start(form, Unknowns::Likely);
            let start = rig.bench.now();
            rig.arm(Fault::Stuck, 0);
            let Err(Failure::Error(error)) = driver.try_to(Call::Print("x")) else {
                panic!("{name}, {form:?}: no error");
            };
            assert_eq!(error, Error::Bus(BusError::Timeout(line)), "{name}, {form:?}");
            assert!(error.to_string().contains(&line.to_string()));
            assert!((rig.bench.now() - start).as_millis() < 270, "{name}, {form:?}");
        }
    }
    check::<FutabaM20SD03>("pins, BUSY", Line::Busy);
    check::<FutabaM20SD03>("UART", Line::Rxd);
    check::<FutabaM20SD03>("UART, BUSY", Line::Busy);
    check::<FutabaM20SD03>("serial port", Line::Rxd);
    check::<FutabaM20SD03>("serial port, CTS", Line::Cts);
    check::<Samsung20T201>("mode 2", Line::Data);
}

#[test]
fn an_async_write_that_never_ends_times_out() {
    let (rig, mut driver) =
        FutabaM20SD03::wiring("embedded-io").start(Form::Async, Unknowns::Likely);
    rig.arm(Fault::Stuck, 0);
    let timeout = Failure::Error(BusError::Timeout(Line::Rxd).into());
    assert_eq!(driver.try_to(Call::Print("x")), Err(timeout));
}

#[test]
fn a_pin_error_names_its_line() {
    let lines = [Line::Busy].into_iter().chain(Line::DATA_BUS).chain([Line::Wr]);
    for (step, line) in lines.enumerate() {
        let (rig, mut driver) =
            FutabaM20SD03::wiring("pins, BUSY").start(Form::Blocking, Unknowns::Likely);
        rig.pass(Nanos::from_millis(5));
        rig.arm(Fault::Refused, step);
        assert_eq!(driver.try_to(Call::Clear), Err(Failure::Error(BusError::Pin(line).into())));
    }
}
