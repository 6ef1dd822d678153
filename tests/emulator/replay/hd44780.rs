//! Captures of the HD44780 types.

use charvfd::Line;
use charvfd::emulator::{Bench, Capture, Report, Rule};
use charvfd::model::{FutabaM202MD15, MatrixOrbitalAV204, NoritakeCU16025, Samsung20T202};

use super::{MS, Outcome, US, Waveform, play, play_on, timing};

const DATA: [&str; 8] = ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"];
const SERIAL: [&str; 3] = ["SEL", "SCLK", "SDATA"];

fn bus(control: &[&'static str], data: &[&'static str]) -> Waveform {
    let names = control.iter().chain(data);
    let mut wave = Waveform::new(&Vec::from_iter(names.map(|&it| (it, SERIAL.contains(&it)))));
    wave.wait(10 * US);
    wave
}

fn four_lines() -> Waveform {
    bus(&["RS", "RW", "E"], &DATA[4..])
}

impl Waveform {
    /// Takes 4 us.
    fn strobe_e(&mut self, is_data: bool, byte: u8) -> &mut Self {
        for (bit, name) in DATA.into_iter().enumerate() {
            self.set(name, byte >> bit & 1 == 1);
        }
        self.set("RS", is_data).wait(US).set("E", true).wait(2 * US).set("E", false).wait(US)
    }

    fn lone_nibbles(&mut self, nibbles: &[u8]) -> &mut Self {
        nibbles.iter().fold(self, |wave, nibble| wave.strobe_e(false, nibble << 4).wait(5 * MS))
    }

    fn in_halves(&mut self, is_data: bool, bytes: &[u8], pause: u64) -> &mut Self {
        bytes.iter().fold(self, |wave, byte| {
            wave.strobe_e(is_data, byte & 0xF0).strobe_e(is_data, byte << 4).wait(pause)
        })
    }

    fn serial_strobe(&mut self, bits: u32, clocks: u32) -> &mut Self {
        self.set("SEL", false).wait(US);
        for bit in (0..clocks).rev() {
            self.set("SCLK", false).set("SDATA", bits >> bit & 1 == 1).wait(US);
            self.set("SCLK", true).wait(US);
        }
        self.set("SEL", true).wait(US)
    }
}

fn futaba(file: &str) -> Outcome {
    play(FutabaM202MD15::new(), file)
}

#[test]
fn a_start_up_is_followed_from_8_bit_mode() {
    for opening in [&[3, 3, 3, 2][..], &[8, 3, 3, 3, 2], &[3, 3, 2], &[3, 2], &[2]] {
        let mut wave = four_lines();
        wave.lone_nibbles(opening).in_halves(false, &[0x28, 0x0C, 0x80], 0);
        let outcome = futaba(&wave.in_halves(true, b"abc", 0).file());
        outcome.assert_clean("abc");
        assert_eq!(outcome.notes, "", "{opening:?}");
    }
}

#[test]
fn the_phase_is_found_by_rs_by_pauses_or_by_the_text() {
    let mut by_rs = four_lines();
    by_rs.in_halves(true, b"33", 0).in_halves(false, &[0x85], 0).in_halves(true, b"4", 0);
    let (mut by_pauses, mut by_text) = (four_lines(), four_lines());
    by_pauses.in_halves(true, b"2345", 10 * US);
    by_text.in_halves(true, b"Hello", 0);
    for (wave, whole, cut) in
        [(by_rs, "33   4", "3    4"), (by_pauses, "2345", "345"), (by_text, "Hello", "ello")]
    {
        let outcome = futaba(&wave.file());
        outcome.assert_clean(whole);
        assert_eq!(outcome.notes, "");

        let outcome = futaba(&wave.sampled(14 * US, 1));
        outcome.assert_clean(cut);
        assert!(outcome.notes.contains("middle of a byte"));
    }
}

#[test]
fn a_phase_without_evidence_is_called_a_guess() {
    let outcome = futaba(&four_lines().in_halves(true, b"2345", 0).file());
    outcome.assert_clean("2345");
    assert!(outcome.notes.contains("the first two are paired"));
}

#[test]
fn a_lost_nibble_is_named() {
    let mut wave = four_lines();
    wave.in_halves(false, &[0x80], 0).in_halves(true, b"a", 0).strobe_e(true, 0x80);
    assert_eq!(futaba(&wave.in_halves(false, &[0x00], 0).file()).reports(), [Report::MixedNibbles]);
}

