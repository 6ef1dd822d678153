use charvfd::Line::{Rst, Sclk, Sdata, Sel};
use charvfd::Position;
use charvfd::emulator::{Emulated, Output};
use charvfd::model::{Futaba8MD06, Futaba16SD13, Samsung16L102};

use super::*;

on_family!(samsung_16l102: Samsung16L102, futaba_8md06: Futaba8MD06,
    futaba_16sd13: Futaba16SD13 => [
    frames_arrive_least_significant_bit_first,
    clock_and_data_limits,
    select_limits,
    reset_blanks_the_display,
    the_waits_after_power_on_and_reset,
]);

struct Times {
    pulse: u32,
    period: u32,
    byte_gap: u32,
    select_hold: u32,
    select_high: u32,
    start_up: u32,
}

/// By default, what the two sheets of Futaba's glass have in common.
trait Sheet: Emulated + Default {
    const TIMES: Times = Times {
        pulse: 700,
        period: 2 * US,
        byte_gap: 2 * US,
        select_hold: US,
        select_high: US,
        start_up: 2 * MS,
    };
    const RESET_PULSE: u32;
    const WRITE_TEXT: u8 = 0x20;
    const SHOW: u8 = 0xE8;
}

impl Sheet for Futaba8MD06 {
    const RESET_PULSE: u32 = 10 * US;
}

impl Sheet for Futaba16SD13 {
    const RESET_PULSE: u32 = 15 * US;
}

impl Sheet for Samsung16L102 {
    const TIMES: Times = Times {
        pulse: 300,
        period: US,
        byte_gap: 8 * US,
        select_hold: 16 * US,
        select_high: 300,
        start_up: 300,
    };
    const RESET_PULSE: u32 = 250;
    const WRITE_TEXT: u8 = 0x10;
    const SHOW: u8 = 0x70;
}

fn ready<M: Sheet>() -> Host {
    Host::after(M::TIMES.start_up, Bench::new(M::default()))
}

fn on<M: Sheet>(waveform: impl Fn(&Host, u32) -> &Host) -> impl Fn(u32) -> Host {
    move |time| {
        let host = ready::<M>();
        waveform(&host, time);
        host
    }
}

/// These are slow enough for every module.
impl Host {
    fn select(&self) -> &Self {
        self.set(Sel, LOW).wait(US)
    }

    fn dip(&self, low: u32) -> &Self {
        self.set(Sclk, LOW).wait(low).set(Sclk, HIGH)
    }

    /// Starts on the first fall of SCLK and ends on the last rise.
    fn shift(&self, byte: u8) -> &Self {
        for bit in 0..8 {
            self.wait(if bit == 0 { 0 } else { 1300 }).set(Sdata, byte >> bit & 1 == 1).dip(700);
        }
        self
    }

    fn frame(&self, bytes: &[u8]) -> &Self {
        bytes.iter().fold(self.select(), |host, &byte| host.shift(byte).wait(8 * US));
        self.wait(8 * US).set(Sel, HIGH).wait(US)
    }
}

fn frames_arrive_least_significant_bit_first<M: Sheet>() {
    let (host, text) = (ready::<M>(), [M::WRITE_TEXT, b'H', b'i']);
    host.frame(&[M::SHOW]).frame(&text);
    assert_eq!((host.0.received(), host.0.reports()), (vec![vec![M::SHOW], text.into()], vec![]));
    let second = host.0.emulator().cell(Position { row: 0, column: 1 });
    assert_eq!(second.unwrap().character(), Some('i'));
}

#[test]
fn a_frame_acts_before_it_ends() {
    let host = ready::<Samsung16L102>();
    host.select().shift(0x72);
    assert_eq!((host.0.emulator().output(), host.0.received()), (Output::AllOn, vec![vec![0x72]]));
}

fn clock_and_data_limits<M: Sheet>() {
    let Times { pulse, period, byte_gap, .. } = M::TIMES;
    assert_limit(Rule::ClockLow, Sclk, pulse, on::<M>(|host, t| host.select().dip(t)));
    let high = on::<M>(|host, t| host.select().dip(period).wait(t).dip(period));
    assert_limit(Rule::ClockHigh, Sclk, pulse, high);
    let cycle = on::<M>(|host, t| host.select().dip(pulse).wait(t - pulse).dip(pulse));
    assert_limit(Rule::ClockPeriod, Sclk, period, cycle);
    let setup = on::<M>(|host, t| {
        host.select().set(Sclk, LOW).wait(pulse).set(Sdata, LOW).wait(t).set(Sclk, HIGH)
    });
    assert_limit(Rule::DataSetup, Sdata, 300, setup);
    let hold = on::<M>(|host, t| host.select().dip(pulse).wait(t).set(Sdata, LOW));
    assert_limit(Rule::DataHold, Sdata, 300, hold);
    let gap = on::<M>(|host, t| host.select().shift(M::WRITE_TEXT).wait(t).shift(b'A'));
    assert_limit(Rule::ByteGap, Sclk, byte_gap, gap);
}

