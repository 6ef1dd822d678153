//! The M68 bus of the HD44780 types.

use charvfd::Line::*;
use charvfd::emulator::{Emulator, Unknowns, Vcd};
use charvfd::model::{FutabaM202MD15, Hd44780, MatrixOrbitalAV204, NoritakeCU16025};

use super::*;

const INSTRUCTION: bool = LOW;
const DATA: bool = HIGH;

impl Host {
    fn put_nibble(&self, nibble: u8) -> &Self {
        for (bit, line) in [D4, D5, D6, D7].into_iter().enumerate() {
            self.set(line, nibble >> bit & 1 == 1);
        }
        self
    }

    fn pulse_e(&self) -> &Self {
        self.wait(US).set(E, HIGH).wait(US).set(E, LOW).wait(US)
    }

    fn nibbles(&self, register: bool, nibbles: &[u8]) -> &Self {
        for &nibble in nibbles {
            self.set(Rs, register).put_nibble(nibble).pulse_e();
        }
        self
    }

    /// Ends at the fall of E.
    fn whole_byte(&self, register: bool, byte: u8) -> &Self {
        for (bit, line) in Line::DATA_BUS.into_iter().enumerate() {
            self.set(line, byte >> bit & 1 == 1);
        }
        self.set(Rs, register).wait(20).set(E, HIGH).wait(450).set(E, LOW)
    }

    fn stream(&self) -> Vec<u8> {
        self.0.received().concat()
    }
}

fn futaba() -> Host {
    Host::after(100 * MS, Bench::new(FutabaM202MD15::new()))
}

fn noritake() -> Host {
    Host::after(260 * MS, Bench::new(NoritakeCU16025::new()))
}

fn matrix_orbital() -> Host {
    Host::after(260 * MS, Bench::new(MatrixOrbitalAV204::new()))
}

fn older() -> Host {
    Host::after(260 * MS, Bench::new(Hd44780::<20, 2>::new()))
}

fn in_four_bit_mode(host: Host) -> Host {
    host.nibbles(INSTRUCTION, &[2, 2, 8]).0.record();
    host
}

#[test]
fn eight_lines_carry_a_byte_a_strobe() {
    let host = futaba();
    host.whole_byte(INSTRUCTION, 0x38).wait(US).whole_byte(INSTRUCTION, 0x0C).wait(US);
    host.whole_byte(DATA, b'a');
    assert_eq!(host.stream(), b"\xF8\x38\xF8\x0C\xFAa");
    assert_eq!((host.top_row(), host.0.reports()), ("a".into(), vec![]));
}

#[test]
fn open_lines_read_high_until_function_set_selects_four() {
    let host = futaba();
    host.nibbles(INSTRUCTION, &[3, 2, 2, 8])
        .nibbles(DATA, &[4, 1])
        .nibbles(INSTRUCTION, &[3, 8, 3]);
    assert_eq!(host.stream(), b"\xF8\x3F\xF8\x2F\xF8\x28\xFAA\xF8\x38\xF8\x3F");
    assert_eq!(host.0.reports(), []);
}

#[test]
fn neither_data_nor_the_lower_lines_disturb_four_bit_mode() {
    let host = in_four_bit_mode(futaba());
    host.whole_byte(DATA, 0x35).set(D0, LOW).wait(US).whole_byte(DATA, 0x8A).wait(US);
    host.nibbles(DATA, &[4, 1]);
    assert_eq!((host.stream(), host.0.reports()), (b"\xFA8\xFAA".into(), vec![]));
}

#[test]
fn power_resets_the_width_and_the_phase() {
    let host = in_four_bit_mode(futaba());
    host.nibbles(DATA, &[4]).0.power_cycle();
    host.wait(100 * MS).nibbles(INSTRUCTION, &[3]);
    assert_eq!((host.stream(), host.0.reports()), (vec![0xF8, 0x3F], vec![]));
}

#[test]
fn reads_take_two_strobes_too() {
    let host = in_four_bit_mode(futaba());
    host.set(Rw, HIGH).nibbles(INSTRUCTION, &[15, 15]).nibbles(DATA, &[15, 15]);
    host.set(Rw, LOW).nibbles(DATA, &[4, 1]);
    assert_eq!((host.stream(), host.0.reports()), (b"\xFC\xFE\xFAA".into(), vec![]));
}

#[test]
fn a_lone_strobe_shifts_the_phase_and_is_told() {
    for (unknowns, stream) in [(Unknowns::Likely, &[0xFA, 0x04][..]), (Unknowns::Contrary, &[0xFC])]
    {
        let module = Emulator::new(FutabaM202MD15::new()).with_unknowns(unknowns);
        let host = in_four_bit_mode(Host::after(100 * MS, Bench::with_emulator(module)));
        host.set(Rw, HIGH).pulse_e().set(Rw, LOW).nibbles(DATA, &[4, 1]);
        assert_eq!((host.stream(), host.0.reports()), (stream.into(), vec![Report::MixedNibbles]));
    }
}

#[test]
fn half_a_pair_that_was_fed_does_not_shift_the_pairs_from_the_wires() {
    let host = futaba();
    host.0.feed(b"\xF8\x38\xF8\x0C\xFA");
    assert_eq!(host.whole_byte(DATA, b'a').top_row(), "a");
}

