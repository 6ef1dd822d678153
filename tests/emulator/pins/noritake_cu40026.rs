//! Sections 8 and 9 of the CU40026-TW200A's sheet.

use charvfd::Line::{Busy, D0, Sel, Wr};
use charvfd::model::NoritakeCU40026;
use charvfd::{Parity, UartSettings};

use super::parallel::{on, ready};
use super::*;

const NORITAKE: NoritakeCU40026 = NoritakeCU40026::new();
const FACTORY: UartSettings = UartSettings::new(19_200, Parity::Even);
/// 10.5 bits at 19200 baud.
const TO_THE_STOP_BIT: u32 = 546_875;

fn write(host: &Host, byte: u8) -> &Host {
    host.put(byte).set(Wr, LOW).wait(160).set(Wr, HIGH)
}

#[test]
fn set_up_hold_and_pulse() {
    let pulse = on(NORITAKE, |host, t| host.put(b'A').set(Wr, LOW).wait(t).set(Wr, HIGH));
    assert_limit(Rule::WritePulse, Wr, 160, pulse);
    let setup = on(NORITAKE, |host, t| {
        host.put(b'@').set(Wr, LOW).wait(160).set(D0, HIGH).wait(t).set(Wr, HIGH)
    });
    assert_limit(Rule::DataSetup, D0, 100, setup);
    let hold = on(NORITAKE, |host, t| write(host, b'A').wait(t).set(D0, LOW));
    assert_limit(Rule::DataHold, D0, 10, hold);
}

#[test]
fn select_must_span_the_pulse_and_no_more() {
    let select = on(NORITAKE, |host, t| {
        host.put(b'A').set(Wr, LOW).wait(400 - t).set(Sel, LOW).wait(t).set(Wr, HIGH).set(Sel, HIGH)
    });
    assert_limit(Rule::SelectSetup, Sel, 400, select);
}

#[test]
fn the_wait_after_busy_runs_to_the_fall_of_select_or_else_of_wr() {
    let twice = on(NORITAKE, |host, t| write(write(host, b'A').wait(200 + 200 * US + t), b'B'));
    assert_limit(Rule::BusyRecovery, Wr, 2 * US, twice);
    let selected = on(NORITAKE, |host, t| {
        write(host.set(Sel, LOW), b'A').set(Sel, HIGH).wait(200 + 200 * US + t);
        write(host.set(Sel, LOW).wait(5 * US), b'B')
    });
    assert_limit(Rule::BusyRecovery, Sel, 2 * US, selected);
}

#[test]
fn busy_lasts_as_the_table_says_and_fifteen_times_that_when_flickerless() {
    for (before, byte, micros) in [
        (&b""[..], b'A', 200),
        (b"\x1bH\x4f", b'A', 200),
        (b"\x1bH\x4f", 0x0A, 200),
        (b"\x12\x1bH\x4e", b'A', 200),
        (b"\x12\x1bH\x4f", b'A', 1000),
        (b"\x12\x1bH\x4f", 0x09, 1000),
        (b"\x12\x1bH\x4f", 0x08, 200),
        (b"\x12\x1bH\x27", 0x0A, 200),
        (b"\x12\x1bH\x28", 0x0A, 1000),
        (b"\x13\x1bH\x27", b'A', 200),
        (b"\x13\x1bH\x27A", b'B', 300),
        (b"\x13\x1bH\x27A", 0x09, 300),
        (b"", 0x0E, 900),
        (b"", 0x0F, 300),
        (b"", 0x1A, 200),
        (b"", 0x1B, 200),
        (b"\x1b", b'C', 200),
        (b"\x1b", b'I', 1400),
        (b"\x1bH", 0x0E, 200),
        (b"\x1bC\x0e\0\0\0\0\0", 0x0E, 200),
    ] {
        for (mode, factor) in [(&b""[..], 1), (b"\x1bS", 15)] {
            let host = ready(NORITAKE);
            host.0.feed(&[mode, before].concat());
            write(&host, byte).expect(Busy, HIGH, 200).expect(Busy, LOW, factor * micros * US);
            assert_eq!(host.0.reports(), []);
        }
    }
}

#[test]
fn a_serial_byte_raises_busy_after_the_middle_of_its_stop_bit() {
    for (mode, delay, work) in [(&b""[..], 10 * US, 200 * US), (b"\x1bS", 800 * US, 3 * MS)] {
        let host = ready(NORITAKE);
        host.0.feed(mode);
        host.send(FACTORY, b'A').wait(TO_THE_STOP_BIT);
        host.expect(Busy, HIGH, delay).expect(Busy, LOW, work);
        assert_eq!((host.top_row(), host.0.reports()), ("A".into(), vec![]));
    }
}

#[test]
fn a_serial_byte_may_start_during_the_work_but_not_end() {
    let overrun = vec![Report::Overrun { byte: b'B' }];
    for (before, first, gap, row, reports) in [
        (&b""[..], b'A', 0, "AB", vec![]),
        (b"", 0x0E, 910 * US, "B", vec![]),
        (b"", 0x0E, 910 * US - 1, "", overrun.clone()),
        (b"\x1bS", b'A', 0, "A", overrun),
    ] {
        let host = ready(NORITAKE);
        host.0.feed(before);
        host.send(FACTORY, first).wait(gap).send(FACTORY, b'B').wait(5 * MS);
        assert_eq!((host.top_row(), host.0.reports()), (row.into(), reports));
    }
}

#[test]
fn the_power_on_wait() {
    assert_start_up(500 * MS, |time| {
        let host = Host::after(time - 160, Bench::new(NORITAKE));
        write(&host, b'A');
        host
    });
}
