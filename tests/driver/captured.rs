//! What the drivers send, as a logic analyser would catch it, gives the same screen again.

use std::fmt::Write;
use std::time::Duration;

use charvfd::emulator::{Bench, Capture, Edge, Finding, Unknowns};
use charvfd::model::Samsung20T201;
use charvfd::{Line, Position};
use embedded_hal::digital::PinState;

use crate::support::{Call, Form, Module, Rig, Wiring, on_chosen_modules, sweep};

on_chosen_modules!(a_whole_capture_has_no_fault, a_capture_may_begin_at_any_edge);

const TEXT: &str = "At 1,2.5";

/// A pulse of 50 ns always has a sample in it at this rate.
const SAMPLES_A_MICRO: u128 = 24;

/// The wirings whose every line is on the bench's record.
fn wirings_on_pins<M: Module>() -> impl Iterator<Item = Wiring<M>> {
    let is_serial =
        |name: &str| ["UART", "embedded-io", "serial port"].iter().any(|it| name.contains(it));
    M::wirings().into_iter().filter(move |wiring| !is_serial(wiring.name))
}

/// A file in sigrok's manner that begins just before `edges[first]`: rounded times, and the changes
/// of a sample in the order of their channels.
fn analyse(edges: &[Edge], first: usize, data_bus: bool) -> String {
    let mut lines: Vec<_> = edges.iter().map(|edge| edge.line).collect();
    lines.extend(Line::DATA_BUS.into_iter().filter(|_| data_bus));
    lines.sort_by_key(|&line| line as u8);
    lines.dedup();
    let code = |line| char::from(b'!' + line as u8);
    let mut file = String::from("$timescale 1 ns $end\n");
    for &line in &lines {
        writeln!(file, "$var wire 1 {} {line} $end", code(line)).unwrap();
    }
    file += "$enddefinitions $end";

    let sample = |edge: &Edge| (edge.time.as_nanos() * SAMPLES_A_MICRO).div_ceil(1000) + 1;
    let mut samples: Vec<_> = edges[first..].iter().map(sample).collect();
    samples.insert(0, samples[0] - 1);
    samples.dedup();
    for now in samples {
        write!(file, "\n#{}", now * 1000 / SAMPLES_A_MICRO).unwrap();
        let (past, future) = edges.split_at(edges.partition_point(|edge| sample(edge) <= now));
        for &line in &lines {
            let last = past.iter().rfind(|edge| edge.line == line).map(|edge| edge.level);
            let before_next = || future.iter().find(|edge| edge.line == line).map(|it| !it.level);
            let is_high = last.or_else(before_next) == Some(PinState::High);
            write!(file, " {}{}", u8::from(is_high), code(line)).unwrap();
        }
    }
    file
}

/// Replays a capture of `rig` from its edge `first`, and gives the bench and the faults.
fn replay<M: Module>(rig: &Rig, first: usize) -> (Bench, Vec<(Duration, Finding)>) {
    let edges = rig.bench.edges();
    let file = analyse(&edges, first, edges.iter().any(|edge| edge.line == Line::Wr));
    let bench = Bench::new(M::default());
    let findings = bench.replay(Capture::new(file.as_bytes())).unwrap().map(Result::unwrap);
    let faults = findings.filter(|(_, finding)| matches!(finding, Finding::Fault(_))).collect();
    (bench, faults)
}

fn a_whole_capture_has_no_fault<M: Module>() {
    // The second reading has the faster handshakes.
    for unknowns in [Unknowns::Likely, Unknowns::Contrary] {
        for wiring in wirings_on_pins::<M>() {
            let rig = Rig::new::<M>(unknowns);
            let mut driver = (wiring.connect)(&rig, Form::Blocking);
            rig.bench.record();
            driver.call(Call::Init);
            driver.call(Call::Print(TEXT));
            let (bench, faults) = replay::<M>(&rig, 0);
            assert_eq!(faults, [], "{}, {unknowns:?}", wiring.name);
            assert!(bench.emulator().to_string().starts_with(TEXT), "{}", wiring.name);
        }
    }
}

fn a_capture_may_begin_at_any_edge<M: Module>() {
    for (turn, wiring) in wirings_on_pins::<M>().enumerate() {
        let (rig, mut driver) = wiring.start(Form::Blocking, Unknowns::Likely);
        rig.bench.record();
        driver.call(Call::Print("xU"));
        let cuts = rig.bench.edges().len();
        driver.call(Call::Print("z"));
        driver.call(Call::MoveTo(Position::HOME));
        driver.call(Call::Print("Seen"));
        for first in sweep::one_in(5, turn, 0..cuts) {
            let (bench, faults) = replay::<M>(&rig, first);
            assert_eq!(faults, [], "{}, from edge {first}", wiring.name);
            assert!(bench.emulator().rows()[0].starts_with("Seen"), "{}, {first}", wiring.name);
        }
    }
}

#[test]
fn a_change_of_the_io_mode_is_followed_both_ways() {
    use charvfd::IoMode::{Handshake, OneWay};
    use charvfd::model::samsung_20t201::Command;

    let wiring = Samsung20T201::wiring("mode 2, RESET");
    let (rig, mut driver) = wiring.start(Form::Blocking, Unknowns::Contrary);
    rig.bench.record();
    for (text, mode) in [("a", OneWay), ("b", Handshake), ("c", OneWay)] {
        driver.call(Call::Print(text));
        driver.call(Call::Send(&Command::IoMode(mode)));
    }
    let (bench, faults) = replay::<Samsung20T201>(&rig, 0);
    assert_eq!(faults, []);
    assert_eq!(bench.emulator().rows()[0].trim_end(), "abc");
}
