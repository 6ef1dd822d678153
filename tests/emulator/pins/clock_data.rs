use charvfd::IoMode;
use charvfd::Line::{Clk, Data, Reset};
use charvfd::emulator::{Emulated, Emulator, Unknowns};
use charvfd::model::{FutabaUS162, Samsung20T201};

use super::*;

on_family!(samsung_20t201: Samsung20T201, futaba_us162: FutabaUS162 => [
    mode_1_takes_a_byte_every_340_microseconds,
    limits_within_a_byte,
    limits_between_bytes,
    the_mode_that_is_already_set_needs_a_wait_only_if_contrary,
    the_module_answers_handshakes_at_either_end_of_its_range,
    handshake_limits,
    the_clock_must_wait_for_the_answer,
    a_host_may_hold_data_low_through_a_handshake,
    the_byte_that_changes_the_mode_ends_in_the_old_one,
    a_stray_edge_slips_every_byte_until_reset,
    reset_lets_data_go_and_returns_to_mode_1,
    the_waits_after_power_on_and_reset,
    reset_withdraws_the_reports_about_setting_the_pins_up,
    reset_withdraws_no_other_report,
    a_clock_that_is_low_through_reset_is_reported_and_likely_counts_as_a_bit,
    a_clock_that_rises_before_the_module_has_started_is_no_bit,
]);

fn ready<M: Emulated + Default>() -> Host {
    Host::after(2 * MS, Bench::new(M::default()))
}

