use charvfd::Line::{Rst, Sclk, Sdata, Sel};
use charvfd::emulator::Output;
use charvfd::model::Samsung16L102;

use super::*;

fn ready() -> Host {
    Host::after(300, Bench::new(Samsung16L102::new()))
}

fn on(waveform: impl Fn(&Host, u32) -> &Host) -> impl Fn(u32) -> Host {
    move |time| {
        let host = ready();
        waveform(&host, time);
        host
    }
}

impl Host {
    fn select(&self) -> &Self {
        self.set(Sel, LOW).wait(300)
    }

    fn dip(&self, low: u32) -> &Self {
        self.set(Sclk, LOW).wait(low).set(Sclk, HIGH)
    }

    /// Starts on the first fall of SCLK and ends on the last rise.
    fn shift(&self, byte: u8) -> &Self {
        for bit in 0..8 {
            self.wait(if bit == 0 { 0 } else { 700 }).set(Sdata, byte >> bit & 1 == 1).dip(300);
        }
        self
    }

    fn frame(&self, bytes: &[u8]) -> &Self {
        bytes.iter().fold(self.select(), |host, &byte| host.shift(byte).wait(8 * US));
        self.wait(8 * US).set(Sel, HIGH).wait(300)
    }
}

#[test]
fn frames_arrive_least_significant_bit_first() {
    let host = ready();
    host.frame(&[0x70]).frame(b"\x10Hi");
    assert_eq!(
        (host.0.received(), host.0.reports()),
        (vec![vec![0x70], b"\x10Hi".to_vec()], vec![])
    );
    assert!(host.top_row().starts_with("Hi"));
}

#[test]
fn a_frame_acts_before_it_ends() {
    let host = ready();
    host.select().shift(0x72);
    assert_eq!((host.0.emulator().output(), host.0.received()), (Output::AllOn, vec![vec![0x72]]));
}

#[test]
fn clock_and_data_limits() {
    assert_limit(Rule::ClockLow, Sclk, 300, on(|host, t| host.select().dip(t)));
    assert_limit(Rule::ClockHigh, Sclk, 300, on(|host, t| host.select().dip(US).wait(t).dip(US)));
    assert_limit(
        Rule::ClockPeriod,
        Sclk,
        US,
        on(|host, t| host.select().dip(300).wait(t - 300).dip(300)),
    );
    let setup = on(|host, t| {
        host.select().set(Sclk, LOW).wait(300).set(Sdata, LOW).wait(t).set(Sclk, HIGH)
    });
    assert_limit(Rule::DataSetup, Sdata, 300, setup);
    assert_limit(
        Rule::DataHold,
        Sdata,
        300,
        on(|host, t| host.select().dip(300).wait(t).set(Sdata, LOW)),
    );
    assert_limit(
        Rule::ByteGap,
        Sclk,
        8 * US,
        on(|host, t| host.select().shift(0x10).wait(t).shift(b'A')),
    );
}

#[test]
fn select_limits() {
    assert_limit(Rule::SelectSetup, Sel, 300, on(|host, t| host.set(Sel, LOW).wait(t).dip(300)));
    assert_limit(
        Rule::SelectHold,
        Sel,
        16 * US,
        on(|host, t| host.select().shift(0x70).wait(t).set(Sel, HIGH)),
    );
    assert_limit(
        Rule::SelectHold,
        Sel,
        16 * US,
        on(|host, t| host.select().dip(300).wait(t).set(Sel, HIGH)),
    );
    assert_limit(
        Rule::SelectHigh,
        Sel,
        300,
        on(|host, t| host.select().set(Sel, HIGH).wait(t).select()),
    );
}

#[test]
fn stray_bits_do_not_outlast_their_frame() {
    let host = ready();
    host.dip(1).set(Sdata, LOW).dip(1);
    host.select().dip(300).wait(16 * US).set(Sel, HIGH).wait(300).frame(&[0x57]);
    assert_eq!((host.0.received(), host.0.reports()), (vec![vec![0x57]], vec![]));
}

#[test]
fn a_stray_edge_slips_the_rest_of_its_frame() {
    let host = ready();
    host.select().set(Sdata, LOW).dip(300).wait(700).shift(0x28);
    assert_eq!(host.0.received(), [[0x50]]);
}

#[test]
fn reset_blanks_the_display() {
    let host = ready();
    host.frame(&[0x72]).set(Rst, LOW);
    assert_eq!(host.0.emulator().output(), Output::AllOff);
    assert_limit(
        Rule::ResetPulse,
        Rst,
        250,
        on(|host, t| host.set(Rst, LOW).wait(t).set(Rst, HIGH)),
    );
}

#[test]
fn the_waits_after_power_on_and_reset() {
    assert_start_up(300, |time| {
        let host = Host::after(time, Bench::new(Samsung16L102::new()));
        host.frame(&[0x70]);
        host
    });
    assert_start_up(
        300,
        on(|host, t| host.set(Rst, LOW).wait(250).set(Rst, HIGH).wait(t).frame(&[0x70])),
    );
}

#[test]
fn a_frame_during_reset_is_reported_only_if_it_carries_a_bit() {
    // Pins that become outputs go low first, and to their idle level afterwards.
    let host = ready();
    for line in [Sclk, Rst, Sel, Sdata] {
        host.set(line, LOW).wait(3 * US);
    }
    for line in [Sel, Sclk, Rst] {
        host.set(line, HIGH).wait(3 * US);
    }
    host.frame(&[0x70]);
    assert_eq!((host.0.received(), host.0.reports()), (vec![vec![0x70]], vec![]));

    let lost = Report::NotReady { required: nanos(300), actual: nanos(0) };
    assert_eq!(ready().set(Rst, LOW).frame(&[0x70]).0.reports(), [lost]);
}
