//! How long each part is deaf, seen through the serial form.

use charvfd::Line;
use charvfd::emulator::Bench;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{MODE_3, SpiBus};

use super::*;

/// Sends each instruction after its wait in microseconds. Sending one takes under 20 more.
fn reports(module: Emulator, steps: &[(u32, u8)]) -> Vec<Report> {
    let bench = Bench::with_emulator(module);
    let (mut spi, mut select) = (bench.spi(MODE_3, 1_000_000), bench.pin(Line::Sel));
    let mut delay = bench.delay();
    select.set_high().unwrap();
    for &(wait, instruction) in steps {
        delay.delay_us(wait);
        select.set_low().unwrap();
        delay.delay_us(1);
        spi.write(&[0xF8, instruction]).unwrap();
        spi.flush().unwrap();
        delay.delay_us(1);
        select.set_high().unwrap();
    }
    bench.reports()
}

/// Samsung 3, Futaba 10, and Noritake's application note, 8.
#[test]
fn each_part_needs_its_own_time_after_power_on() {
    for (module, wait) in [
        (Emulator::new(Samsung20T202::new()), 100),
        (Emulator::new(FutabaM202MD15::new()), 100_000),
        (Emulator::new(NoritakeCU16025::new()), 260_000),
    ] {
        assert_eq!(reports(module.clone(), &[(wait, 0x38)]), []);
        assert!(matches!(reports(module, &[(wait - 30, 0x38)])[..], [Report::NotReady { .. }]));
    }
}

/// Noritake 5 and its application note, 8, against Futaba 17.
#[test]
fn a_clear_keeps_a_noritake_busy_but_not_a_futaba() {
    let clear_and = |wait| [(260_000, 0x38), (1, 0x01), (wait, 0x0C)];
    for (unknowns, wait) in [(Likely, 100), (Contrary, 2300)] {
        let module = Emulator::new(NoritakeCU16025::new()).with_unknowns(unknowns);
        assert_eq!(reports(module.clone(), &clear_and(wait)), []);
        assert_eq!(reports(module, &clear_and(wait - 30)), [Report::Overrun { byte: 0x0C }]);
    }
    assert_eq!(reports(Emulator::new(FutabaM202MD15::new()), &clear_and(1)), []);
}
