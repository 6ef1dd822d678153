//! The PCF8574 backpack.

use charvfd::Line::*;
use charvfd::emulator::{Capture, Fault, Faults, Vcd};
use charvfd::model::FutabaM202MD15;
use charvfd::{AnyDisplay, BusKind, HostVfd, IoMode};
use embedded_hal::i2c::{ErrorKind, I2c, NoAcknowledgeSource, Operation};

use super::*;

const ADDRESS: u8 = 0x27;
/// E falls alone, and then 3 and 2 are strobed with RS and RW low.
const TO_FOUR_BITS: [u8; 6] = [0xFB, 0x30, 0x34, 0x30, 0x24, 0x20];

fn futaba() -> Host {
    Host::after(100 * MS, Bench::new(FutabaM202MD15::new()))
}

fn port(bus: &mut impl I2c) -> u8 {
    let mut levels = [0];
    bus.read(ADDRESS, &mut levels).unwrap();
    levels[0]
}

#[test]
fn the_port_starts_high_so_the_first_fall_of_e_is_a_read() {
    let host = futaba();
    let mut bus = host.0.i2c(ADDRESS, 100_000);
    assert_eq!(port(&mut bus), 0xFF);
    bus.write(ADDRESS, &TO_FOUR_BITS).unwrap();
    bus.write(ADDRESS, &[0x41, 0x45, 0x41, 0x15, 0x11]).unwrap();
    assert_eq!(host.0.received(), [b"\xFE\xF8\x3F\xF8\x2F\xFAA"]);
    assert_eq!((port(&mut bus), host.0.reports()), (0x11, vec![]));
}

#[test]
fn the_port_keeps_its_levels_for_a_new_host_but_not_without_power() {
    let host = futaba();
    host.0.i2c(ADDRESS, 100_000).write(ADDRESS, &TO_FOUR_BITS).unwrap();
    let mut bus = host.0.i2c(ADDRESS, 400_000);
    assert_eq!(port(&mut bus), 0x20);
    host.0.power_cycle();
    assert_eq!((port(&mut bus), host.0.reports()), (0xFF, vec![]));
}

#[test]
fn a_read_shows_the_busy_flag_that_the_module_pulls_low() {
    let host = futaba();
    let mut bus = host.0.i2c(ADDRESS, 100_000);
    bus.write(ADDRESS, &[0xFB, 0xF2, 0xF6]).unwrap();
    assert_eq!(port(&mut bus), 0x76);
}

#[test]
fn rs_must_not_move_in_the_same_byte_as_e() {
    for (bytes, rule, least) in
        [([0x31, 0x34, 0x30], Rule::AddressSetup, 20), ([0x30, 0x34, 0x31], Rule::AddressHold, 10)]
    {
        let host = futaba();
        host.0.i2c(ADDRESS, 100_000).write(ADDRESS, &[&[0xFB], &bytes[..]].concat()).unwrap();
        let (required, actual) = (nanos(least), nanos(0));
        assert_eq!(host.0.reports(), [Report::Timing { rule, line: Rs, required, actual }]);
    }
}

#[test]
fn another_wiring_may_leave_rw_grounded() {
    let host = futaba();
    let wiring = [Some(D4), Some(D5), Some(D6), Some(D7), Some(E), None, Some(Rs), None];
    let mut bus = host.0.i2c_with_wiring(ADDRESS, 100_000, wiring);
    bus.write(ADDRESS, &[0xEF, 0x03, 0x13, 0x03]).unwrap();
    assert_eq!(host.0.received(), [[0xFA, 0xFF, 0xF8, 0x3F]]);
}

#[test]
fn another_address_is_not_acknowledged() {
    let host = futaba();
    let mut bus = host.0.i2c(ADDRESS, 100_000);
    let refusal = Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
    assert_eq!((bus.write(0x3F, &[0]), bus.read(0x3F, &mut [0])), (refusal, refusal));
    assert_eq!((bus.byte_count(), port(&mut bus)), (2, 0xFF));
}

#[test]
fn a_byte_takes_nine_clocks_and_each_turn_an_address() {
    let host = futaba();
    let (mut bus, mut levels) = (host.0.i2c(ADDRESS, 400_000), [0; 2]);
    let mut operations =
        [Operation::Write(&[0xFB]), Operation::Write(&[0xF3]), Operation::Read(&mut levels)];
    bus.transaction(ADDRESS, &mut operations).unwrap();
    assert_eq!((levels, bus.byte_count()), ([0xF3; 2], 6));
    assert_eq!(host.0.now(), nanos(100 * MS + (6 * 9 + 3) * 2500));
}

#[test]
fn a_faulty_write_sends_nothing_a_part_or_all() {
    for (fault, after, levels) in
        [(Fault::Refused, 0, 0xFF), (Fault::BrokenOff, 3, 0x34), (Fault::FalseAlarm, 0, 0x20)]
    {
        let (host, faults) = (futaba(), Faults::new());
        let mut bus = faults.flaky(host.0.i2c(ADDRESS, 100_000));
        faults.arm(fault, after);
        assert_eq!(bus.write(ADDRESS, &TO_FOUR_BITS), Err(ErrorKind::Other));
        assert_eq!(port(&mut bus), levels, "{fault:?}");
    }
}

#[cfg(feature = "async")]
#[test]
fn async_writes_arrive_and_fail_alike() {
    use embedded_hal_async::i2c::I2c as Async;

    let (host, faults) = (futaba(), Faults::new());
    let mut plain = host.0.i2c(ADDRESS, 100_000);
    let mut flaky = faults.flaky(plain.clone());
    host.0.block_on(Async::write(&mut plain, ADDRESS, &TO_FOUR_BITS[..4])).unwrap();
    faults.arm(Fault::BrokenOff, 1);
    assert!(host.0.block_on(Async::write(&mut flaky, ADDRESS, &TO_FOUR_BITS[4..])).is_err());
    assert_eq!((port(&mut plain), host.0.received()), (0x24, vec![vec![0xFE, 0xF8, 0x3F]]));
}

#[test]
fn a_display_connects_through_it_and_the_trace_plays_back() {
    let model = FutabaM202MD15::new();
    let mut display = HostVfd::new(model.into());
    let (host, other) = (Host(Bench::new(model)), Host(Bench::new(model)));
    display.connect_bench(&host.0, BusKind::Backpack, IoMode::OneWay).unwrap();
    let vcd = Vcd::new(&host.0, Vec::new()).unwrap();
    display.init().unwrap();
    display.row(0).unwrap().print("Hi");
    display.flush().unwrap();
    assert!(host.0.i2c(ADDRESS, 100_000).byte_count() > 0);

    let trace = vcd.finish().unwrap();
    other.0.replay(Capture::new(&trace[..])).unwrap().finish().unwrap();
    for host in [host, other] {
        assert_eq!((host.top_row(), host.0.reports()), ("Hi".into(), vec![]));
    }
}
