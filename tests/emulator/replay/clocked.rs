//! Captures of the clock-and-data bus and the 3-wire bus.

use charvfd::Line;
use charvfd::emulator::{Bench, Capture, Finding, Report, Rule};
use charvfd::model::{Futaba8MD06, Samsung16L102, Samsung20T201};

use super::{MS, US, Waveform, play, timing};

fn clock_data() -> Waveform {
    let mut wave = Waveform::new(&[("CLK", true), ("DATA", true), ("RESET", false)]);
    wave.wait(10 * US);
    wave
}

fn shift(wave: &mut Waveform, byte: u8, period: u64) -> &mut Waveform {
    for bit in (0..8).rev() {
        wave.set("DATA", byte >> bit & 1 == 1).wait(5 * US).set("CLK", false).wait(20 * US);
        wave.set("CLK", true).wait(period - 25 * US);
    }
    wave.set("DATA", true).wait(30 * US)
}

/// The module answers after 18 us, and the host raises CLK `hold` later.
fn handshake(wave: &mut Waveform, hold: u64) -> &mut Waveform {
    wave.set("CLK", false).wait(18 * US).set("DATA", false).wait(hold);
    wave.set("CLK", true).wait(3 * US).set("DATA", true).wait(20 * US)
}

fn in_mode_2(text: &str, hold: u64) -> String {
    let mut wave = clock_data();
    for byte in text.bytes() {
        handshake(shift(handshake(&mut wave, hold), byte, 40 * US), 2 * US);
    }
    wave.file()
}

#[test]
fn handshakes_are_timed_from_the_real_modules_answer() {
    play(Samsung20T201::new(), &in_mode_2("Hi", 2 * US)).assert_clean("Hi");
    let hasty = play(Samsung20T201::new(), &in_mode_2("Hi", US));
    assert_eq!(hasty.reports(), [timing(Rule::HandshakeHold, Line::Clk, US, 2 * US); 2]);
}

#[test]
fn every_fault_is_told_beyond_those_that_a_bench_keeps() {
    let mut wave = clock_data();
    for _ in 0..200 {
        shift(&mut wave, b'-', 35 * US);
    }
    let outcome = play(Samsung20T201::new(), &wave.sampled(0, US));
    assert_eq!(outcome.reports(), [timing(Rule::ClockPeriod, Line::Clk, 35 * US, 40 * US); 1400]);
}

#[test]
fn a_sample_rate_that_the_file_does_not_name_is_inferred() {
    let mut wave = clock_data();
    for byte in *b"legal" {
        shift(&mut wave, byte, 40 * US);
    }
    let file = wave.sampled(0, 3 * US).replace("Acquisition with 3/16 channels", "");
    let outcome = play(Samsung20T201::new(), &file);
    assert_eq!((&*outcome.top_row, outcome.reports()), ("legal", vec![]));
    assert!(outcome.unsure.contains(&timing(Rule::ClockPeriod, Line::Clk, 39 * US, 40 * US)));
    assert!(outcome.notes.contains("samples are 3µs apart"));
}

#[test]
fn a_bit_that_slips_later_garbles_the_text_as_on_a_module() {
    let mut wave = clock_data();
    for byte in *b"In step." {
        shift(&mut wave, byte, 40 * US);
    }
    wave.set("CLK", false).wait(20 * US).set("CLK", true).wait(MS);
    shift(&mut wave, 0x00, 40 * US);
    // The stray 1 and seven zeros are 80h.
    assert_eq!(play(Samsung20T201::new(), &wave.file()).top_row, "In step.Ç");
}

#[test]
fn a_reset_is_listed_excuses_a_stray_pulse_and_needs_its_wait() {
    let mut wave = clock_data();
    wave.set("CLK", false).wait(200).set("CLK", true).wait(200).set("RESET", true).wait(MS);
    let mut hasty = wave.set("RESET", false).clone();
    shift(wave.wait(2 * MS), b'a', 40 * US);
    let file = wave.file();
    play(Samsung20T201::new(), &file).assert_clean("a");
    let bench = Bench::new(Samsung20T201::new());
    let (time, first) =
        bench.replay(Capture::new(file.as_bytes())).unwrap().next().unwrap().unwrap();
    assert_eq!((time.as_nanos(), first), (10_400, Finding::Reset));

    shift(&mut hasty, b'a', 40 * US);
    let reports = play(Samsung20T201::new(), &hasty.file()).reports();
    assert!(matches!(reports[0], Report::NotReady { .. }));
}

fn frame<'a>(wave: &'a mut Waveform, bytes: &[u8]) -> &'a mut Waveform {
    wave.set("SEL", false).wait(US);
    for byte in bytes {
        for bit in 0..8 {
            wave.set("SCLK", false).set("SDATA", byte >> bit & 1 == 1).wait(US);
            wave.set("SCLK", true).wait(US);
        }
        wave.wait(16 * US);
    }
    wave.set("SEL", true).wait(US)
}

fn three_wire(select: bool) -> Waveform {
    let mut wave = Waveform::new(&[("SCLK", true), ("SDATA", true), ("SEL", select)]);
    wave.wait(MS);
    wave
}

#[test]
fn a_running_16l102_is_lit_and_a_frame_that_the_capture_cuts_is_skipped() {
    let mut wave = three_wire(true);
    frame(frame(&mut wave, b"\x10q"), b"\x12Hi");
    play(Samsung16L102::new(), &wave.file()).assert_clean("q Hi");

    // Alone, the `q` would be the command that switches everything off.
    let outcome = play(Samsung16L102::new(), &wave.sampled(MS + 20 * US, 100));
    outcome.assert_clean("  Hi");
    assert!(outcome.notes.contains("middle of a /SEL frame"));
}

#[test]
fn a_frame_whose_select_was_low_long_before_is_whole() {
    play(Samsung16L102::new(), &frame(&mut three_wire(false), b"\x10Hi").file()).assert_clean("Hi");
}

#[test]
fn futaba_glass_is_taken_to_be_lit_unless_the_capture_begins_at_power_on() {
    let mut wave = Waveform::new(&[("SEL", true), ("SCLK", true), ("SDATA", true)]);
    wave.wait(2 * MS).set("SEL", false);
    for byte in *b"\x20Hi" {
        wave.wait(US);
        for bit in 0..8 {
            wave.set("SCLK", false).set("SDATA", byte >> bit & 1 == 1).wait(US);
            wave.set("SCLK", true).wait(US);
        }
    }
    let file = wave.set("SEL", true).wait(US).file();
    play(Futaba8MD06::new(), &file).assert_clean("Hi");
    let cold = Capture::new(file.as_bytes()).starting_at_power_on();
    super::play_on(&Bench::new(Futaba8MD06::new()), cold).unwrap().assert_clean("");
}
