//! Devices and pins that the kernel lacks or refuses.

use crate::rig::guest::{Guest, Outcome};
use crate::rig::trace;

const VFD: &str = "vfd --model 16l102da4";

#[track_caller]
pub fn assert_refused(command: &str, message: &str) {
    let (Outcome { status, output }, events) = trace::record(&mut Guest::take(), command);
    assert!(status != 0 && output.contains(message), "{status}: {output}");
    assert_eq!(events, [], "a line moved");
}

/// The faulty pin has the highest offset, so the kernel would come to it last.
#[track_caller]
fn assert_sdata_refused(pin: &str, message: &str) {
    assert_refused(&format!("{VFD} --gpio 0 --pins SEL=1,SCLK=17,SDATA={pin} show Hi"), message);
}

#[test]
fn a_taken_pin_is_named_with_its_holder() {
    assert_sdata_refused("30", "pin 30 of /dev/gpiochip0 for SDATA is taken by `heartbeat`");
    assert_refused(
        &format!("{VFD} --spi /dev/spidev0.0 --gpio 0 --pins RST=20 show Hi"),
        "pin 20 of /dev/gpiochip0 for RST is taken by `sck`",
    );
}

#[test]
fn a_pin_beyond_the_chip_is_named() {
    assert_sdata_refused("32", "there is no pin 32 of /dev/gpiochip0 for SDATA: the chip has 32");
}

#[test]
fn a_name_must_lead_to_one_pin_of_its_own() {
    assert_sdata_refused("GPIO99", "/dev/gpiochip0 has no pin called `GPIO99` for SDATA");
    assert_sdata_refused("NC", "/dev/gpiochip0 has several pins called `NC`");
    assert_sdata_refused("GPIO17", "pin 17 is given for both SCLK and SDATA");
}

#[test]
fn a_wrong_device_is_named() {
    let pins = "--pins SEL=1,SCLK=2,SDATA=3";
    for (destination, message) in [
        (format!("--gpio gpiochip4 {pins}"), "there is no GPIO chip at /dev/gpiochip4"),
        (format!("--gpio /dev/spidev0.0 {pins}"), "/dev/spidev0.0 is no GPIO chip"),
        ("--spi /dev/spidev1.0".into(), "there is no SPI device at /dev/spidev1.0"),
        ("--spi /dev/gpiochip0 --gpio 0 --pins RST=4".into(), "/dev/gpiochip0 is no SPI device"),
    ] {
        assert_refused(&format!("{VFD} {destination} show Hi"), message);
    }
}

#[test]
fn a_forbidden_device_points_to_its_group() {
    for (destination, message) in [
        ("--gpio 0 --pins SEL=1,SCLK=2,SDATA=3", "/dev/gpiochip0: join its group (often gpio)"),
        ("--spi /dev/spidev0.0", "/dev/spidev0.0: join its group (often spi)"),
    ] {
        assert_refused(&format!("su nobody -c '{VFD} {destination} show Hi'"), message);
    }
}
