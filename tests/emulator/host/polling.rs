//! Loops that poll come to an end.

use std::time::Duration;

use charvfd::emulator::Bench;
use charvfd::model::{FutabaM20SD03, Iee03601, Samsung20T201};
use charvfd::transport::{ClockData, ClockDataPins};
use charvfd::{Clock, Line, Nanos, NbVfd, Parity, UartSettings};
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal_nb::serial::Write;

#[test]
fn blocking_on_the_nb_driver_ends_with_legal_timing() {
    let model = Samsung20T201::new();
    let bench = Bench::new(model);
    let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
    let bus = ClockData::new(ClockDataPins { clk, data, reset });
    let mut vfd = NbVfd::new(model, bus, bench.delay(), bench.clock());
    nb::block!(vfd.init()).unwrap();
    nb::block!(vfd.print("Hello")).unwrap();
    assert_eq!(bench.emulator().rows()[0].trim_end(), "Hello");
    assert_eq!(bench.reports(), []);
}

#[test]
fn the_clock_counts_microseconds_and_wraps() {
    let bench = Bench::new(Iee03601::new());
    assert_eq!([bench.clock().ticks(), bench.clock().ticks()], [1, 2]);

    let mut still = bench.clock().with_read_time(Nanos::ZERO).starting_at(u32::MAX);
    assert_eq!([still.ticks(), still.ticks()], [u32::MAX; 2]);
    bench.advance_to(Duration::from_micros(12));
    bench.advance_to(Duration::ZERO);
    assert_eq!(still.ticks(), 9);
}

#[test]
fn blocking_on_the_uart_takes_the_time_of_its_bytes() {
    let bench = Bench::new(FutabaM20SD03::new());
    let mut uart = bench.uart(UartSettings::new(1000, Parity::None));
    for byte in *b"abc" {
        nb::block!(uart.write(byte)).unwrap();
    }
    nb::block!(uart.flush()).unwrap();
    assert_eq!(bench.now(), Duration::from_millis(30));
}

#[test]
fn spinning_on_busy_takes_the_modules_time() {
    let bench = Bench::new(Iee03601::new());
    let [mut d6, mut wr, mut busy] = [Line::D6, Line::Wr, Line::Busy].map(|line| bench.pin(line));
    bench.advance_to(Duration::from_secs(1));
    d6.set_high().unwrap();
    wr.set_high().unwrap();
    wr.set_low().unwrap();
    while busy.is_low().unwrap() {}
    while busy.is_high().unwrap() {}
    // Section 4.7: a character takes 270 us.
    assert_eq!(bench.now(), Duration::from_micros(1_000_270));
}
