use charvfd::Line::{Busy, D0, Sel, Wr};
use charvfd::emulator::Emulated;
use charvfd::model::{FutabaM20SD03, Iee03601, Samsung20S401, Samsung40S203};

use super::*;

pub fn ready(model: impl Emulated) -> Host {
    Host::after(500 * MS, Bench::new(model))
}

impl Host {
    pub fn put(&self, byte: u8) -> &Self {
        for (bit, line) in Line::DATA_BUS.into_iter().enumerate() {
            self.set(line, byte >> bit & 1 == 1);
        }
        self
    }

    /// Takes 50 ns, and ends on the latching edge.
    fn write_low(&self, byte: u8) -> &Self {
        self.put(byte).set(Wr, LOW).wait(50).set(Wr, HIGH)
    }

    fn write_high(&self, byte: u8) -> &Self {
        self.put(byte).set(Wr, HIGH).wait(250).set(Wr, LOW)
    }
}

/// Runs `waveform` on a module that has started up.
pub fn on<M: Emulated + Copy>(
    model: M,
    waveform: impl Fn(&Host, u32) -> &Host,
) -> impl Fn(u32) -> Host {
    move |time| {
        let host = ready(model);
        waveform(&host, time);
        host
    }
}

fn assert_fifty_nanosecond_limits(model: impl Emulated + Copy) {
    let pulse = on(model, |host, t| host.put(b'A').wait(50).set(Wr, LOW).wait(t).set(Wr, HIGH));
    assert_limit(Rule::WritePulse, Wr, 50, pulse);
    let setup = on(model, |host, t| {
        host.put(b'@').set(Wr, LOW).wait(50).set(D0, HIGH).wait(t).set(Wr, HIGH)
    });
    assert_limit(Rule::DataSetup, D0, 50, setup);
    assert_limit(
        Rule::DataHold,
        D0,
        50,
        on(model, |host, t| host.write_low(b'A').wait(t).set(D0, LOW)),
    );
    let select = on(model, |host, t| {
        host.put(b'A').set(Wr, LOW).wait(50).set(Sel, LOW).wait(t).set(Wr, HIGH)
    });
    assert_limit(Rule::SelectSetup, Sel, 50, select);
    let deselect = on(model, |host, t| host.set(Sel, LOW).write_low(b'A').wait(t).set(Sel, HIGH));
    assert_limit(Rule::SelectHold, Sel, 50, deselect);
}

#[test]
fn samsung_set_up_hold_and_pulse() {
    assert_fifty_nanosecond_limits(Samsung40S203::new());
    assert_fifty_nanosecond_limits(Samsung20S401::new());
}

#[test]
fn futaba_set_up_hold_and_pulse() {
    assert_fifty_nanosecond_limits(FutabaM20SD03::new());
}

#[test]
fn iee_hold_and_pulse() {
    let iee = Iee03601::new();
    let pulse = on(iee, |host, t| host.put(b'A').set(Wr, HIGH).wait(t).set(Wr, LOW));
    assert_limit(Rule::WritePulse, Wr, 250, pulse);
    assert_limit(
        Rule::DataHold,
        D0,
        250,
        on(iee, |host, t| host.write_high(b'A').wait(t).set(D0, LOW)),
    );

    let host = ready(iee);
    host.put(b'A').set(Wr, HIGH).wait(250).set(D0, LOW).set(Wr, LOW);
    let (required, actual) = (nanos(250), nanos(0));
    assert_eq!(
        host.0.reports(),
        [Report::Timing { rule: Rule::DataHold, line: D0, required, actual }]
    );
}

#[test]
fn the_wait_after_busy() {
    fn twice(host: &Host, between_edges: u32) -> &Host {
        host.write_low(b'A').wait(between_edges - 50).write_low(b'B')
    }
    assert_limit(
        Rule::BusyRecovery,
        Wr,
        50,
        on(Samsung40S203::new(), |host, t| twice(host, 750 * US + t)),
    );
    assert_limit(
        Rule::BusyRecovery,
        Wr,
        250,
        on(FutabaM20SD03::new(), |host, t| twice(host, 2 * MS + t)),
    );
    let iee =
        on(Iee03601::new(), |host, t| host.write_high(b'A').wait(270 * US + t).write_high(b'B'));
    assert_limit(Rule::BusyRecovery, Wr, 20 * US, iee);
}

#[test]
fn busy_rises_late_and_lasts_the_longest_execution_time() {
    let host = ready(Samsung40S203::new());
    for (byte, time) in [(b'I', 750 * US), (0x1B, 750 * US), (b'I', 1400 * US)] {
        host.write_low(byte).expect(Busy, HIGH, 50).expect(Busy, LOW, time - 50);
    }
    assert_eq!(host.0.reports(), []);

    let host = ready(Samsung20S401::new());
    for byte in [b'I', 0x0E, 0x1B, b'I'] {
        host.write_low(byte).expect(Busy, HIGH, 50).expect(Busy, LOW, 750 * US - 50);
    }
    assert_eq!(host.0.reports(), []);

    let host = ready(FutabaM20SD03::new());
    for (byte, time) in [(b'A', 2 * MS), (0x1F, 100 * MS)] {
        host.write_low(byte).expect(Busy, HIGH, 50).expect(Busy, LOW, time - 50).wait(200);
    }
    assert_eq!(host.0.reports(), []);

    let host = ready(Iee03601::new());
    for (byte, micros) in
        [(b'A', 270), (0x0A, 525), (0x15, 445), (0x0D, 275), (0x1B, 275), (0x21, 275)]
    {
        host.write_high(byte)
            .expect(Busy, HIGH, 500)
            .expect(Busy, LOW, micros * US - 500)
            .wait(20 * US);
    }
    assert_eq!(host.0.reports(), []);
}

#[test]
fn a_byte_written_before_busy_has_even_risen_is_lost() {
    let host = ready(Iee03601::new());
    assert!(!host.write_high(b'A').wait(250).is_high(Busy));
    host.write_high(b'B').wait(MS).write_high(b'C');
    assert_eq!(host.0.reports(), [Report::Overrun { byte: b'B' }]);
    assert_eq!((host.top_row(), host.0.received()), ("AC".into(), vec![b"AC".to_vec()]));
}

#[test]
fn select_is_tied_low_until_its_pin_is_taken() {
    let host = ready(Samsung40S203::new());
    assert!(host.write_low(b'A').wait(MS).is_high(Sel));
    host.write_low(b'B').wait(MS).set(Sel, LOW).write_low(b'C');
    assert_eq!((host.top_row(), host.0.reports()), ("AC".into(), vec![]));
}

#[test]
fn the_power_on_wait() {
    for (bench, write, lead) in [
        (
            (|| Bench::new(Samsung40S203::new())) as fn() -> _,
            Host::write_low as fn(&Host, u8) -> &Host,
            50,
        ),
        (|| Bench::new(Samsung20S401::new()), Host::write_low, 50),
        (|| Bench::new(FutabaM20SD03::new()), Host::write_low, 50),
        (|| Bench::new(Iee03601::new()), Host::write_high, 0),
    ] {
        assert_start_up(500 * MS, |time| {
            let host = Host::after(time - lead, bench());
            write(&host, b'A');
            host
        });
    }
}

#[test]
fn a_power_cycle_drops_busy_and_starts_the_wait_again() {
    assert_start_up(500 * MS, |time| {
        let host = ready(Iee03601::new());
        host.write_high(b'A').wait(US).0.power_cycle();
        assert_eq!((host.is_high(Busy), host.top_row()), (false, String::new()));
        host.0.record();
        host.wait(time).write_high(b'B');
        host
    });
}