fn in_mode_2<M: Emulated + Default>(unknowns: Unknowns) -> Host {
    let mut module = Emulator::new(M::default()).with_unknowns(unknowns);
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

fn mode_2<M: Emulated + Default>() -> Host {
    in_mode_2::<M>(Unknowns::Likely)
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

fn mode_1_takes_a_byte_every_340_microseconds<M: Emulated + Default>() {
    let host = ready::<M>();
    host.plain(b"Hi");
    assert_eq!((host.top_row(), host.0.reports()), ("Hi".into(), vec![]));
    assert_eq!(host.0.now(), nanos(2 * MS + 680 * US));
}

fn limits_within_a_byte<M: Emulated + Default>() {
    let setup = on(ready::<M>, |host, t| host.set(Data, LOW).wait(t).clock(2 * US));
    assert_limit(Rule::DataSetup, Data, 3 * US, setup);
    assert_limit(
        Rule::DataHold,
        Data,
        15 * US,
        on(ready::<M>, |host, t| host.clock(t).set(Data, LOW)),
    );
    assert_limit(Rule::ClockLow, Clk, 2 * US, on(ready::<M>, |host, t| host.clock(t)));
    let high = on(ready::<M>, |host, t| host.clock(40 * US).wait(t).clock(2 * US));
    assert_limit(Rule::ClockHigh, Clk, 2 * US, high);
    let period = on(ready::<M>, |host, t| host.clock(2 * US).wait(t - 2 * US).clock(2 * US));
    assert_limit(Rule::ClockPeriod, Clk, 40 * US, period);
}

fn limits_between_bytes<M: Emulated + Default>() {
    let gap = on(ready::<M>, |host, t| {
        (0..8).fold(host, |host, _| host.wait(2 * US).clock(50 * US)).wait(t).clock(2 * US)
    });
    assert_limit(Rule::ByteGap, Clk, 20 * US, gap);
    let mode =
        on(ready::<M>, |host, t| host.plain(&[0x05]).bits(0x02).wait(t - 15 * US).handshake());
    assert_limit(Rule::IoModeChange, Clk, MS, mode);
}

fn the_mode_that_is_already_set_needs_a_wait_only_if_contrary<M: Emulated + Default>() {
    let waveform = |unknowns, time| {
        let module = Emulator::new(M::default()).with_unknowns(unknowns);
        let host = Host::after(2 * MS, Bench::with_emulator(module));
        host.plain(&[0x05]).bits(0x01).wait(time - 18 * US).bits(b'A');
        host
    };
    assert_eq!(waveform(Unknowns::Likely, 60 * US).0.reports(), []);
    assert_limit(Rule::IoModeChange, Clk, MS, |time| waveform(Unknowns::Contrary, time));
}

fn the_module_answers_handshakes_at_either_end_of_its_range<M: Emulated + Default>() {
    for (unknowns, answer, release) in [(Unknowns::Likely, 25, 6), (Unknowns::Contrary, 15, 2)] {
        let host = in_mode_2::<M>(unknowns);
        host.set(Clk, LOW).expect(Data, LOW, answer * US).wait(MS);
        host.set(Clk, HIGH).expect(Data, HIGH, release * US).wait(7 * US).bits(b'A').wait(25 * US);
        host.set(Clk, LOW).expect(Data, LOW, answer * US).wait(2 * US);
        host.set(Clk, HIGH).expect(Data, HIGH, release * US);
        assert_eq!((host.top_row(), host.0.reports()), ("A".into(), vec![]));
    }
}

fn handshake_limits<M: Emulated + Default>() {
    assert_limit(
        Rule::HandshakeHold,
        Clk,
        2 * US,
        on(mode_2::<M>, |host, t| host.clock(25 * US + t)),
    );
    let gap = on(mode_2::<M>, |host, t| host.handshake().wait(t).clock(2 * US));
    assert_limit(Rule::HandshakeGap, Clk, 10 * US, gap);
    let closing = on(mode_2::<M>, |host, t| {
        host.handshake().wait(7 * US).bits(b'A').wait(t - 15 * US).handshake()
    });
    assert_limit(Rule::ClockPeriod, Clk, 40 * US, closing);
    let next = on(mode_2::<M>, |host, t| host.with_handshakes(b'A').wait(t).handshake());
    assert_limit(Rule::ByteGap, Clk, 20 * US, next);
}

fn the_clock_must_wait_for_the_answer<M: Emulated + Default>() {
    let (required, actual) = (nanos(25 * US), nanos(24 * US));
    let report = Report::Timing { rule: Rule::HandshakeAnswer, line: Clk, required, actual };
    assert_eq!(mode_2::<M>().clock(24 * US).0.reports(), [report]);
}

fn a_host_may_hold_data_low_through_a_handshake<M: Emulated + Default>() {
    let host = mode_2::<M>();
    host.set(Data, LOW).with_handshakes(b'A').wait(20 * US).with_handshakes(b'B');
    assert_eq!((host.top_row(), host.0.reports()), ("AB".into(), vec![]));
}

fn the_byte_that_changes_the_mode_ends_in_the_old_one<M: Emulated + Default>() {
    let host = ready::<M>();
    host.plain(&[0x05, 0x02]).wait(MS).with_handshakes(0x05).wait(20 * US).with_handshakes(0x01);
    host.wait(MS).plain(b"A");
    assert_eq!((host.0.received(), host.0.reports()), (vec![vec![5, 2, 5, 1, b'A']], vec![]));
}

fn a_stray_edge_slips_every_byte_until_reset<M: Emulated + Default>() {
    let host = ready::<M>();
    host.clock(2 * US).wait(40 * US).plain(&[0x42, 0x44]);
    host.set(Reset, HIGH).wait(30 * US).set(Reset, LOW).wait(2 * MS).plain(&[0x42]);
    assert_eq!((host.0.received(), host.top_row()), (vec![vec![0xA1, 0x22, 0x42]], "B".into()));
}

fn reset_lets_data_go_and_returns_to_mode_1<M: Emulated + Default>() {
    let host = mode_2::<M>();
    assert!(host.set(Clk, LOW).expect(Data, LOW, 25 * US).set(Reset, HIGH).is_high(Data));
    assert_eq!(host.0.emulator().modes().io_mode, IoMode::OneWay);
    let pulse = on(ready::<M>, |host, t| host.set(Reset, HIGH).wait(t).set(Reset, LOW));
    assert_limit(Rule::ResetPulse, Reset, 30 * US, pulse);
}

fn the_waits_after_power_on_and_reset<M: Emulated + Default>() {
    fn eight_ones(host: &Host) -> &Host {
        (0..8).fold(host, |host, _| host.clock(2 * US).wait(38 * US))
    }
    let fresh = || Host::after(0, Bench::new(M::default()));
    assert_start_up(2 * MS, on(fresh, |host, t| eight_ones(host.wait(t))));
    let reset = on(ready::<M>, |host, t| {
        eight_ones(host.set(Reset, HIGH).wait(MS).set(Reset, LOW).wait(t))
    });
    assert_start_up(2 * MS, reset);
    let held = Report::NotReady { required: nanos(2 * MS), actual: nanos(0) };
    assert_eq!(ready::<M>().set(Reset, HIGH).wait(5 * MS).clock(2 * US).0.reports(), [held]);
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

fn reset_withdraws_the_reports_about_setting_the_pins_up<M: Emulated + Default>() {
    for (since_power_on, reports) in [(0, 1), (500 * MS, 3)] {
        let host = Host::after(since_power_on, Bench::new(M::default()));
        assert_eq!(host.set_pins_up().0.reports().len(), reports);
        host.reset().plain(b"A");
        assert_eq!((host.top_row(), host.0.reports()), ("A".into(), vec![]));
    }
}

fn reset_withdraws_no_other_report<M: Emulated + Default>() {
    let undefined = Report::UndefinedByte { byte: 0x0D };
    assert_eq!(ready::<M>().plain(&[0x0D]).set_pins_up().reset().0.reports(), [undefined]);

    let short = |rule, line, required| Report::Timing {
        rule,
        line,
        required: nanos(required),
        actual: nanos(US),
    };
    let two_pulses = ready::<M>();
    two_pulses.clock(US).wait(40 * US).clock(2 * US).reset();
    assert_eq!(two_pulses.0.reports(), [short(Rule::ClockLow, Clk, 2 * US)]);

    let two_resets = ready::<M>();
    two_resets.set_pins_up().set(Reset, HIGH).wait(US).set(Reset, LOW).reset();
    assert_eq!(two_resets.0.reports(), [short(Rule::ResetPulse, Reset, 30 * US)]);
}

fn a_clock_that_is_low_through_reset_is_reported_and_likely_counts_as_a_bit<
    M: Emulated + Default,
>() {
    for (unknowns, byte) in [(Unknowns::Likely, 0x21), (Unknowns::Contrary, 0x42)] {
        let module = Emulator::new(M::default()).with_unknowns(unknowns);
        let host = Host::after(2 * MS, Bench::with_emulator(module));
        host.set(Clk, LOW).wait(3 * US).set(Data, LOW).reset();
        assert_eq!(host.0.reports(), [Report::ClockLowAtReset]);
        host.set(Clk, HIGH).wait(40 * US).bits(0x42);
        assert_eq!(host.0.received(), [[byte]]);
    }
    assert!(Report::ClockLowAtReset.to_string().starts_with("CLK was low at the end of RESET"));
}

fn a_clock_that_rises_before_the_module_has_started_is_no_bit<M: Emulated + Default>() {
    let host = ready::<M>();
    host.set(Clk, LOW).set(Reset, HIGH).wait(MS).set(Reset, LOW).wait(MS).set(Clk, HIGH);
    host.wait(MS).plain(b"A");
    assert_eq!((host.top_row(), host.0.reports()), ("A".into(), vec![Report::ClockLowAtReset]));
}

#[test]
fn only_the_20t201_needs_more_than_a_clock_period_between_bytes() {
    fn two_bytes(host: &Host, spacing: u32) -> &Host {
        host.bits(b'A').wait(spacing - 18 * US).bits(b'B')
    }
    assert_limit(Rule::ByteGap, Clk, 60 * US, on(ready::<Samsung20T201>, two_bytes));
    assert_limit(Rule::ClockPeriod, Clk, 40 * US, on(ready::<FutabaUS162>, two_bytes));
}
