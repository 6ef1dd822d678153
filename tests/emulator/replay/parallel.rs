//! Captures of the parallel bus.

use std::time::Duration;

use charvfd::Line;
use charvfd::emulator::{Report, Rule};
use charvfd::model::{NoritakeCU40026, Samsung40S203};

use super::{MS, US, Waveform, play, timing};

const DATA: [&str; 8] = ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"];

fn bus(others: &[(&'static str, bool)]) -> Waveform {
    let mut wave = Waveform::new(&[&[("WR", true)], others, &DATA.map(|it| (it, false))].concat());
    wave.wait(10 * US);
    wave
}

fn strobe(wave: &mut Waveform, byte: u8, pulse: u64) -> &mut Waveform {
    for (bit, name) in DATA.into_iter().enumerate() {
        wave.set(name, byte >> bit & 1 == 1);
    }
    wave.wait(100).set("WR", false).wait(pulse).set("WR", true)
}

/// A host that reads BUSY, on a module that takes 40 us a byte, not the 750 us that it may.
fn quick_exchange(mut wave: Waveform) -> String {
    for byte in *b"abc" {
        strobe(&mut wave, byte, 200).wait(30).set("BUSY", true).wait(40 * US);
        wave.set("BUSY", false).wait(US);
    }
    wave.file()
}

#[test]
fn busy_is_taken_from_the_capture() {
    play(Samsung40S203::new(), &quick_exchange(bus(&[("BUSY", false)]))).assert_clean("abc");
}

#[test]
fn without_busy_an_early_byte_is_taken_but_told() {
    let outcome = play(Samsung40S203::new(), &quick_exchange(bus(&[])));
    assert_eq!((&*outcome.top_row, outcome.reports()), ("abc", vec![]));
    assert_eq!(outcome.unsure, [timing(Rule::ExecutionTime, Line::Wr, 41_330, 750 * US); 2]);
    assert_eq!(outcome.notes.matches("shows no BUSY").count(), 1);
}

#[test]
fn a_byte_while_busy_is_high_is_lost_however_late() {
    let mut wave = bus(&[("BUSY", false)]);
    strobe(&mut wave, b'a', 200).wait(30).set("BUSY", true).wait(2 * MS);
    let time = Duration::from_nanos(strobe(&mut wave, b'b', 200).now);
    let outcome = play(Samsung40S203::new(), &wave.file());
    assert_eq!(outcome.faults, [(time, Report::Overrun { byte: b'b' })]);
}

#[test]
fn bytes_for_another_device_are_ignored() {
    let mut wave = bus(&[("/SEL", true)]);
    strobe(&mut wave, b'x', 200).wait(MS).set("/SEL", false);
    strobe(&mut wave, b'a', 200).wait(MS);
    play(Samsung40S203::new(), &wave.file()).assert_clean("a");
}

#[test]
fn a_short_pulse_is_a_fault_only_if_the_samples_prove_it() {
    let mut wave = bus(&[]);
    strobe(&mut wave, b'a', 40).wait(MS);
    let short = timing(Rule::WritePulse, Line::Wr, 40, 50);
    assert_eq!(play(Samsung40S203::new(), &wave.sampled(0, 10)).reports(), [short]);

    let coarse = play(Samsung40S203::new(), &wave.sampled(0, 20));
    assert_eq!((coarse.reports(), coarse.unsure), (vec![], vec![short]));
    assert!(coarse.notes.contains("samples are 20ns apart"));
}

#[test]
fn pulses_that_fall_between_samples_get_a_hint() {
    let mut wave = bus(&[]);
    strobe(&mut wave, b'a', 200).wait(MS);
    let outcome = play(Samsung40S203::new(), &wave.sampled(0, US));
    outcome.assert_clean("");
    assert!(outcome.notes.contains("samples are 1µs apart, and this bus needs 50ns"));
    assert!(outcome.notes.contains("no byte reached the module"));
}

#[test]
fn the_noritakes_select_may_move_with_wr_but_it_needs_longer_after_busy() {
    let exchange = |recovery| {
        let mut wave = bus(&[("/SEL", true), ("BUSY", false)]);
        wave.set("D6", true).wait(US);
        for _ in 0..2 {
            wave.set("/SEL", false).set("WR", false).wait(160).set("WR", true).set("/SEL", true);
            wave.wait(200).set("BUSY", true).wait(40 * US).set("BUSY", false).wait(recovery);
        }
        play(NoritakeCU40026::new(), &wave.file())
    };
    exchange(2 * US).assert_clean("@@");
    assert_eq!(exchange(US).reports(), [timing(Rule::BusyRecovery, Line::Sel, US, 2 * US)]);
}
