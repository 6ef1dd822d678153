//! The serial bus of the HD44780 types.

use charvfd::Line::*;
use charvfd::model::{FutabaM202MD15, MatrixOrbitalAV204, NoritakeCU16025, Samsung20T202};
use embedded_hal::spi::{MODE_0, MODE_3, Mode, SpiBus};

use super::*;

const FUNCTION_SET: u32 = 0xF838;

/// The times of a strobe.
#[derive(Clone, Copy)]
struct Pace {
    select_setup: u32,
    low: u32,
    high: u32,
    data_setup: u32,
    /// What the eighth bit's time high has added.
    wait: u32,
    select_hold: u32,
    select_high: u32,
}

const SLOW: Pace = Pace {
    select_setup: US,
    low: US,
    high: US,
    data_setup: US / 10,
    wait: 0,
    select_hold: US,
    select_high: US,
};

impl Host {
    /// Sends the lowest `clocks` of `bits`.
    fn strobe_bits(&self, pace: Pace, bits: u32, clocks: u32) -> &Self {
        self.set(Sel, LOW).wait(pace.select_setup);
        for sent in 1..=clocks {
            self.set(Sclk, LOW).wait(pace.low - pace.data_setup);
            self.set(Sdata, bits >> (clocks - sent) & 1 == 1).wait(pace.data_setup);
            self.set(Sclk, HIGH).wait(if sent == clocks { pace.select_hold } else { pace.high });
            self.wait(if sent == 8 { pace.wait } else { 0 });
        }
        self.set(Sel, HIGH).wait(pace.select_high)
    }
}

fn samsung() -> Host {
    Host::after(100 * US, Bench::new(Samsung20T202::new()))
}

fn outcome(host: &Host) -> (Vec<u8>, Vec<Report>) {
    (host.0.received().concat(), host.0.reports())
}

#[test]
fn a_strobe_is_a_start_byte_and_one_more() {
    let host = samsung();
    for bits in [FUNCTION_SET, 0xF80C, 0xFA61, 0xFCFF, 0xFEFF] {
        host.strobe_bits(SLOW, bits, 16);
    }
    assert_eq!(outcome(&host), (b"\xF8\x38\xF8\x0C\xFAa\xFC\xFE".into(), vec![]));
    assert_eq!(host.top_row(), "a");
}

#[test]
fn a_strobe_of_another_length_is_told_unless_it_is_empty() {
    let told = |clocks| vec![Report::StrobeLength { clocks }];
    for (bits, clocks, expected) in [
        (0, 0, (vec![], vec![])),
        (0x00, 8, (vec![], vec![])),
        (0x100, 9, (vec![], vec![])),
        (0xF8, 8, (vec![], told(8))),
        (FUNCTION_SET >> 1, 15, (vec![], told(15))),
        (FUNCTION_SET << 1, 17, (vec![0xF8, 0x38], told(17))),
        (FUNCTION_SET << 16 | 0xF80C, 32, (vec![0xF8, 0x38], told(32))),
    ] {
        assert_eq!(outcome(samsung().strobe_bits(SLOW, bits, clocks)), expected, "{clocks} clocks");
    }
}

#[test]
fn the_wrong_bit_order_gives_no_start_byte() {
    let expected = (vec![], vec![Report::BadStartByte { byte: 0x1F }]);
    assert_eq!(outcome(samsung().strobe_bits(SLOW, 0x1F1C, 16)), expected);
}

#[test]
fn each_part_has_the_limits_of_its_sheet() {
    let parts: [fn() -> Host; 3] = [
        samsung,
        || Host::after(100 * MS, Bench::new(FutabaM202MD15::new())),
        || Host::after(260 * MS, Bench::new(NoritakeCU16025::new())),
    ];
    for part in parts {
        let twice = |bits, pace| {
            let host = part();
            host.strobe_bits(pace, bits, 16).strobe_bits(pace, bits, 16);
            host
        };
        let write = |pace| twice(FUNCTION_SET, pace);
        assert_limit(Rule::SelectSetup, Sel, 100, |select_setup| {
            write(Pace { select_setup, ..SLOW })
        });
        assert_limit(Rule::SelectHold, Sel, 500, |select_hold| write(Pace { select_hold, ..SLOW }));
        assert_limit(Rule::SelectHigh, Sel, 500, |select_high| write(Pace { select_high, ..SLOW }));
        assert_limit(Rule::ClockLow, Sclk, 200, |low| write(Pace { low, ..SLOW }));
        assert_limit(Rule::ClockHigh, Sclk, 200, |high| write(Pace { high, ..SLOW }));
        assert_limit(Rule::ClockPeriod, Sclk, 500, |it| {
            write(Pace { low: it - 200, high: 200, ..SLOW })
        });
        assert_limit(Rule::DataSetup, Sdata, 100, |data_setup| write(Pace { data_setup, ..SLOW }));
        assert_limit(Rule::DataHold, Sdata, 100, |time| {
            let host = part();
            host.set(Sel, LOW).wait(US).set(Sclk, LOW).wait(US).set(Sclk, HIGH);
            host.wait(time).set(Sdata, LOW);
            host
        });
        assert_limit(Rule::ByteGap, Sclk, US, |time| {
            twice(0xFC55, Pace { high: 200, wait: time - 200, ..SLOW })
        });
    }
}

#[test]
fn a_strobe_within_the_power_on_wait_is_lost() {
    assert_start_up(100 * US, |time| {
        let host = Host::after(time, Bench::new(Samsung20T202::new()));
        host.strobe_bits(SLOW, FUNCTION_SET, 16);
        host
    });
}

#[test]
fn a_status_read_begins_with_a_low_busy_flag() {
    let host = samsung();
    host.set(Sel, LOW).wait(US);
    for bit in [HIGH, HIGH, HIGH, HIGH, HIGH, HIGH, LOW, LOW] {
        host.set(Sclk, LOW).set(Sdata, bit).wait(US).set(Sclk, HIGH).wait(US);
    }
    assert!(host.set(Sdata, HIGH).is_high(Sdata));
    assert!(!host.set(Sclk, LOW).is_high(Sdata));
    assert!(host.set(Sel, HIGH).is_high(Sdata));
}

fn by_spi(host: Host, mode: Mode) -> (Vec<u8>, Vec<Report>) {
    let mut spi = host.0.spi(mode, 2_000_000);
    host.set(Sel, LOW).wait(100);
    spi.write(&[0xF8, 0x38]).and_then(|()| spi.flush()).unwrap();
    outcome(host.wait(500).set(Sel, HIGH))
}

#[test]
fn spi_needs_mode_3_and_a_part_with_the_bus() {
    assert_eq!(by_spi(samsung(), MODE_3), (vec![0xF8, 0x38], vec![]));
    assert_eq!(by_spi(samsung(), MODE_0), (vec![0xF8, 0x38], vec![Report::ClockIdlesLow]));
    let without = Host::after(260 * MS, Bench::new(MatrixOrbitalAV204::new()));
    assert_eq!(by_spi(without, MODE_3), (vec![], vec![]));
}
