//! `--gpio`, and the example.

use charvfd::Line::{self, *};
use embedded_hal::digital::PinState::{High, Low};

use crate::rig::guest::{Guest, Outcome};
use crate::rig::module::{Module, Wires, gpio_options};
use crate::rig::trace::{self, Action, actions_on};

const BUSY_PIN: u32 = 1;
const RESET_PIN: u32 = 4;
const CLOCK_DATA: &Wires = &[(Clk, 17), (Data, 27)];
pub const THREE_WIRE: &Wires = &[(Sel, 8), (Sclk, 11), (Sdata, 10)];
/// In no order, so that a mix-up of bits and offsets shows.
const PARALLEL: &Wires =
    &[(D0, 26), (D1, 5), (D2, 13), (D3, 6), (D4, 31), (D5, 0), (D6, 19), (D7, 12), (Wr, 3)];

/// Starts the module with `first` in every cell, and then shows `second` on it as it runs.
#[track_caller]
pub fn assert_shows(model: &str, wires: &Wires, first: &[&str], second: &[&str]) {
    let guest = &mut Guest::take();
    let mut show = |options: &str, rows: &[&str]| {
        let (pins, rows) = (gpio_options(wires), rows.join("' '"));
        trace::of_success(guest, &format!("vfd --model {model} {pins} {options} show '{rows}'"))
    };
    let (start_up, warm) = (show("--start-up", first), show("", second));

    let mut module = Module::just_switched_on(model, wires);
    assert_eq!(module.play(&start_up).rows(), first);
    assert_eq!(module.play(&warm).rows(), second);
    assert_eq!(Module::ready(model, wires).play(&warm).rows(), second, "after a loss of power");

    for (line, active) in [(Reset, High), (Rst, Low)] {
        if wires.contains(&(line, RESET_PIN)) {
            let resets = |events| actions_on(RESET_PIN, events).contains(&Action::Drive(active));
            assert_eq!([resets(&start_up), resets(&warm)], [true, false]);
        }
    }
}

pub fn with(needed: &Wires, optional: &Wires) -> Vec<(Line, u32)> {
    [needed, optional].concat()
}

pub const FORTY: [&str; 2] =
    ["The quick brown fox jumps over the lazy!", "0123456789 ABCDEFGHIJKLMNOPQRSTUVWXYZ <>"];

#[test]
fn the_40s203da3_shows_text() {
    for optional in [&[(Sel, 2), (Busy, BUSY_PIN)][..], &[]] {
        assert_shows("40s203da3", &with(PARALLEL, optional), &FORTY, &["Café", "21°C"]);
    }
}

#[test]
fn the_m20sd03gs_shows_text() {
    for optional in [&[(Sel, 2), (Busy, BUSY_PIN)][..], &[]] {
        assert_shows("m20sd03gs", &with(PARALLEL, optional), &["Twenty cells in all!"], &["Café"]);
    }
}

#[test]
fn the_03601_86_080_shows_text() {
    for optional in [&[(Busy, BUSY_PIN)][..], &[]] {
        assert_shows("03601-86-080", &with(PARALLEL, optional), &FORTY, &["Gate 7", "On time"]);
    }
}

#[test]
fn the_20t201da2_shows_text() {
    let full = ["Twenty cells in all!", "0123456789abcdefghij"];
    for optional in [&[(Reset, RESET_PIN)][..], &[]] {
        assert_shows("20t201da2", &with(CLOCK_DATA, optional), &full, &["Café", "21°C"]);
    }
}

#[test]
fn the_16l102da4_shows_text() {
    for optional in [&[(Rst, RESET_PIN)][..], &[]] {
        assert_shows("16l102da4", &with(THREE_WIRE, optional), &["SIXTEEN CELLS 16"], &["Hello"]);
    }
}

