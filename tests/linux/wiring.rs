//! Wirings that do not suit their module, and paths that lead to no device.

use charvfd::linux::{Wiring, WiringError};
use charvfd::transport::BackpackWiring;
use charvfd::{AnyModel, BusKind, IoMode};

const NOWHERE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/no-such-device");
const PLAIN_FILE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/plain-file");
const FOUR_BIT: &str = "RS=8,E=9,D4=4,D5=5,D6=6,D7=7";
const SERIAL: &str = "SEL=1,SCLK=2,SDATA=3";
const DATA_BUS: &str = "D0=0,D1=1,D2=2,D3=3,D4=4,D5=5,D6=6,D7=7";

fn gpio(pins: &str) -> Wiring {
    Wiring::gpio(NOWHERE, pins.parse().unwrap())
}

fn i2c(device: &str, address: u8) -> Wiring {
    Wiring::i2c(device, address, BackpackWiring::COMMON)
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
fn the_pins_choose_the_bus_of_an_hd44780_type() {
    let eight_bit = format!("RS=8,E=9,RW=10,{DATA_BUS}");
    for pins in [FOUR_BIT, &eight_bit, SERIAL] {
        assert_no_device("m202md15fa", gpio(pins), "there is no GPIO chip");
    }
    for (pins, start) in [
        ("RS=8,D4=4,D5=5,D6=6,D7=7", "no pin is given for E: the M202MD15FA's 4-bit bus needs"),
        (&format!("{FOUR_BIT},D0=0"), "no pin is given for D1, D2, D3: the M202MD15FA's 8-bit"),
        (&format!("{SERIAL},RW=4"), "the M202MD15FA's serial bus has no RW"),
    ] {
        assert_misuse("m202md15fa", gpio(pins), start);
    }
    assert_misuse("20t202da2ja", gpio(FOUR_BIT), "the 20T202DA2JA has no RS");
}

#[test]
fn a_named_bus_must_suit_the_module_and_the_wiring() {
    use BusKind::*;
    for (wiring, bus, start) in [
        (gpio(FOUR_BIT), EightBit, "no pin is given for D0, D1, D2, D3:"),
        (gpio(SERIAL), FourBit, "the M202MD15FA's 4-bit bus has no SEL"),
        (gpio(SERIAL), ThreeWire, "the M202MD15FA has no 3-wire bus"),
        (gpio(FOUR_BIT), Backpack, "GPIO pins cannot carry the backpack bus"),
        (Wiring::spi(NOWHERE), FourBit, "SPI cannot carry the 4-bit bus"),
        (i2c(NOWHERE, 0x27), EightBit, "a backpack cannot carry the 8-bit bus"),
    ] {
        assert_misuse("m202md15fa", wiring.with_bus(bus), start);
    }
    assert_no_device("m202md15fa", gpio(FOUR_BIT).with_bus(FourBit), "there is no GPIO chip");
}

#[test]
fn a_device_needs_its_bus_and_no_pins_beside_it() {
    assert_misuse("mop-av204a", Wiring::spi(NOWHERE), "the MOP-AV204A has no serial bus");
    assert_misuse("20t202da2ja", i2c(NOWHERE, 0x27), "the 20T202DA2JA has no bus with RS and E");
    for wiring in [Wiring::spi(NOWHERE), i2c(NOWHERE, 0x27)] {
        let wiring = wiring.with_pins(NOWHERE, "RST=1".parse().unwrap());
        assert_misuse("m202md15fa", wiring, "RST takes no GPIO pin");
    }
}

#[test]
fn a_pole_display_is_sent_to_a_serial_port() {
    for wiring in [gpio(SERIAL), Wiring::spi(NOWHERE), i2c(NOWHERE, 0x27)] {
        let error = refusal("escpos", wiring);
        assert!(error.is_misuse() && error.to_string().ends_with("from a serial port"), "{error}");
    }
}

#[test]
fn only_the_addresses_of_a_pcf8574_are_opened() {
    let is_taken = |&address: &u8| !refusal("m202md15fa", i2c(NOWHERE, address)).is_misuse();
    let taken: Vec<_> = (0..=u8::MAX).filter(is_taken).collect();
    // The datasheet's 0100xxx, and 0111xxx for the PCF8574A.
    let expected = [0b010_0000, 0b011_1000].map(|first| first..first + 8);
    assert_eq!(taken, Vec::from_iter(expected.into_iter().flatten()));
}

#[test]
fn a_missing_device_is_named() {
    let no_chip = format!("there is no GPIO chip at {NOWHERE}:");
    assert_no_device("20t201da2", gpio("CLK=1,DATA=2"), &no_chip);
    let no_spi = format!("there is no SPI device at {NOWHERE}:");
    assert_no_device("16l102da4", Wiring::spi(NOWHERE), &no_spi);
    assert_no_device("20t202da2ja", Wiring::spi(NOWHERE), &no_spi);
    let no_i2c = format!("there is no I2C device at {NOWHERE}:");
    assert_no_device("m202md15fa", i2c(NOWHERE, 0x27), &no_i2c);
}

#[test]
fn a_file_is_no_device_and_stays_as_it_was() {
    std::fs::write(PLAIN_FILE, "kept").unwrap();
    let on_gpio = Wiring::gpio(PLAIN_FILE, "CLK=1,DATA=2".parse().unwrap());
    assert_no_device("20t201da2", on_gpio, &format!("{PLAIN_FILE} is no GPIO chip:"));
    let on_spi = Wiring::spi(PLAIN_FILE);
    assert_no_device("16l102da4", on_spi, &format!("{PLAIN_FILE} is no SPI device:"));
    let on_i2c = i2c(PLAIN_FILE, 0x27);
    assert_no_device("m202md15fa", on_i2c, &format!("{PLAIN_FILE} is no I2C device:"));
    assert_eq!(std::fs::read_to_string(PLAIN_FILE).unwrap(), "kept");
}