#[test]
fn eight_captured_lines_may_carry_either_width() {
    let (mut whole, mut halves) = (bus(&["RS", "E"], &DATA), bus(&["RS", "E"], &DATA));
    whole.strobe_e(false, 0x80).strobe_e(true, b'a').strobe_e(false, 0x82).strobe_e(true, b'b');
    for (address, text) in [(0x80, b"a"), (0x82, b"b")] {
        halves.in_halves(false, &[address], 0).in_halves(true, text, 0);
    }
    futaba(&whole.file()).assert_clean("a b");
    futaba(&halves.file()).assert_clean("a b");
}

#[test]
fn undriven_lines_are_idle_and_a_read_keeps_the_phase() {
    let mut wave = four_lines();
    wave.in_halves(true, b"a", 0).set("RW", true).in_halves(false, &[0xFF], 0).set("RW", false);
    let file = wave.in_halves(true, b"b", 0).file();
    // At first nothing is driven. D7 is high only in the read, where the host lets go of it.
    let at_first = "#0 0c0 0c1 0c2 0c3 0c4 0c5 0c6";
    assert!(file.contains(at_first));
    let file = file.replace(at_first, &at_first.replace(" 0", " z")).replace("1c6", "zc6");
    futaba(&file).assert_clean("ab");
}

#[test]
fn a_byte_soon_after_a_clear_is_taken_but_told() {
    let mut wave = four_lines();
    wave.in_halves(false, &[0x01], 40 * US).in_halves(true, b"a", 0);
    let outcome = play(NoritakeCU16025::new(), &wave.file());
    assert_eq!((&*outcome.top_row, outcome.reports()), ("a", vec![]));
    assert_eq!(outcome.unsure, [timing(Rule::ExecutionTime, Line::E, 44 * US, 100 * US)]);
}

#[test]
fn a_running_module_needs_no_start_up_waits() {
    let mut wave = four_lines();
    wave.in_halves(false, &[0x28, 0x28, 0x80], 0).in_halves(true, b"a", 0);
    play(MatrixOrbitalAV204::new(), &wave.file()).assert_clean("a");
}

#[test]
fn the_serial_form_is_told_by_its_lines_under_either_name() {
    let mut wave = bus(&SERIAL, &DATA[3..]);
    let file =
        wave.serial_strobe(0xFA61, 16).serial_strobe(0xFC00, 16).serial_strobe(0xFA62, 16).file();
    futaba(&file).assert_clean("ab");
    let renamed = file.replace("SEL", "/STB").replace("SCLK", "SCK").replace("SDATA", "SI/SO");
    play(Samsung20T202::new(), &renamed).assert_clean("ab");

    let cut = futaba(&wave.sampled(20 * US, 1));
    cut.assert_clean("b");
    assert!(cut.notes.contains("middle of a /SEL frame"));
}

#[test]
fn a_capture_of_every_line_may_use_either_bus() {
    let every_line = || bus(&[&["RS", "E"], &SERIAL[..]].concat(), &DATA);
    futaba(&every_line().serial_strobe(0xFA61, 16).file()).assert_clean("a");
    futaba(&every_line().strobe_e(true, b'a').file()).assert_clean("a");
}

#[test]
fn an_analysers_spare_channels_are_not_taken_for_data_lines() {
    let file = bus(&["RS", "E"], &DATA[2..]).in_halves(true, b"Hi", 0).file();
    let file = file.replace(" RS ", " D0 ").replace(" E ", " D1 ");
    let capture =
        Capture::new(file.as_bytes()).with_channel(Line::Rs, "D0").with_channel(Line::E, "D1");
    play_on(&Bench::new(FutabaM202MD15::new()), capture).unwrap().assert_clean("Hi");
}

#[test]
fn missing_lines_are_named_for_the_likeliest_bus() {
    for (names, missing) in [
        (&["RS", "D4", "D5", "D6"][..], "for E, D7:"),
        (&["SEL", "SCLK", "D4"], "for SDATA:"),
        (&["A"], "for RS, E, D4, D5, D6, D7, nor for SEL, SCLK, SDATA:"),
    ] {
        let (bench, file) = (Bench::new(FutabaM202MD15::new()), bus(names, &[]).file());
        let error = play_on(&bench, Capture::new(file.as_bytes())).unwrap_err().to_string();
        assert!(error.contains(missing), "{error}");
    }
}
