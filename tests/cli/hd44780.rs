//! The options of the HD44780 types. F8 opens an instruction, and FA a byte of data.

use std::fs;

use crate::support::{CU16, HD20, M202, MOP, Model, POS, S40, Scratch, T202, run_with};
use crate::trace::{signals, trace};

fn dump(model: Model, arguments: &[&str]) -> Vec<String> {
    model.output(&[&["--dump"], arguments].concat(), "").lines().map(String::from).collect()
}

#[test]
fn a_dump_names_the_register_of_each_byte() {
    for (model, rows, bytes) in [
        (T202, &["Hi"][..], "FA 48 FA 69"),
        (M202, &["", " x"], "F8 C1 FA 78"),
        (MOP, &["", "", "", "x"], "F8 D4 FA 78"),
    ] {
        let update = &dump(model, &[&["show"], rows].concat())[1];
        assert_eq!(update.strip_prefix("F8 80 ").unwrap_or(update), bytes);
    }
}

#[test]
fn each_kind_of_dimming_has_its_own_bytes() {
    for (kind, percent, bytes) in [
        ("function-set", "40", " F8 3A"),
        ("data-byte", "40", " F8 38 FA 02"),
        ("DATA-BYTE-200", "0", " F8 38 FA 03"),
    ] {
        let start_up = &dump(HD20, &["--dimming", kind, "--brightness", percent, "clear"])[0];
        assert!(start_up.ends_with(bytes), "{kind}: {start_up}");
    }
}

#[test]
fn no_brightness_drives_a_ux_part_above_100_percent() {
    for (model, options) in [(CU16, &[][..]), (HD20, &["--dimming", "data-byte-200"])] {
        let demo = dump(model, &[options, &["demo"]].concat()).join(" ");
        let mut levels: Vec<_> = demo.split("F8 38 FA ").skip(1).map(|rest| &rest[..2]).collect();
        levels.sort_unstable();
        levels.dedup();
        assert_eq!(levels, ["02", "03"]);
    }
}

#[test]
fn the_rom_decides_the_codes_and_the_emulators_font() {
    assert!(dump(M202, &["show", "ｱ"])[1].ends_with("FA B1"));
    assert!(dump(M202, &["--rom", "european", "show", "é"])[1].ends_with("FA E9"));
    for (rom, text) in [("european", "àéîõü"), ("international", "Жук")] {
        let ended = CU16.run(&["--rom", rom, "show", text], "");
        assert_eq!(ended.stderr, "");
        assert_eq!(ended.success(), CU16.screen(&[text]).replace('у', "y"));
    }
}

#[test]
fn a_trace_has_the_lines_of_its_bus_and_decodes_to_the_screen() {
    for (model, options, lines) in [
        (M202, &[][..], "D4 D5 D6 D7 E RS RW"),
        (CU16, &["--bus", "4-bit"], "D4 D5 D6 D7 E RS RW"),
        (MOP, &["--bus", "8-bit"], "D0 D1 D2 D3 D4 D5 D6 D7 E RS RW"),
        (CU16, &["--bus", "serial"], "SCLK SDATA SEL"),
        (T202, &[], "SCLK SDATA SEL"),
    ] {
        let file = trace(model, &[options, &["show", "Café", "21°C"]].concat());
        assert_eq!(signals(&file), lines);
        let listing = model.output(&["decode", file.path()], "");
        assert!(listing.ends_with(&model.screen(&["Café", "21°C"])), "{listing}");
    }
}

