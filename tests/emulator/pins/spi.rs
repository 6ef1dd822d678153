use charvfd::model::{Samsung16L102, Samsung20T201};
use embedded_hal::spi::{MODE_2, MODE_3, Mode, SpiBus};

use super::*;

fn broken_rules(host: &Host) -> Vec<Rule> {
    let rule = |report| if let Report::Timing { rule, .. } = report { Some(rule) } else { None };
    host.0.reports().into_iter().filter_map(rule).collect()
}

fn clock_and_data(mode: Mode, hertz: u32, gap: u32) -> Host {
    let host = Host::after(2 * MS, Bench::new(Samsung20T201::new()));
    let mut spi = host.0.spi(mode, hertz);
    for byte in *b"Hi" {
        spi.write(&[byte]).unwrap();
        spi.flush().unwrap();
        host.wait(gap);
    }
    host
}

fn selected() -> Host {
    let host = Host::after(300, Bench::new(Samsung16L102::new()));
    host.set(Line::Sel, LOW).wait(300);
    host
}

#[test]
fn the_20t201_takes_mode_2_at_25_kilohertz() {
    let host = clock_and_data(MODE_2, 25_000, 20 * US);
    assert_eq!((host.top_row(), host.0.reports()), ("Hi".into(), vec![]));
    assert!(broken_rules(&clock_and_data(MODE_2, 25_100, 20 * US)).contains(&Rule::ClockPeriod));
    assert!(broken_rules(&clock_and_data(MODE_3, 25_000, 20 * US)).contains(&Rule::DataHold));
}

#[test]
fn the_20t201_needs_a_gap_between_spi_bytes() {
    assert_limit(Rule::ByteGap, Line::Clk, 60 * US, |t| {
        clock_and_data(MODE_2, 25_000, t - 40 * US)
    });
}

#[test]
fn an_unbroken_burst_is_too_fast_for_the_16l102() {
    let host = selected();
    let mut spi = host.0.spi(MODE_3, 1_000_000);
    spi.write(&[0x10, b'A'].map(u8::reverse_bits)).unwrap();
    spi.flush().unwrap();
    assert_eq!(
        (host.0.received(), broken_rules(&host)),
        (vec![vec![0x10, b'A']], vec![Rule::ByteGap])
    );
}

#[test]
fn write_returns_before_its_last_byte_is_out() {
    let host = selected();
    let mut spi = host.0.spi(MODE_3, 1_000_000);
    spi.write(&[0x0E]).unwrap();
    assert_eq!((host.0.now(), host.0.received()), (nanos(600), vec![]));
    spi.flush().unwrap();
    assert_eq!((host.0.now(), host.0.received()), (nanos(8600), vec![vec![0x70]]));
}

#[test]
fn transfers_wait_and_read_zeros() {
    let host = selected();
    let mut spi = host.0.spi(MODE_3, 1_000_000);
    let (mut longer, mut in_place) = ([0xFF; 2], [0x82]);
    spi.transfer(&mut longer, &[0x08]).unwrap();
    spi.transfer_in_place(&mut in_place).unwrap();
    assert_eq!((longer, in_place, host.0.received()), ([0; 2], [0], vec![vec![0x10, 0x00, 0x41]]));
}

#[cfg(feature = "async")]
#[test]
fn the_async_bus_sends_the_same() {
    let host = selected();
    let mut spi = host.0.spi(MODE_3, 1_000_000);
    embassy_futures::block_on(async {
        embedded_hal_async::spi::SpiBus::write(&mut spi, &[0x0E]).await.unwrap();
        embedded_hal_async::spi::SpiBus::flush(&mut spi).await.unwrap();
    });
    assert_eq!(host.0.received(), [[0x70]]);
}
