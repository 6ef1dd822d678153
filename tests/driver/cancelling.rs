//! The async driver shares its executor, and survives being dropped.

use std::time::Duration;

use charvfd::emulator::{Bench, Unknowns};
use charvfd::model::{Iee03601, Samsung40S203};
use charvfd::transport::{NoPin, Parallel, ParallelPins};
use charvfd::{Frame, Line, Nanos, Screen, Separators, Vfd};

use crate::forms::timed_bus;
use crate::print::alphabet;
use crate::support::{
    Call, Driver, Failure, Fault, Form, Module, Rig, Wiring, at, glyph, on_chosen_modules,
};

on_chosen_modules!(
    a_flush_that_is_dropped_again_and_again_ends,
    a_print_that_is_dropped_again_and_again_ends,
    a_flush_goes_on_with_a_start_up_that_was_dropped,
);

/// On the 3-wire bus a frame is sent again as a whole: an address and up to 16 cells.
fn longest_text_frame<M: Module>() -> usize {
    1 + usize::from(M::COLUMNS.min(16))
}

/// Makes `call` until it ends, and drops it after so many yields. It gives the number of drops.
fn despite_drops<M: Module>(
    rig: &Rig,
    driver: &mut Driver<M>,
    yields_a_try: usize,
    mut call: impl FnMut(&mut Driver<M>) -> Result<(), Failure>,
) -> usize {
    for drops in 0..1_000 {
        rig.arm(Fault::Drop, yields_a_try);
        match call(driver) {
            Err(Failure::Dropped) => {}
            outcome => return outcome.map(|()| drops).unwrap(),
        }
    }
    panic!("it never ends");
}

/// Those that await no peripheral. A drop in one of those is a fault.
fn resumable<M: Module>() -> impl Iterator<Item = Wiring<M>> {
    let awaits =
        |name: &str| ["SPI", "embedded-io", "backpack"].iter().any(|it| name.starts_with(it));
    M::wirings().into_iter().filter(move |wiring| !awaits(wiring.name))
}

fn a_flush_that_is_dropped_again_and_again_ends<M: Module>() {
    for wiring in resumable::<M>() {
        let (rig, mut driver) = wiring.start(Form::Async, Unknowns::Contrary);
        let mut screen = Screen::new(M::default());
        screen.console().separators(Separators::OwnCell).print(&alphabet::<M>());
        screen.set_glyph(at(0, 0), glyph(1), '!').unwrap();
        let drops = despite_drops(&rig, &mut driver, longest_text_frame::<M>(), |it| {
            it.try_to(Call::Flush(&mut screen))
        });
        assert!(drops > 0, "{}", wiring.name);
        assert_eq!(rig.rows().concat().replace('▣', "!"), alphabet::<M>(), "{}", wiring.name);
        assert_eq!(rig.bench.reports(), [], "{}", wiring.name);
    }
}

fn a_print_that_is_dropped_again_and_again_ends<M: Module>() {
    for wiring in resumable::<M>() {
        let (rig, mut driver) = wiring.start(Form::Async, Unknowns::Contrary);
        let text = format!("over\r{}", alphabet::<M>());
        let drops = despite_drops(&rig, &mut driver, longest_text_frame::<M>(), |it| {
            it.try_to(Call::Print(&text))
        });
        assert!(drops > 0, "{}", wiring.name);
        assert_eq!((rig.rows().concat(), rig.bench.reports()), (alphabet::<M>(), vec![]));
    }
}

fn a_flush_goes_on_with_a_start_up_that_was_dropped<M: Module>() {
    for wiring in resumable::<M>() {
        let rig = Rig::new::<M>(Unknowns::Likely);
        let (mut driver, mut screen) =
            ((wiring.connect)(&rig, Form::Async), Screen::new(M::default()));
        screen.row(0).unwrap().print("late");
        rig.arm(Fault::Drop, 2);
        assert_eq!(driver.try_to(Call::Init), Err(Failure::Dropped));
        despite_drops(&rig, &mut driver, Frame::CAPACITY, |it| it.try_to(Call::Flush(&mut screen)));
        assert_eq!((rig.rows().concat(), rig.bench.reports()), ("late".into(), vec![]));
    }
}

#[test]
fn a_flush_that_is_given_20_ms_at_a_time_gets_further_each_time() {
    let rig = Rig::new::<Samsung40S203>(Unknowns::Likely);
    let model = Samsung40S203::new();
    let mut vfd = Vfd::new(model, timed_bus(&rig.bench), rig.delay());
    vfd.init().unwrap();
    let (mut vfd, mut screen) = (vfd.into_async(rig.delay()), Screen::new(model));
    screen.console().print(&"x".repeat(80));
    let mut shown = Vec::new();
    loop {
        let end = rig.bench.now() + Duration::from_millis(20);
        let outcome = rig.run_until(vfd.flush(&mut screen), || rig.bench.now() >= end);
        shown.push(rig.rows().concat().len());
        if outcome.is_some() || shown.len() > 5 {
            break;
        }
    }
    // 80 bytes of 750 us each.
    assert!(shown.len() <= 4 && shown.last() == Some(&80), "{shown:?}");
}

/// The margin is so long that BUSY has always fallen again, and no step has to wait.
#[test]
fn it_yields_after_each_byte_even_if_nothing_waits() {
    let rig = Rig::new::<Iee03601>(Unknowns::Likely);
    let bench: &Bench = &rig.bench;
    let (data, wr) = (Line::DATA_BUS.map(|line| bench.pin(line)), bench.pin(Line::Wr));
    let bus = Parallel::new(ParallelPins { data, wr, sel: NoPin, busy: bench.pin(Line::Busy) });
    let mut vfd =
        Vfd::new(Iee03601::new(), bus, bench.delay()).with_margin(Nanos::from_micros(500));
    vfd.init().unwrap();
    // This timer is never pending.
    let (mut vfd, mut screen) = (vfd.into_async(bench.delay()), Screen::new(Iee03601::new()));
    screen.console().print(&"x".repeat(80));

    let mut most_bytes = 0;
    bench.record();
    let outcome = rig.run_until(vfd.flush(&mut screen), || {
        most_bytes = most_bytes.max(bench.received().concat().len());
        bench.record();
        false
    });
    assert_eq!((outcome, most_bytes), (Some(Ok(())), 1));
    assert_eq!((bench.received(), rig.rows().concat()), (vec![], "x".repeat(80)));
}
