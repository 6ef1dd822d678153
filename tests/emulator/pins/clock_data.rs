use charvfd::IoMode;
use charvfd::Line::{Clk, Data, Reset};
use charvfd::emulator::{Emulator, Unknowns};
use charvfd::model::Samsung20T201;

use super::*;

fn ready() -> Host {
    Host::after(2 * MS, Bench::new(Samsung20T201::new()))
}

fn in_mode_2(unknowns: Unknowns) -> Host {
    let mut module = Emulator::new(Samsung20T201::new()).with_unknowns(unknowns);
    module.feed(&[0x05, 0x02]);
    Host::after(2 * MS, Bench::with_emulator(module))
}

fn on(start: fn() -> Host, waveform: impl Fn(&Host, u32) -> &Host) -> impl Fn(u32) -> Host {
    move |time| {
        let host = start();
        waveform(&host, time);
        host
    }
}

fn mode_2() -> Host {
    in_mode_2(Unknowns::Likely)
}

impl Host {
    fn clock(&self, low: u32) -> &Self {
        self.set(Clk, LOW).wait(low).set(Clk, HIGH)
    }

    /// Starts 3 us before the first fall of CLK, and ends 15 us after the last with DATA let go.
    fn bits(&self, byte: u8) -> &Self {
        for bit in (0..8).rev() {
            self.set(Data, byte >> bit & 1 == 1).wait(3 * US).clock(2 * US);
            self.wait(if bit == 0 { 13 * US } else { 35 * US });
        }
        self.set(Data, HIGH)
    }

    fn plain(&self, bytes: &[u8]) -> &Self {
        bytes.iter().fold(self, |host, &byte| host.bits(byte).wait(42 * US))
    }

    /// Ends as the slowest module lets DATA go.
    fn handshake(&self) -> &Self {
        self.clock(27 * US).wait(6 * US)
    }

    fn with_handshakes(&self, byte: u8) -> &Self {
        self.handshake().wait(7 * US).bits(byte).wait(25 * US).handshake()
    }
}

#[test]
fn mode_1_takes_a_byte_every_340_microseconds() {
    let host = ready();
    host.plain(b"Hi");
    assert_eq!((host.top_row(), host.0.reports()), ("Hi".into(), vec![]));
    assert_eq!(host.0.now(), nanos(2 * MS + 680 * US));
}

#[test]
fn limits_within_a_byte() {
    let setup = on(ready, |host, t| host.set(Data, LOW).wait(t).clock(2 * US));
    assert_limit(Rule::DataSetup, Data, 3 * US, setup);
    assert_limit(Rule::DataHold, Data, 15 * US, on(ready, |host, t| host.clock(t).set(Data, LOW)));
    assert_limit(Rule::ClockLow, Clk, 2 * US, on(ready, |host, t| host.clock(t)));
    let high = on(ready, |host, t| host.clock(40 * US).wait(t).clock(2 * US));
    assert_limit(Rule::ClockHigh, Clk, 2 * US, high);
    let period = on(ready, |host, t| host.clock(2 * US).wait(t - 2 * US).clock(2 * US));
    assert_limit(Rule::ClockPeriod, Clk, 40 * US, period);
}

#[test]
fn limits_between_bytes() {
    let spacing = on(ready, |host, t| host.bits(b'A').wait(t - 18 * US).bits(b'B'));
    assert_limit(Rule::ByteGap, Clk, 60 * US, spacing);
    let gap = on(ready, |host, t| {
        (0..8).fold(host, |host, _| host.wait(2 * US).clock(50 * US)).wait(t).clock(2 * US)
    });
    assert_limit(Rule::ByteGap, Clk, 20 * US, gap);
    let mode = on(ready, |host, t| host.plain(&[0x05]).bits(0x02).wait(t - 15 * US).handshake());
    assert_limit(Rule::IoModeChange, Clk, MS, mode);
}

#[test]
fn the_module_answers_handshakes_at_either_end_of_its_range() {
    for (unknowns, answer, release) in [(Unknowns::Likely, 25, 6), (Unknowns::Contrary, 15, 2)] {
        let host = in_mode_2(unknowns);
        host.set(Clk, LOW).expect(Data, LOW, answer * US).wait(MS);
        host.set(Clk, HIGH).expect(Data, HIGH, release * US).wait(7 * US).bits(b'A').wait(25 * US);
        host.set(Clk, LOW).expect(Data, LOW, answer * US).wait(2 * US);
        host.set(Clk, HIGH).expect(Data, HIGH, release * US);
        assert_eq!((host.top_row(), host.0.reports()), ("A".into(), vec![]));
    }
}

#[test]
fn handshake_limits() {
    assert_limit(Rule::HandshakeHold, Clk, 2 * US, on(mode_2, |host, t| host.clock(25 * US + t)));
    let gap = on(mode_2, |host, t| host.handshake().wait(t).clock(2 * US));
    assert_limit(Rule::HandshakeGap, Clk, 10 * US, gap);
    let closing = on(mode_2, |host, t| {
        host.handshake().wait(7 * US).bits(b'A').wait(t - 15 * US).handshake()
    });
    assert_limit(Rule::ClockPeriod, Clk, 40 * US, closing);
    let next = on(mode_2, |host, t| host.with_handshakes(b'A').wait(t).handshake());
    assert_limit(Rule::ByteGap, Clk, 20 * US, next);
}

#[test]
fn the_clock_must_wait_for_the_answer() {
    let (required, actual) = (nanos(25 * US), nanos(24 * US));
    let report = Report::Timing { rule: Rule::HandshakeAnswer, line: Clk, required, actual };
    assert_eq!(mode_2().clock(24 * US).0.reports(), [report]);
}

