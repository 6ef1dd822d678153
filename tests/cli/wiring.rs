//! The options that describe a module's wiring, and the variables that stand for them.

use std::fs;

use charvfd::{AnyModel, BusKind};

use crate::dump::start_up;
use crate::support::{IEE, L16, M20, MD8, S40, SD16, Scratch, T20, models, run_with};
use crate::trace::trace;

#[test]
fn the_slot_byte_is_the_drivers_or_the_datasheets() {
    for (option, opening) in [(&[][..], "0A 01 "), (&["--slot-byte", "18"], "0A 18 ")] {
        let dump = T20.output(&[&["--dump", "show", "ł"], option].concat(), "");
        assert!(dump.lines().nth(1).unwrap().starts_with(opening), "{dump}");
    }
    let dump = T20.output(&["--dump", "show", "--row", "2", "ł", "--slot-byte", "18"], "");
    assert!(dump.starts_with(&start_up(T20)) && dump.contains(" 0A 1C "), "{dump}");
}

#[test]
fn reversed_sends_the_text_from_its_right_end() {
    let dump = ["--model", SD16.name, "--dump", "show", "Hi"];
    let update = |dump: String| dump.lines().nth(1).unwrap().to_owned();
    assert_eq!(update(run_with(&[("VFD_REVERSED", "0")], &dump).success()), "20 48 69");
    assert_eq!(update(run_with(&[("VFD_REVERSED", "1")], &dump).success()), "2E 69 48");
    assert_eq!(update(run_with(&[], &[&dump[..], &["--reversed"]].concat()).success()), "2E 69 48");
}

#[test]
fn the_emulated_tube_is_reversed_too() {
    assert_eq!(SD16.output(&["--reversed", "show", "Hi"], ""), SD16.screen(&["Hi"]));
    let file = trace(SD16, &["--reversed", "show", "Hi"]);
    assert!(
        SD16.output(&["--reversed", "decode", file.path()], "").ends_with(&SD16.screen(&["Hi"]))
    );
    assert!(SD16.output(&["decode", file.path()], "").ends_with("              iH\n"));
    let listing = SD16.output(&["--reversed", "decode", "--hex", "-"], "E4 F0 | E8 | 2E 69 48");
    assert!(listing.ends_with(&SD16.screen(&["Hi"])), "{listing}");
}

#[test]
fn check_shows_the_same_screens_in_both_orders() {
    let screens = |options: &[&str]| -> Vec<String> {
        let text = SD16.output(&[options, &["check"]].concat(), "");
        text.lines().filter(|line| !line.contains("--reversed")).map(String::from).collect()
    };
    assert_eq!(screens(&["--reversed"]), screens(&[]));
}

#[test]
fn mode_2_puts_the_screen_on_the_pins() {
    let file = trace(T20, &["--io-mode", "2", "show", "Hi"]);
    let listing = T20.output(&["decode", file.path()], "");
    assert!(listing.contains(" 05 02 ") && !listing.contains("FAULT"), "{listing}");
    assert!(listing.ends_with(&T20.screen(&["Hi"])));
}

#[test]
fn a_margin_lengthens_every_pulse() {
    let shortest_step = |margin: &str| {
        let text = fs::read_to_string(trace(L16, &["--margin", margin, "show", "Hi"]).path());
        let times: Vec<u64> =
            text.unwrap().lines().filter_map(|line| line.strip_prefix('#')?.parse().ok()).collect();
        times.windows(2).map(|pair| pair[1] - pair[0]).min().unwrap()
    };
    // In nanoseconds. The datasheet's shortest time is 300.
    assert_eq!(["0", "2", "2000ns", "0.002ms"].map(shortest_step), [300, 2300, 2300, 2300]);
}

#[test]
fn check_tries_the_optional_wires_that_there_are() {
    for model in models() {
        let wanted = match model.name.parse::<AnyModel>().unwrap().buses()[0] {
            BusKind::ClockData => "a pulse on RESET",
            BusKind::ThreeWire => "a pulse on RST",
            BusKind::Parallel => "BUSY rises and falls",
            _ => continue,
        };
        let file = Scratch::new("check.vcd");
        let ended = model.run(&["check", "--trace", file.path()], "");
        // The M20SD03GS recovers by taking a reset for the missing parameter.
        assert_eq!(ended.stderr.replace("vfd: command 10h ignored: 1Fh is out of range\n", ""), "");
        let (guide, plain) = (ended.success(), model.output(&["check"], ""));
        assert!(guide.contains(wanted) && !plain.contains(wanted), "{guide}");
    }
}

#[test]
fn check_switches_modes_and_finds_mode_2_again_after_its_reset_pulse() {
    let file = Scratch::new("check.vcd");
    let ended = T20.run(&["check", "--io-mode", "2", "--trace", file.path()], "");
    assert_eq!(ended.stderr, "");
    assert!(ended.success().contains("from I/O mode 2 to mode 1"));
    let listing = T20.output(&["decode", file.path()], "");
    let mut rest = &*listing;
    for words in [" 05 01 ", "\"Mode 1\"", " 05 02 ", "\"Mode 2\"", "\"No reset\"", " 05 02 "] {
        rest = rest.split_once(words).unwrap_or_else(|| panic!("{words}: {listing}")).1;
    }
    assert!(!listing.contains("FAULT"));
}

