//! The buffered UART of the pole displays.

use charvfd::emulator::{Capture, Vcd};
use charvfd::model::EscPos;
use charvfd::{Parity, UartSettings};
use embedded_hal_nb::serial::Write;

use super::*;

const FACTORY: UartSettings = UartSettings::new(9600, Parity::None);

fn send(host: &Host, settings: UartSettings, bytes: &[u8]) {
    let mut uart = host.0.uart(settings);
    bytes.iter().for_each(|&byte| nb::block!(uart.write(byte)).unwrap());
    nb::block!(uart.flush()).unwrap();
}

fn pole(settings: UartSettings) -> Host {
    Host::after(4000 * MS, Bench::new(EscPos::new()).with_jumpers(settings))
}

#[test]
fn bytes_may_follow_a_reset_at_once() {
    assert_eq!(Bench::new(EscPos::new()).jumpers(), Some(FACTORY));
    let host = pole(FACTORY);
    send(&host, FACTORY, b"\x1B@Total");
    assert_eq!((host.top_row(), host.0.reports()), ("Total".into(), vec![]));
}

#[test]
fn a_byte_at_another_speed_is_lost() {
    let (host, sent) = (pole(FACTORY), UartSettings::new(19_200, Parity::None));
    send(&host, sent, b"a");
    let lost = Report::Framing { sent, expected: FACTORY };
    assert_eq!((host.top_row(), host.0.reports()), ("".into(), vec![lost]));
}

#[test]
fn rxd_is_recorded_bit_by_bit() {
    // 41h has two ones, so an even parity bit is low and an odd one high.
    for (parity, last_rise) in [(Parity::None, 9), (Parity::Even, 10), (Parity::Odd, 9)] {
        let settings = UartSettings::new(1000, parity);
        let host = pole(settings);
        send(&host, settings, b"A");
        let times: Vec<_> =
            host.0.edges().iter().map(|edge| edge.time.as_millis() - 4000).collect();
        assert_eq!(times, [0, 1, 2, 7, 8, last_rise]);
    }
}

#[test]
fn a_trace_holds_rxd_and_plays_back() {
    let host = pole(FACTORY);
    let vcd = Vcd::new(&host.0, Vec::new()).unwrap();
    send(&host, FACTORY, b"\x1B@Total");
    let text = String::from_utf8(vcd.finish().unwrap()).unwrap();
    assert_eq!(signal_names(&text), "RXD");

    let other = Host(Bench::new(EscPos::new()));
    other.0.replay(Capture::new(text.as_bytes())).unwrap().finish().unwrap();
    assert_eq!((other.top_row(), other.0.reports()), ("Total".into(), vec![]));
}
