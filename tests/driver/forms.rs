//! Blocking, `nb` and async are one driver.

use std::time::Duration;

use charvfd::emulator::{Bench, Unknowns};
use charvfd::model::{Samsung20T201, Samsung40S203};
use charvfd::transport::{ClockData, ClockDataPins, NoPin, Parallel, ParallelPins, Transport};
use charvfd::{Brightness, Clock, Line, Nanos, NbVfd, Screen, Vfd};
use embedded_hal::delay::DelayNs;

use crate::support::{Call, Form, Rig, any_position, for_any, glyph, on_chosen_modules, sweep};
use crate::vocabulary::{Speaks, any_run, send};

on_chosen_modules!(all_forms_put_the_same_on_the_wire);

fn all_forms_put_the_same_on_the_wire<M: Speaks>() {
    let script = (any_run::<M>(12), "[ -~é°ßдом\u{301}\n]{0,30}", any_position::<M>(), 0..=255_u8);
    for_any(sweep::cases(8), script, |(commands, text, position, level)| {
        for wiring in M::wirings() {
            // On a slow chip the `nb` driver returns after each piece of its work.
            let slow = (Form::Nb, Nanos::from_millis(1));
            let [blocking, exact, nb, asynchronous] =
                [Form::Blocking, Form::Exact, Form::Nb, Form::Async]
                    .map(|form| (form, Nanos::ZERO));
            let [blocking, exact, nb, slow, asynchronous] =
                [blocking, exact, nb, slow, asynchronous].map(|(form, clock_read_time)| {
                    let mut rig = Rig::new::<M>(Unknowns::Likely);
                    rig.clock_read_time = clock_read_time;
                    let mut driver = (wiring.connect)(&rig, form);
                    let mut screen = Screen::new(M::default());
                    screen.console().print(&text);
                    screen.set_glyph(position, glyph(level), '*').unwrap();
                    rig.bench.record();
                    driver.call(Call::Init);
                    driver.call(Call::MoveTo(position));
                    driver.call(Call::Print(&text));
                    driver.call(Call::Dim(Brightness::new(level)));
                    driver.call(Call::Clear);
                    for command in &commands {
                        send(&wiring, &mut driver, command);
                    }
                    driver.call(Call::Raw(b"P"));
                    driver.call(Call::Flush(&mut screen));
                    driver.call(Call::Refresh(&mut screen));
                    assert_eq!(rig.bench.reports(), [], "{}, {form:?}", wiring.name);
                    // The module times BUSY, not the host.
                    let edges =
                        rig.bench.edges().into_iter().filter(|edge| edge.line != Line::Busy);
                    (
                        rig.bench.received(),
                        edges.map(|edge| (edge.line, edge.level)).collect::<Vec<_>>(),
                    )
                });
            assert!(!blocking.0.is_empty());
            assert!(blocking == exact, "{}: an exact delay differs", wiring.name);
            assert!(blocking == nb, "{}: nb differs", wiring.name);
            assert!(blocking == slow, "{}: nb on a slow chip differs", wiring.name);
            assert!(blocking == asynchronous, "{}: async differs", wiring.name);
        }
    });
}

pub fn timed_bus(bench: &Bench) -> impl Transport<Bus = charvfd::model::bus::ParallelBus> + use<> {
    let data = Line::DATA_BUS.map(|line| bench.pin(line));
    Parallel::new(ParallelPins { data, wr: bench.pin(Line::Wr), sel: NoPin, busy: NoPin })
}

pub fn micros(bench: &Bench) -> impl Clock + use<> {
    bench.clock().with_read_time(Nanos::ZERO)
}

/// Polls every `interval` until `call` is done, and gives the longest that a call took.
pub fn superloop(
    bench: &Bench,
    interval: Nanos,
    mut call: impl FnMut() -> nb::Result<(), charvfd::Error>,
) -> Duration {
    let mut longest = Duration::ZERO;
    loop {
        let before = bench.now();
        let progress = call();
        longest = longest.max(bench.now() - before);
        match progress {
            Err(nb::Error::WouldBlock) => bench.delay().delay_ns(interval.get()),
            done => return done.map(|()| longest).unwrap(),
        }
    }
}

#[test]
fn one_program_changes_between_the_forms() {
    let rig = Rig::new::<Samsung40S203>(Unknowns::Likely);
    let mut vfd = Vfd::new(Samsung40S203::new(), timed_bus(&rig.bench), rig.delay());
    vfd.init().unwrap();
    vfd.print("one ").unwrap();

    let (mut vfd, text) = (vfd.into_nb(micros(&rig.bench)), "two ");
    superloop(&rig.bench, Nanos::from_micros(50), || vfd.print(text));
    assert_eq!(vfd.due_in(), None);

    let mut vfd = vfd.into_blocking().0.into_async(rig.delay());
    rig.run(vfd.print("three ")).unwrap().unwrap();
    vfd.into_blocking().0.print("four").unwrap();

    assert_eq!(rig.rows(), ["one two three four", ""]);
    assert_eq!(rig.bench.reports(), []);
}

#[test]
fn a_poll_spins_for_no_more_than_a_handshake() {
    let (model, bench) = (Samsung20T201::new(), Bench::new(Samsung20T201::new()));
    let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
    let transport = ClockData::with_handshake(ClockDataPins { clk, data, reset });
    let mut vfd = Vfd::new(model, transport, bench.delay());
    vfd.init().unwrap();
    let (mut vfd, text) = (vfd.into_nb(micros(&bench)), "Hello");
    let longest = superloop(&bench, Nanos::from_micros(5), || vfd.print(text));
    assert!(longest <= Duration::from_micros(40), "{longest:?}");
    assert!(bench.emulator().rows()[0].starts_with("Hello"));
}

#[test]
fn a_coarse_clock_never_cuts_a_wait_short() {
    struct Millis(Bench);
    impl Clock for Millis {
        const TICK: Nanos = Nanos::from_millis(1);
        fn ticks(&mut self) -> u32 {
            self.0.now().as_millis() as u32
        }
    }
    let (model, bench) = (Samsung40S203::new(), Bench::new(Samsung40S203::new()));
    let mut vfd = NbVfd::new(model, timed_bus(&bench), bench.delay(), Millis(bench.clone()));
    nb::block!(vfd.init()).unwrap();
    // This interval drifts through every phase of the tick.
    let text = "The quick brown fox jumps over the dog";
    superloop(&bench, Nanos::from_micros(490), || vfd.print(text));
    assert!(bench.emulator().rows()[0].starts_with("The quick brown fox jumps over the dog"));
    assert_eq!(bench.reports(), []);
}