#[test]
fn the_busy_flag_is_high_during_a_clear() {
    let host = noritake();
    let is_busy = || {
        let flag = host.wait(US).set(E, HIGH).wait(US).is_high(D7);
        host.set(E, LOW);
        flag
    };
    host.whole_byte(INSTRUCTION, 0x38).wait(US).whole_byte(INSTRUCTION, 0x01);
    host.wait(US).set(Rw, HIGH).set(D7, HIGH);
    assert!(is_busy());
    host.wait(2300 * US);
    assert!(!is_busy());
    assert_eq!((host.is_high(D7), host.0.reports()), (true, vec![]));
}

#[test]
fn a_byte_within_the_execution_time_is_lost() {
    let after = |time: u32| {
        let host = noritake();
        host.whole_byte(INSTRUCTION, 0x38).wait(US).whole_byte(DATA, 2).wait(US);
        host.whole_byte(DATA, b'a').wait(time - 230).set(E, HIGH).wait(230).set(E, LOW);
        (host.stream().len(), host.0.reports())
    };
    assert_eq!(after(666), (8, vec![]));
    assert_eq!(after(665), (6, vec![Report::Overrun { byte: b'a' }]));
}

#[test]
fn a_strobe_within_the_power_on_wait_is_lost() {
    assert_start_up(100 * MS, |time| {
        let host = Host::after(time - 470, Bench::new(FutabaM202MD15::new()));
        host.whole_byte(INSTRUCTION, 0x38);
        host
    });
}

type Part = fn() -> Host;

/// Each part with its cycle, E high, E low, data set-up and data hold.
const SHEETS: [(Part, [u32; 5]); 4] = [
    (futaba, [500, 230, 230, 80, 10]),
    (noritake, [500, 230, 230, 80, 10]),
    (matrix_orbital, [666, 300, 300, 100, 17]),
    (older, [1000, 450, 230, 80, 10]),
];

#[test]
fn e_has_the_limits_of_each_sheet() {
    for (part, [cycle, high, low, ..]) in SHEETS {
        // Status reads take no execution time.
        let twice = |high: u32, low: u32| {
            let host = part();
            host.set(Rs, LOW).set(Rw, HIGH).wait(US);
            host.set(E, HIGH).wait(high).set(E, LOW).wait(low).set(E, HIGH).wait(high).set(E, LOW);
            host
        };
        assert_limit(Rule::ClockHigh, E, high, |time| twice(time, cycle));
        assert_limit(Rule::ClockLow, E, low, |time| twice(cycle, time));
        assert_limit(Rule::ClockPeriod, E, cycle, |time| twice(high, time - high));
    }
}

#[test]
fn the_other_lines_have_the_limits_of_each_sheet() {
    for (part, [.., setup, hold]) in SHEETS {
        // Function Set, with `line` reaching its level `before` E falls and leaving it `after`.
        let write = |line: Line, before: u32, after: u32| {
            let host = part();
            host.set(Rs, LOW).put_nibble(3).set(line, HIGH).wait(US);
            match before.checked_sub(US) {
                Some(lead) => host.set(line, LOW).wait(lead).set(E, HIGH).wait(US),
                None => host.set(E, HIGH).wait(US - before).set(line, LOW).wait(before),
            };
            host.set(E, LOW).wait(after).set(line, HIGH);
            host
        };
        for line in [Rs, Rw] {
            assert_limit(Rule::AddressSetup, line, 20, |time| write(line, US + time, US));
            assert_limit(Rule::AddressHold, line, 10, |time| write(line, 2 * US, time));
        }
        for line in [D0, D7] {
            assert_limit(Rule::DataSetup, line, setup, |time| write(line, time, US));
            assert_limit(Rule::DataHold, line, hold, |time| write(line, 2 * US, time));
        }
        assert_eq!(write(Rs, 500, US).0.reports(), [Report::ChangedInPulse { line: Rs }]);
    }
}

#[test]
fn the_matrix_orbital_needs_waits_after_its_first_two_function_sets() {
    let start_up = |waits: [u32; 3]| {
        let host = matrix_orbital();
        for wait in waits {
            host.whole_byte(INSTRUCTION, 0x30).wait(wait - 20);
        }
        host.whole_byte(INSTRUCTION, 0x38);
        host
    };
    assert_limit(Rule::ByteGap, E, 4100 * US, |time| start_up([time, 100 * US, US]));
    assert_limit(Rule::ByteGap, E, 100 * US, |time| start_up([4100 * US, time, US]));
}

#[test]
fn a_trace_holds_the_lines_that_were_taken() {
    let names = |taken: &[Line]| {
        let host = futaba();
        taken.iter().for_each(|&line| drop(host.0.pin(line)));
        let vcd = Vcd::new(&host.0, Vec::new()).unwrap();
        host.set(D0, LOW);
        let text = String::from_utf8(vcd.finish().unwrap()).unwrap();
        assert_eq!(text.contains("\n0A\n"), taken.is_empty(), "{text}");
        signal_names(&text)
    };
    assert_eq!(names(&[Rs, E, D4, D5, D6, D7]), "RS E D4 D5 D6 D7");
    assert_eq!(names(&[Sel, Sclk, Sdata]), "SEL SCLK SDATA");
    assert_eq!(names(&[]), "RS RW E D0 D1 D2 D3 D4 D5 D6 D7 SEL SCLK SDATA");
}