#[test]
fn an_option_that_the_module_or_destination_lacks_is_misuse() {
    let file = Scratch::new("unused");
    let path = file.path();
    for (model, arguments, words) in [
        (S40, &["--port", path, "--cts-as-busy", "demo"][..], "does not drive BUSY"),
        (M20, &["--cts-as-busy", "demo"], "--cts-as-busy goes only with --port"),
        (IEE, &["--trace", path, "--io-mode", "2", "demo"], "no I/O modes"),
        (T20, &["--dump", "--io-mode", "2", "demo"], "--io-mode goes only with --gpio"),
        (T20, &["--trace", path, "--io-mode", "3", "demo"], "1 or 2"),
        (L16, &["--slot-byte", "18", "demo"], "no slot byte"),
        (MD8, &["--reversed", "demo"], "has one address order"),
        (L16, &["--margin", "5", "demo"], "--margin goes only with"),
        (L16, &["--trace", path, "--margin", "-1", "demo"], "-1"),
        (L16, &["--trace", path, "--margin", "nan", "demo"], "microseconds"),
        (T20, &["--pins", "CLK=1,DATA=2", "demo"], "--pins goes only with --gpio"),
        (T20, &["--gpio", path, "demo", "--port", path], "--port and --gpio"),
        (L16, &["--spi", path, "demo", "--dump"], "--spi and --dump"),
        (S40, &["--dump", "pipe", "--refresh", "1"], "have no clock"),
        (S40, &["--trace", path, "pipe", "--dark-after", "1"], "have no clock"),
        (S40, &["pipe", "--refresh", "soon"], "seconds"),
        (S40, &["pipe", "--reconnect"], "--reconnect goes only with --port"),
        (S40, &["--port", path, "show", "a", "--reconnect"], "show --scroll"),
    ] {
        model.run(arguments, "").assert_fails(2, words);
        assert!(!fs::exists(path).unwrap(), "{arguments:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn wrong_pins_are_named_before_the_chip_is_opened() {
    let chip = Scratch::new("gpiochip");
    for (model, pins, code, words) in [
        (T20, &[][..], 2, "--gpio needs --pins"),
        (T20, &["--pins", "CLK=1"], 2, "no pin is given for DATA"),
        (T20, &["--pins", "CLK=1,DATA=1"], 2, "both CLK and DATA"),
        (T20, &["--pins", "CLK=1,DATA=2", "--pins", "clk=3"], 2, "CLK is given twice"),
        (T20, &["--pins", "CLK=1,DATA=2,BUSY=3"], 2, "no BUSY"),
        (T20, &["--pins", "CLK=1,DATA=2"], 1, chip.path()),
        (T20, &["--pins", "RST=1", "--spi", chip.path()], 2, "no 3-wire bus"),
        (L16, &["--pins", "SEL=1", "--spi", chip.path()], 2, "only RST"),
    ] {
        let arguments = [&["--gpio", chip.path(), "show", "a"], pins].concat();
        model.run(&arguments, "").assert_fails(code, words);
    }
}

#[test]
fn variables_stand_for_options_where_those_would_apply() {
    let missing = Scratch::new("missing");
    let machine = [("VFD_MODEL", "m20sd03gs"), ("VFD_PORT", missing.path()), ("VFD_BAUD", "2400")];
    run_with(&machine, &["show", "--", "-a"]).assert_fails(1, missing.path());
    let dump = run_with(&machine, &["--dump", "show", "a"]).success();
    assert_eq!(dump, M20.output(&["--dump", "show", "a"], ""));
    let other = run_with(&machine, &["--dump", "show", "a", "--model", T20.name]).success();
    assert!(other.starts_with(&start_up(T20)));
    assert!(run_with(&machine, &["decode", "-"]).success().ends_with(&M20.screen(&[])));
    assert_eq!(run_with(&machine, &["models"]).success().lines().count(), 1 + models().len());

    let emptied = [machine[0], ("VFD_PORT", ""), ("VFD_PINS", "CLK=1")];
    assert_eq!(run_with(&emptied, &["show", "a"]).success(), M20.screen(&["a"]));
    let too_fast = [machine[0], ("VFD_BAUD", "115200")];
    run_with(&too_fast, &["--port", missing.path(), "clear"]).assert_fails(2, "115200");
    run_with(&too_fast, &["--port", missing.path(), "--baud", "9600", "clear"]).assert_fails(1, "");
}

#[test]
fn a_wrong_variable_is_named() {
    let model = ("VFD_MODEL", "40s203da3");
    let port = ("VFD_PORT", "no-such-port");
    for (variables, words) in [
        (&[("VFD_MODEL", "hd44780")][..], "VFD_MODEL: invalid value 'hd44780'"),
        (&[model, port, ("VFD_GPIO", "no-such-chip")], "VFD_PORT, VFD_GPIO"),
        (&[model, port, ("VFD_CTS_AS_BUSY", "maybe")], "VFD_CTS_AS_BUSY: give 1 or 0"),
        (&[model, port, ("VFD_CTS_AS_BUSY", "1")], "(the environment sets VFD_CTS_AS_BUSY)"),
    ] {
        run_with(variables, &["clear"]).assert_fails(2, words);
    }
}