#[test]
fn an_option_that_the_module_or_destination_lacks_is_misuse() {
    let file = Scratch::new("unused");
    let path = file.path();
    for (model, arguments, words) in [
        (MOP, &["--trace", path, "--bus", "serial"][..], "no serial bus for --bus: it has 4-bit"),
        (T202, &["--trace", path, "--bus", "4-bit"], "no 4-bit bus"),
        (S40, &["--trace", path, "--bus", "8-bit"], "no 8-bit bus"),
        (M202, &["--trace", path, "--bus", "i80"], "4-bit, 8-bit, serial"),
        (M202, &["--bus", "4-bit"], "--bus goes only with --gpio, --spi, --i2c and --trace"),
        (M202, &["--dimming", "data-byte"], "is always dimmed by function-set"),
        (POS, &["--dimming", "data-byte"], "is no HD44780 type: leave --dimming out"),
        (S40, &["--rom", "european"], "no choice of ROM"),
        (M202, &["--port", path], "use --gpio for its 4-bit bus"),
        (T202, &["--port", path], "use --spi or --gpio"),
        (M202, &["--i2c-address", "27"], "--i2c-address goes only with --i2c"),
        (M202, &["--i2c", path, "--i2c-address", "x"], "in hex"),
        (M202, &["--i2c", path, "--gpio", path], "--gpio and --i2c do not go together"),
        (M202, &["--i2c", path, "--dump"], "--i2c and --dump do not go together"),
    ] {
        model.run(&[arguments, &["demo"]].concat(), "").assert_fails(2, words);
        assert!(!fs::exists(path).unwrap(), "{arguments:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_wrong_wiring_is_named_before_the_device_is_opened() {
    const FOUR_BIT: &str = "RS=0,E=2,D4=4,D5=5,D6=6,D7=7";
    let device = Scratch::new("device");
    for (destination, options, code, words) in [
        ("--gpio", &["--pins", FOUR_BIT, "--bus", "4-bit"][..], 1, "there is no GPIO chip"),
        ("--gpio", &["--pins", FOUR_BIT, "--bus", "8-bit"], 2, "no pin is given for D0"),
        ("--gpio", &["--pins", FOUR_BIT, "--bus", "serial"], 2, "serial bus has no RS"),
        ("--spi", &["--bus", "serial"], 1, "there is no SPI device"),
        ("--spi", &["--bus", "8-bit"], 2, "SPI cannot carry the 8-bit bus"),
        ("--i2c", &["--pins", FOUR_BIT, "--i2c-address", "3Fh"], 1, "there is no I2C device"),
        ("--i2c", &["--pins", "RS=0,E=2"], 2, "--pins: no pin is given for D4"),
        ("--i2c", &["--i2c-address", "0x50"], 2, "0x50 is no backpack's address"),
    ] {
        let arguments = [&[destination, device.path(), "clear"], options].concat();
        M202.run(&arguments, "").assert_fails(code, words);
    }
}

#[test]
fn variables_stand_for_the_settings_and_the_bus() {
    let options = ["--dimming", "data-byte", "--rom", "european", "--dump", "show", "é"];
    let variables =
        [("VFD_MODEL", HD20.name), ("VFD_DIMMING", "data-byte"), ("VFD_ROM", "european")];
    assert_eq!(run_with(&variables, &options[4..]).success(), HD20.output(&options, ""));
    run_with(&variables, &["--model", S40.name, "clear"]).assert_fails(2, "sets VFD_DIMMING");
    // A capture may be of another module.
    run_with(&variables, &["--model", S40.name, "decode", "-"]).success();

    let file = Scratch::new("trace.vcd");
    let serial = [variables[0], ("VFD_BUS", "serial")];
    run_with(&serial, &["--trace", file.path(), "clear"]).success();
    assert_eq!(signals(&file), "SCLK SDATA SEL");
    assert_eq!(run_with(&serial, &["clear"]).success(), HD20.screen(&[]));
}

#[cfg(target_os = "linux")]
#[test]
fn variables_stand_for_a_backpack_and_keep_their_pins_to_their_destination() {
    let device = Scratch::new("device");
    let (model, path) = (("VFD_MODEL", M202.name), device.path());
    let backpack = [model, ("VFD_I2C", path), ("VFD_PINS", "RS=0")];
    run_with(&backpack, &["clear"]).assert_fails(2, "the backpack needs");
    run_with(&backpack, &["--gpio", path, "clear"]).assert_fails(2, "--gpio needs --pins");
    let on_pins = [model, ("VFD_GPIO", path), ("VFD_PINS", "SEL=1,SCLK=2,SDATA=3")];
    run_with(&on_pins, &["--i2c", path, "clear"]).assert_fails(1, "there is no I2C device");
    let far = [model, ("VFD_I2C", path), ("VFD_I2C_ADDRESS", "50")];
    run_with(&far, &["clear"]).assert_fails(2, "0x50 is no backpack's address");
}
