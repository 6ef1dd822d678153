//! Captures of RXD.

use charvfd::emulator::{Bench, Capture, Report, Rule};
use charvfd::model::{FutabaM20SD03, NoritakeCU40026, Samsung40S203};
use charvfd::{Line, Parity, UartSettings};

use super::{MS, US, Waveform, play, play_on, timing};

const BIT_AT_9600: u64 = 104_167;

fn idle() -> Waveform {
    let mut wave = Waveform::new(&[("RXD", true)]);
    wave.wait(5 * MS);
    wave
}

fn send(wave: &mut Waveform, text: &str, baud: u64, parity: Parity, pause: u64) {
    for byte in text.bytes() {
        let is_odd = byte.count_ones() % 2 == 1;
        let check = (parity != Parity::None).then_some(is_odd == (parity == Parity::Even));
        let data = (0..8).map(|bit| byte >> bit & 1 == 1);
        for level in [false].into_iter().chain(data).chain(check).chain([true]) {
            wave.set("RXD", level).wait(1_000_000_000 / baud);
        }
        wave.wait(pause);
    }
}

fn sent(text: &str, baud: u64, parity: Parity, pause: u64) -> Waveform {
    let mut wave = idle();
    send(&mut wave, text, baud, parity, pause);
    wave
}

#[test]
fn the_factory_settings_are_the_default() {
    let file = sent("Hello", 19_200, Parity::Even, 200 * US).sampled(0, 4 * US);
    play(Samsung40S203::new(), &file).assert_clean("Hello");
    let file = sent("Hello", 9600, Parity::None, 2 * MS).sampled(0, 10 * US);
    play(FutabaM20SD03::new(), &file).assert_clean("Hello");
}

#[test]
fn the_jumpers_say_how_rxd_is_read_and_a_host_may_be_two_percent_off() {
    for baud in [2352, 2400, 2448] {
        let file = sent("Hello", baud, Parity::Odd, 0).file();
        let jumpers = UartSettings::new(2400, Parity::Odd);
        let bench = Bench::new(Samsung40S203::new()).with_jumpers(jumpers);
        play_on(&bench, Capture::new(file.as_bytes())).unwrap().assert_clean("Hello");
    }
}

#[test]
fn wrong_settings_are_a_fault_with_a_hint_at_the_speed() {
    let garbled = Report::Garbled { expected: UartSettings::new(19_200, Parity::Even) };
    let outcome = play(Samsung40S203::new(), &sent("Hi", 19_200, Parity::Odd, MS).file());
    assert_eq!((outcome.reports(), &*outcome.top_row), (vec![garbled; 2], ""));

    let outcome = play(Samsung40S203::new(), &sent("Hello", 9600, Parity::None, MS).file());
    assert!(outcome.reports().contains(&garbled) && outcome.notes.contains("9600 baud"));
}

#[test]
fn bytes_back_to_back_may_be_too_fast_for_the_40s203() {
    let outcome = play(Samsung40S203::new(), &sent("ab", 19_200, Parity::Even, 0).file());
    assert_eq!((&*outcome.top_row, outcome.reports()), ("ab", vec![]));
    assert_eq!(outcome.unsure, [timing(Rule::ExecutionTime, Line::Rxd, 11 * 52_083, 750 * US)]);
}

#[test]
fn bytes_back_to_back_suit_the_noritake_but_for_a_clear() {
    let played = |text| play(NoritakeCU40026::new(), &sent(text, 19_200, Parity::Even, 0).file());
    played("ab").assert_clean("ab");
    let early = timing(Rule::ExecutionTime, Line::Rxd, 11 * 52_083, 910 * US);
    assert_eq!(played("\x0eb").unsure, [early]);
}

#[test]
fn busy_may_rise_before_the_stop_bit_ends_and_fall_early() {
    let mut wave = Waveform::new(&[("RXD", true), ("BUSY", false)]);
    wave.wait(5 * MS);
    for text in ["O", "k"] {
        send(&mut wave, text, 9600, Parity::None, 0);
        wave.now -= BIT_AT_9600 * 6 / 10;
        wave.set("BUSY", true).wait(100 * US).set("BUSY", false).wait(20 * US);
    }
    play(FutabaM20SD03::new(), &wave.file()).assert_clean("Ok");
}

#[test]
fn a_capture_may_begin_anywhere_in_a_byte() {
    for pause in [0, 3 * MS] {
        let wave = sent("Text goes on 12:34", 9600, Parity::None, pause);
        for start in (5 * MS..5 * MS + 10 * BIT_AT_9600).step_by(17_000) {
            let file = wave.sampled(start, US);
            let jumpers = UartSettings::new(9600, Parity::None);
            let bench = Bench::new(Samsung40S203::new()).with_jumpers(jumpers);
            play_on(&bench, Capture::new(file.as_bytes()))
                .unwrap()
                .assert_clean("ext goes on 12:34");
        }
    }
}

#[test]
fn a_glitch_is_no_byte_and_a_cut_byte_is_not_made_up() {
    let mut wave = idle();
    wave.set("RXD", false).wait(US).set("RXD", true).wait(MS);
    send(&mut wave, "A", 9600, Parity::None, 3 * MS);
    wave.set("RXD", false).wait(BIT_AT_9600).set("RXD", true).wait(BIT_AT_9600);
    let outcome = play(FutabaM20SD03::new(), &wave.file());
    outcome.assert_clean("A");
    assert!(outcome.notes.contains("ends in the middle of a byte"));
}

#[test]
fn the_power_on_wait_is_checked_only_on_request() {
    let file = sent("A", 9600, Parity::None, 0).file();
    play(FutabaM20SD03::new(), &file).assert_clean("A");
    let capture = Capture::new(file.as_bytes()).starting_at_power_on();
    let outcome = play_on(&Bench::new(FutabaM20SD03::new()), capture).unwrap();
    assert!(matches!(outcome.reports()[..], [Report::NotReady { .. }]), "{outcome:?}");
}