fn select_limits<M: Sheet>() {
    let Times { pulse, select_hold, select_high, .. } = M::TIMES;
    let after_a_byte = on::<M>(|host, t| host.select().shift(M::SHOW).wait(t).set(Sel, HIGH));
    assert_limit(Rule::SelectHold, Sel, select_hold, after_a_byte);
    let after_a_bit = on::<M>(|host, t| host.select().dip(pulse).wait(t).set(Sel, HIGH));
    assert_limit(Rule::SelectHold, Sel, select_hold, after_a_bit);
    let high = on::<M>(|host, t| host.select().set(Sel, HIGH).wait(t).select());
    assert_limit(Rule::SelectHigh, Sel, select_high, high);
}

#[test]
fn select_set_up_ends_at_the_first_fall_or_on_futaba_glass_at_the_first_rise() {
    fn until_the_rise(host: &Host, time: u32) -> &Host {
        host.set(Sel, LOW).wait(time - 700).dip(700)
    }
    let until_the_fall = on::<Samsung16L102>(|host, t| host.set(Sel, LOW).wait(t).dip(300));
    assert_limit(Rule::SelectSetup, Sel, 300, until_the_fall);
    assert_limit(Rule::SelectSetup, Sel, US, on::<Futaba8MD06>(until_the_rise));
    assert_limit(Rule::SelectSetup, Sel, US, on::<Futaba16SD13>(until_the_rise));
}

#[test]
fn stray_bits_do_not_outlast_their_frame() {
    let host = ready::<Samsung16L102>();
    host.dip(1).set(Sdata, LOW).dip(1);
    host.select().dip(300).wait(16 * US).set(Sel, HIGH).wait(300).frame(&[0x57]);
    assert_eq!((host.0.received(), host.0.reports()), (vec![vec![0x57]], vec![]));
}

#[test]
fn a_stray_edge_slips_the_rest_of_its_frame() {
    let host = ready::<Samsung16L102>();
    host.select().set(Sdata, LOW).dip(300).wait(700).shift(0x28);
    assert_eq!(host.0.received(), [[0x50]]);
}

fn reset_blanks_the_display<M: Sheet>() {
    let host = ready::<M>();
    assert_eq!(host.frame(&[M::SHOW]).0.emulator().output(), Output::Normal);
    assert_eq!(host.set(Rst, LOW).0.emulator().output(), Output::AllOff);
    let pulse = on::<M>(|host, t| host.set(Rst, LOW).wait(t).set(Rst, HIGH));
    assert_limit(Rule::ResetPulse, Rst, M::RESET_PULSE, pulse);
}

fn the_waits_after_power_on_and_reset<M: Sheet>() {
    assert_start_up(M::TIMES.start_up, |time| {
        let host = Host::after(time, Bench::new(M::default()));
        host.frame(&[M::SHOW]);
        host
    });
    let reset = on::<M>(|host, t| {
        host.set(Rst, LOW).wait(M::RESET_PULSE).set(Rst, HIGH).wait(t).frame(&[M::SHOW])
    });
    assert_start_up(M::TIMES.start_up, reset);
}

#[test]
fn a_frame_during_reset_is_reported_only_if_it_carries_a_bit() {
    // Pins that become outputs go low first, and to their idle level afterwards.
    let host = ready::<Samsung16L102>();
    for line in [Sclk, Rst, Sel, Sdata] {
        host.set(line, LOW).wait(3 * US);
    }
    for line in [Sel, Sclk, Rst] {
        host.set(line, HIGH).wait(3 * US);
    }
    host.frame(&[0x70]);
    assert_eq!((host.0.received(), host.0.reports()), (vec![vec![0x70]], vec![]));

    let lost = Report::NotReady { required: nanos(300), actual: nanos(0) };
    assert_eq!(ready::<Samsung16L102>().set(Rst, LOW).frame(&[0x70]).0.reports(), [lost]);
}