#[test]
fn a_host_may_hold_data_low_through_a_handshake() {
    let host = mode_2();
    host.set(Data, LOW).with_handshakes(b'A').wait(20 * US).with_handshakes(b'B');
    assert_eq!((host.top_row(), host.0.reports()), ("AB".into(), vec![]));
}

#[test]
fn the_byte_that_changes_the_mode_ends_in_the_old_one() {
    let host = ready();
    host.plain(&[0x05, 0x02]).wait(MS).with_handshakes(0x05).wait(20 * US).with_handshakes(0x01);
    host.wait(MS).plain(b"A");
    assert_eq!((host.0.received(), host.0.reports()), (vec![vec![5, 2, 5, 1, b'A']], vec![]));
}

#[test]
fn a_stray_edge_slips_every_byte_until_reset() {
    let host = ready();
    host.clock(2 * US).wait(40 * US).plain(&[0x42, 0x44]);
    host.set(Reset, HIGH).wait(30 * US).set(Reset, LOW).wait(2 * MS).plain(&[0x42]);
    assert_eq!((host.0.received(), host.top_row()), (vec![vec![0xA1, 0x22, 0x42]], "B".into()));
}

#[test]
fn reset_lets_data_go_and_returns_to_mode_1() {
    let host = mode_2();
    assert!(host.set(Clk, LOW).expect(Data, LOW, 25 * US).set(Reset, HIGH).is_high(Data));
    assert_eq!(host.0.emulator().modes().io_mode, IoMode::OneWay);
    let pulse = on(ready, |host, t| host.set(Reset, HIGH).wait(t).set(Reset, LOW));
    assert_limit(Rule::ResetPulse, Reset, 30 * US, pulse);
}

#[test]
fn the_waits_after_power_on_and_reset() {
    fn eight_ones(host: &Host) -> &Host {
        (0..8).fold(host, |host, _| host.clock(2 * US).wait(38 * US))
    }
    let fresh = || Host::after(0, Bench::new(Samsung20T201::new()));
    assert_start_up(2 * MS, on(fresh, |host, t| eight_ones(host.wait(t))));
    let reset =
        on(ready, |host, t| eight_ones(host.set(Reset, HIGH).wait(MS).set(Reset, LOW).wait(t)));
    assert_start_up(2 * MS, reset);
    let held = Report::NotReady { required: nanos(2 * MS), actual: nanos(0) };
    assert_eq!(ready().set(Reset, HIGH).wait(5 * MS).clock(2 * US).0.reports(), [held]);
}

impl Host {
    /// Makes the pins outputs, which start low, and then raises them.
    fn set_pins_up(&self) -> &Self {
        self.set(Data, LOW)
            .wait(250)
            .set(Clk, LOW)
            .wait(500)
            .set(Clk, HIGH)
            .wait(250)
            .set(Data, HIGH)
    }

    fn reset(&self) -> &Self {
        self.set(Reset, HIGH).wait(MS).set(Reset, LOW).wait(4 * MS)
    }
}

#[test]
fn reset_withdraws_the_reports_about_setting_the_pins_up() {
    for (since_power_on, reports) in [(0, 1), (500 * MS, 3)] {
        let host = Host::after(since_power_on, Bench::new(Samsung20T201::new()));
        assert_eq!(host.set_pins_up().0.reports().len(), reports);
        host.reset().plain(b"A");
        assert_eq!((host.top_row(), host.0.reports()), ("A".into(), vec![]));
    }
}

#[test]
fn reset_withdraws_no_other_report() {
    let undefined = Report::UndefinedByte { byte: 0x0D };
    assert_eq!(ready().plain(&[0x0D]).set_pins_up().reset().0.reports(), [undefined]);

    let short = |rule, line, required| Report::Timing {
        rule,
        line,
        required: nanos(required),
        actual: nanos(US),
    };
    let two_pulses = ready();
    two_pulses.clock(US).wait(40 * US).clock(2 * US).reset();
    assert_eq!(two_pulses.0.reports(), [short(Rule::ClockLow, Clk, 2 * US)]);

    let two_resets = ready();
    two_resets.set_pins_up().set(Reset, HIGH).wait(US).set(Reset, LOW).reset();
    assert_eq!(two_resets.0.reports(), [short(Rule::ResetPulse, Reset, 30 * US)]);
}

#[test]
fn a_clock_that_is_low_through_reset_is_reported_and_likely_counts_as_a_bit() {
    for (unknowns, byte) in [(Unknowns::Likely, 0x21), (Unknowns::Contrary, 0x42)] {
        let module = Emulator::new(Samsung20T201::new()).with_unknowns(unknowns);
        let host = Host::after(2 * MS, Bench::with_emulator(module));
        host.set(Clk, LOW).wait(3 * US).set(Data, LOW).reset();
        assert_eq!(host.0.reports(), [Report::ClockLowAtReset]);
        host.set(Clk, HIGH).wait(40 * US).bits(0x42);
        assert_eq!(host.0.received(), [[byte]]);
    }
    assert!(Report::ClockLowAtReset.to_string().starts_with("CLK was low at the end of RESET"));
}

#[test]
fn a_clock_that_rises_before_the_module_has_started_is_no_bit() {
    let host = ready();
    host.set(Clk, LOW).set(Reset, HIGH).wait(MS).set(Reset, LOW).wait(MS).set(Clk, HIGH);
    host.wait(MS).plain(b"A");
    assert_eq!((host.top_row(), host.0.reports()), ("A".into(), vec![Report::ClockLowAtReset]));
}
