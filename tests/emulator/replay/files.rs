//! The forms that a VCD file can take, and broken ones.

use std::io::{self, BufReader, Read};

use charvfd::emulator::{Bench, Capture, CaptureError, Finding, Rule, Vcd};
use charvfd::model::{FutabaM20SD03, Samsung16L102};
use charvfd::{AnyModel, Line};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{play, play_on, timing};

const HEADER: &str = "$timescale 1 us $end\n$var wire 1 ! RXD $end\n$enddefinitions $end\n";
/// 41h at 9600 baud, in microseconds.
const LETTER_A: [(u64, u8); 7] =
    [(0, 1), (2000, 0), (2100, 1), (2210, 0), (2730, 1), (2830, 0), (2940, 1)];

fn letter(ticks: impl Fn(u64) -> u64) -> String {
    LETTER_A.map(|(micros, level)| format!("#{}\n{level}!\n", ticks(micros))).concat()
}

fn error_in(file: &str) -> String {
    let outcome = play_on(&Bench::new(FutabaM20SD03::new()), Capture::new(file.as_bytes()));
    outcome.unwrap_err().to_string()
}

#[test]
fn any_timescale_and_any_start_will_do() {
    for (timescale, ticks_in_10_us) in
        [("10us", 1), ("\n\t100 ns\n", 100), ("1NS", 10_000), ("100 fs", 100_000_000)]
    {
        for start in [0, 3_600_000_000] {
            let changes = letter(|micros| (start + micros) / 10 * ticks_in_10_us);
            let file = HEADER.replace("1 us", timescale) + &changes;
            play(FutabaM20SD03::new(), &file).assert_clean("A");
        }
    }
}

#[test]
fn what_real_tools_add_is_passed_over() {
    let plain = HEADER.to_owned() + &letter(|micros| micros);
    for file in [
        format!("META samplerate: 1000000\n$date today $end {plain}"),
        format!("\u{FEFF}$attrbegin misc 07 $end {plain}"),
        plain.replace('\n', "\r\n"),
        plain.replace('\n', " ").trim_end().into(),
        plain.replace("#2210", "A0: -10.0000 V DC\nr1.5 % $comment a: 1.5 $end\n#2210"),
        plain.replace("1!", "z!"),
        plain.replace("0!", "b0 ! x!"),
    ] {
        play(FutabaM20SD03::new(), &file).assert_clean("A");
    }
}

#[test]
fn a_broken_file_is_refused_with_its_line() {
    for (file, message) in [
        ("", "line 1: the file ends before $enddefinitions"),
        ("Time,D0\n0,1\n", "line 1: \"Time,D0\" is no VCD declaration, such as $var"),
        ("\n$timescale 1 day $end", "line 2: $timescale has \"1 day\", not a time such as 10 ns"),
        ("$var wire 1 ! RXD\n$var wire 1 % WR $end", "line 2: $var has"),
        ("$var wire 1 ! $end", "line 1: $var has \"wire 1 !\", not a kind, a width, a code"),
        ("$var wire 1 ! RXD $end\n$enddefinitions $end", "line 2: the header has no $timescale"),
        (&format!("{HEADER}#5 1!\n#4 0!\n"), "line 5: time goes backwards, from #5 to #4"),
        (&format!("{HEADER}#5 1!\n\nwhat\n"), "line 6: this is not VCD"),
        (&format!("{HEADER}#5\nb01"), "line 5: the file is cut off"),
        (&format!("{HEADER}#{}\n", u64::MAX), "line 4: #18446744073709551615 is over 500 years"),
    ] {
        let error = error_in(file);
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn what_came_before_a_failed_read_is_told_first() {
    struct Unplugged;
    impl Read for Unplugged {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::BrokenPipe.into())
        }
    }
    let file = HEADER.to_owned() + &letter(|micros| micros);
    let capture = Capture::new(BufReader::new(file.as_bytes().chain(Unplugged)));
    let items: Vec<_> = Bench::new(FutabaM20SD03::new()).replay(capture).unwrap().collect();
    assert!(matches!(items[..], [Ok((_, Finding::Command(_))), Err(CaptureError::Io(_))]));
}

#[test]
fn a_benchs_own_trace_keeps_the_order_of_edges_at_one_time() {
    let bench = Bench::new(Samsung16L102::new());
    let trace = Vcd::new(&bench, Vec::new()).unwrap();
    for (line, is_high, wait) in [
        (Line::Sel, false, 1),
        (Line::Sclk, false, 1),
        (Line::Sclk, true, 1),
        (Line::Sdata, false, 0),
    ] {
        bench.delay().delay_us(wait);
        bench.pin(line).set_state(is_high.into()).unwrap();
    }
    let file = String::from_utf8(trace.finish().unwrap()).unwrap();
    let reports = play(Samsung16L102::new(), &file).reports();
    assert_eq!(reports, [timing(Rule::DataHold, Line::Sdata, 0, 300)]);
}

proptest! {
    #![proptest_config(Config {
        cases: crate::sweep::cases(256),
        rng_seed: RngSeed::Fixed(0x5EED),
        failure_persistence: None,
        ..Config::default()
    })]

    /// `play_on` asserts the order, and that the bench has the same faults.
    #[test]
    fn any_edges_give_findings_in_order_of_time(
        changes in prop::collection::vec(
            (0..24_u32, 0..3_u64, "[01xz]", "[wwrrbcccddsnRNeeeaW]"),
            0..400,
        ),
    ) {
        let mut file = String::from("$timescale 1 ns $end $var wire 8 v D $end ");
        let names = "wWR rRXD bBUSY cCLK cSCLK dDATA dSDATA sSEL RRESET NRST eE aRS WRW";
        for (code, name) in names.split(' ').map(|it| it.split_at(1)) {
            file += &format!("$var wire 1 {code} {name} $end ");
        }
        file += "$enddefinitions $end";
        let mut time = 0;
        for (scale, steps, value, code) in changes {
            time += steps << scale;
            file += &format!("\n#{time} {value}{code} b{:b} v", time as u8);
        }
        for model in AnyModel::ALL {
            let bench = Bench::with_emulator(model.emulator());
            play_on(&bench, Capture::new(file.as_bytes())).unwrap();
        }
    }
}