#[test]
fn their_relatives_show_text() {
    let parallel = with(PARALLEL, &[(Sel, 2)]);
    assert_shows("cu40026-tw200a", &parallel, &FORTY, &["Café", "21°C"]);
    assert_shows(
        "20s401da1",
        &parallel,
        &["one", "two", "three", "four"],
        &["Café", "2", "3", "4"],
    );
    assert_shows("us162sd03cb", CLOCK_DATA, &["Sixteen cells 16", "below"], &["Café", "21°C"]);
    let three_wire = with(THREE_WIRE, &[(Rst, RESET_PIN)]);
    assert_shows("8-md-06inkm", &three_wire, &["8 cells!"], &["Café"]);
    assert_shows("16-sd-13gink", &three_wire, &["Sixteen cells 16"], &["Café"]);
}

#[test]
fn the_example_shows_text_and_takes_a_pin_by_its_name() {
    let command = "linux_gpio 20t201da2 0 clk=GPIO17,data=27 Hello";
    let events = trace::of_success(&mut Guest::take(), command);
    let mut module = Module::just_switched_on("20t201da2", CLOCK_DATA);
    assert_eq!(module.play(&events).rows(), ["Hello", ""]);
}

#[test]
fn two_calls_at_once_take_turns() {
    // The wait for power makes sure that they meet.
    let show = format!("vfd --model 16l102da4 {} --start-up show", gpio_options(THREE_WIRE));
    let both = format!("{show} FIRST & {show} SECOND && wait $!");
    let events = trace::of_success(&mut Guest::take(), &both);
    let rows = Module::ready("16l102da4", THREE_WIRE).play(&events).rows();
    assert!(rows == ["FIRST"] || rows == ["SECOND"], "{rows:?}");
}

#[test]
fn a_stuck_busy_is_named_and_nothing_is_written() {
    let guest = &mut Guest::take();
    let wires = with(PARALLEL, &[(Busy, BUSY_PIN)]);
    let pull = format!("/sys/bus/gpio/devices/gpiochip0/sim_gpio{BUSY_PIN}/pull");
    guest.succeed(&format!("echo pull-up >{pull}"));
    let show = format!("vfd --model 40s203da3 {} show Hello", gpio_options(&wires));
    // Thousands of polls of BUSY would take long to fetch.
    let filter = "/sys/kernel/tracing/events/gpio/gpio_value/filter";
    guest.succeed(&format!("echo 'get == 0' >{filter}"));
    let (Outcome { status, output }, events) = trace::record(guest, &show);
    guest.succeed(&format!("echo 0 >{filter}; echo pull-down >{pull}"));

    assert!(status == 1 && output.contains("timed out waiting on BUSY"), "{status}: {output}");
    assert_eq!(Module::ready("40s203da3", &wires).play(&events).rows(), ["", ""]);
}

#[test]
fn mode_2_never_drives_data_high_and_names_it_when_nobody_answers() {
    let show = format!("vfd --model 20t201da2 {} --io-mode 2 show Hello", gpio_options(CLOCK_DATA));
    let (Outcome { status, output }, events) = trace::record(&mut Guest::take(), &show);
    assert!(status == 1 && output.contains("timed out waiting on DATA"), "{status}: {output}");

    let on_data = actions_on(CLOCK_DATA[1].1, &events);
    assert!(on_data.contains(&Action::Read) && on_data.contains(&Action::Drive(High)));
    // The kernel traces the level that was asked for, and then what it made of that.
    for pair in on_data.windows(2).filter(|pair| pair[0] == Action::Drive(High)) {
        assert_eq!(pair[1], Action::Release);
    }
}

#[test]
fn check_runs_to_its_end() {
    let guest = &mut Guest::take();
    for (model, wires) in [
        ("40s203da3", with(PARALLEL, &[(Sel, 2)])),
        ("20t201da2", with(CLOCK_DATA, &[(Reset, RESET_PIN)])),
    ] {
        guest.succeed(&format!("vfd --model {model} {} check", gpio_options(&wires)));
    }
}
