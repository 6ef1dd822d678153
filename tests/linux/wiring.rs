//! Wirings that do not suit their module, and paths that lead to no device.

use charvfd::linux::{Wiring, WiringError};
use charvfd::{AnyModel, IoMode};

const NOWHERE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/no-such-device");
const PLAIN_FILE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/plain-file");
const DATA_BUS: &str = "D0=0,D1=1,D2=2,D3=3,D4=4,D5=5,D6=6,D7=7";

fn gpio(pins: &str) -> Wiring {
    Wiring::gpio(NOWHERE, pins.parse().unwrap())
}

fn refusal(model: &str, wiring: Wiring) -> WiringError {
    wiring.open(model.parse::<AnyModel>().unwrap()).map(drop).unwrap_err()
}

#[track_caller]
fn assert_misuse(model: &str, wiring: Wiring, start: &str) {
    let error = refusal(model, wiring);
    assert!(error.is_misuse() && error.to_string().starts_with(start), "{error}");
}

#[track_caller]
fn assert_no_device(model: &str, wiring: Wiring, start: &str) {
    let error = refusal(model, wiring);
    assert!(matches!(error, WiringError::Device(_)) && !error.is_misuse(), "{error:?}");
    assert!(error.to_string().starts_with(start), "{error}");
}

#[test]
fn every_missing_signal_is_named() {
    assert_misuse("40s203da3", gpio(DATA_BUS), "no pin is given for WR: the 40S203DA3 needs D0,");
    assert_misuse("20t201da2", gpio("RESET=1"), "no pin is given for CLK, DATA:");
    assert_misuse("16l102da4", gpio("SCLK=1,SDATA=2"), "no pin is given for SEL:");
}

#[test]
fn a_signal_that_the_module_lacks_is_named() {
    let with_select = gpio(&format!("{DATA_BUS},WR=8,SEL=9"));
    assert_misuse("03601-86-080", with_select, "the 03601-86-080 has no SEL");
    assert_misuse("20t201da2", gpio("CLK=1,DATA=2,RST=3"), "the 20T201DA2 has no RST");
    assert_misuse("16l102da4", gpio("CLK=1,DATA=2"), "the 16L102DA4 has no CLK");
}

#[test]
fn spi_and_mode_2_need_their_buses() {
    assert_misuse("20t201da2", Wiring::spi(NOWHERE), "the 20T201DA2 has no 3-wire bus, which SPI");
    for wiring in [gpio("SEL=1,SCLK=2,SDATA=3"), Wiring::spi(NOWHERE)] {
        let start = "the 16L102DA4 has no clock-and-data bus, which I/O mode 2";
        assert_misuse("16l102da4", wiring.with_io_mode(IoMode::Handshake), start);
    }
}

#[test]
fn only_rst_goes_beside_spi() {
    let wiring = Wiring::spi(NOWHERE).with_pins(NOWHERE, "RST=1,SEL=2".parse().unwrap());
    assert_misuse("16l102da4", wiring, "SEL takes no GPIO pin beside an SPI device");
}

#[test]
fn a_missing_device_is_named() {
    let no_chip = format!("there is no GPIO chip at {NOWHERE}:");
    assert_no_device("20t201da2", gpio("CLK=1,DATA=2"), &no_chip);
    let no_spi = format!("there is no SPI device at {NOWHERE}:");
    assert_no_device("16l102da4", Wiring::spi(NOWHERE), &no_spi);
}

#[test]
fn a_file_is_no_device_and_stays_as_it_was() {
    std::fs::write(PLAIN_FILE, "kept").unwrap();
    let on_gpio = Wiring::gpio(PLAIN_FILE, "CLK=1,DATA=2".parse().unwrap());
    assert_no_device("20t201da2", on_gpio, &format!("{PLAIN_FILE} is no GPIO chip:"));
    let on_spi = Wiring::spi(PLAIN_FILE);
    assert_no_device("16l102da4", on_spi, &format!("{PLAIN_FILE} is no SPI device:"));
    assert_eq!(std::fs::read_to_string(PLAIN_FILE).unwrap(), "kept");
}
