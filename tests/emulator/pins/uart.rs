use charvfd::emulator::Emulated;
use charvfd::model::{FutabaM20SD03, Iee03601, Samsung20S401, Samsung40S203};
use charvfd::{Parity, UartSettings};
use embedded_hal_nb::serial::Write;
use nb::Error::WouldBlock;

use super::*;

const SAMSUNG: UartSettings = UartSettings::new(19_200, Parity::Even);
const FUTABA: UartSettings = UartSettings::new(9600, Parity::None);

fn samsung() -> Host {
    Host::after(500 * MS, Bench::new(Samsung40S203::new()))
}

impl Host {
    pub fn send(&self, settings: UartSettings, byte: u8) -> &Self {
        self.0.uart(settings).write(byte).unwrap();
        self
    }
}

#[test]
fn two_registers_fill_and_drain_in_real_frame_times() {
    let host = samsung();
    let mut uart = host.0.uart(SAMSUNG);
    assert_eq!([1, 2, 3].map(|byte| uart.write(byte)), [Ok(()), Ok(()), Err(WouldBlock)]);
    assert_eq!(host.0.now(), nanos(500 * MS));
    host.wait(572_915);
    assert_eq!(uart.write(3), Err(WouldBlock));
    host.wait(1);
    assert_eq!(uart.write(3), Ok(()));
    host.wait(2 * 572_916 - 1);
    assert_eq!(uart.flush(), Err(WouldBlock));
    host.wait(1);
    assert_eq!(uart.flush(), Ok(()));
}

#[test]
fn the_samsungs_need_pacing_and_keep_busy_low() {
    assert_needs_pacing(Samsung40S203::new());
    assert_needs_pacing(Samsung20S401::new());
}

fn assert_needs_pacing(model: impl Emulated + Copy) {
    let paced = Host::after(500 * MS, Bench::new(model));
    paced.send(SAMSUNG, b'A').wait(750 * US).send(SAMSUNG, b'B').wait(MS);
    assert_eq!(
        (paced.top_row(), paced.0.reports(), paced.0.edges()),
        ("AB".into(), vec![], vec![])
    );
    let hasty = Host::after(500 * MS, Bench::new(model));
    hasty.send(SAMSUNG, b'A').wait(750 * US - 1).send(SAMSUNG, b'B').wait(MS);
    assert_eq!(
        (hasty.top_row(), hasty.0.reports()),
        ("A".into(), vec![Report::Overrun { byte: b'B' }])
    );
}

#[test]
fn the_futaba_raises_busy_in_the_middle_of_the_stop_bit() {
    let host = Host::after(500 * MS, Bench::new(FutabaM20SD03::new()));
    host.send(FUTABA, b'A').expect(Line::Busy, HIGH, 989_583).expect(Line::Busy, LOW, 2 * MS);
    assert_eq!((host.top_row(), host.0.reports()), ("A".into(), vec![]));
}

#[test]
fn the_futaba_takes_no_start_bit_while_it_works() {
    // 9.5 bits at 9600 baud, and then the work.
    let idle_after = 989_583 + 2 * MS;
    let overrun = vec![Report::Overrun { byte: b'B' }];
    for (wait, row, reports) in [(idle_after, "AB", vec![]), (idle_after - 1, "A", overrun)] {
        let host = Host::after(500 * MS, Bench::new(FutabaM20SD03::new()));
        host.send(FUTABA, b'A').wait(wait).send(FUTABA, b'B').wait(2 * MS);
        assert_eq!((host.top_row(), host.0.reports()), (row.into(), reports));
    }
}

#[test]
fn settings_must_match_the_jumpers() {
    for sent in [UartSettings::new(19_200, Parity::None), UartSettings::new(9600, Parity::Even)] {
        let host = samsung();
        host.send(sent, b'A').wait(2 * MS);
        assert_eq!(host.0.take_reports(), [Report::Framing { sent, expected: SAMSUNG }]);
        let host = Host(host.0.with_jumpers(sent));
        host.send(sent, b'B').wait(2 * MS);
        assert_eq!((host.top_row(), host.0.reports()), ("B".into(), vec![]));
    }
}

#[test]
fn the_power_on_wait_runs_to_the_start_bit() {
    assert_start_up(500 * MS, |time| {
        let host = Host::after(time, Bench::new(Samsung40S203::new()));
        host.send(SAMSUNG, b'A').wait(MS);
        host
    });
}

#[test]
fn a_module_without_a_uart_hears_nothing() {
    let host = Host::after(500 * MS, Bench::new(Iee03601::new()));
    host.send(FUTABA, b'A').wait(2 * MS);
    assert_eq!((host.top_row(), host.0.reports()), (String::new(), vec![]));
}

#[cfg(feature = "embedded-io")]
#[test]
fn blocking_writes_advance_the_clock() {
    let slow = UartSettings::new(1000, Parity::None);
    let host = Host(samsung().0.with_jumpers(slow));
    let mut uart = host.0.uart(slow);
    embedded_io::Write::write_all(&mut uart, b"abc").unwrap();
    assert_eq!((host.0.now(), host.top_row()), (nanos(510 * MS), "a".into()));
    embedded_io::Write::flush(&mut uart).unwrap();
    assert_eq!((host.0.now(), host.top_row()), (nanos(530 * MS), "abc".into()));
}

#[cfg(feature = "embedded-io-async")]
#[test]
fn async_writes_and_delays_advance_the_clock() {
    let bench = Bench::new(FutabaM20SD03::new());
    let mut uart = bench.uart(FUTABA);
    embassy_futures::block_on(async {
        embedded_hal_async::delay::DelayNs::delay_ms(&mut bench.delay(), 500).await;
        embedded_io_async::Write::write_all(&mut uart, b"a").await.unwrap();
        embedded_io_async::Write::flush(&mut uart).await.unwrap();
    });
    assert_eq!((bench.now(), Host(bench).top_row()), (nanos(500 * MS + 1_041_666), "a".into()));
}
